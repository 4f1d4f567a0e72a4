package org.kd2r.protege.harness;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Properties;
import org.opentest4j.TestAbortedException;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** The harness's end inside Protégé: runs the test methods that arrive on standard input. */
public final class Driver implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    PrintStream pipe = System.out;
    System.setOut(System.err);
    new Thread(() -> serve(pipe), "test driver").start();
  }

  @Override
  public void stop(BundleContext context) {}

  private static void serve(PrintStream pipe) {
    try (ObjectOutputStream replies = new ObjectOutputStream(pipe);
        ObjectInputStream requests = new ObjectInputStream(System.in)) {
      while (true) {
        replies.flush();
        String type = requests.readUTF();
        String method = requests.readUTF();
        System.getProperties().putAll((Properties) requests.readObject());
        replies.writeObject(failureOf(type, method));
      }
    } catch (IOException | ClassNotFoundException e) {
      // JUnit has gone, and nobody else would end this Protégé.
      Runtime.getRuntime().halt(0);
    }
  }

  private static Throwable failureOf(String typeName, String methodName) {
    Protege protege = new Protege();
    try {
      Class<?> type = Class.forName(typeName);
      Constructor<?> constructor = type.getDeclaredConstructor();
      Method method = type.getDeclaredMethod(methodName, Protege.class);
      constructor.setAccessible(true);
      method.setAccessible(true);
      method.invoke(constructor.newInstance(), protege);
      return null;
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof TestAbortedException)) {
        protege.screenshot("failed-" + methodName);
      }
      return portable(e.getCause());
    } catch (ReflectiveOperationException | LinkageError e) {
      return portable(e);
    } finally {
      protege.closeDialogs();
    }
  }

  /** A copy that JUnit's process can read, whichever bundle the original's class is in. */
  private static Throwable portable(Throwable failure) {
    if (failure == null || failure instanceof TestAbortedException) {
      return failure;
    }
    Throwable copy = new AssertionError(failure.toString(), portable(failure.getCause()));
    copy.setStackTrace(failure.getStackTrace());
    return copy;
  }
}
