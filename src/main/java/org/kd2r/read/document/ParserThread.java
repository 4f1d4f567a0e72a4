package org.kd2r.read.document;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.kd2r.facts.InputException;

/**
 * Runs a parser on a thread of its own. Its caller can then be cancelled at once, and its stack has
 * a known size, which is what bounds nesting.
 */
public final class ParserThread<T> implements AutoCloseable {
  /** More than any of the parsers takes for one level. */
  private static final long STACK_PER_LEVEL = 4096;

  private final Document document;
  private final FutureTask<T> task;

  public ParserThread(Document document, Callable<T> parser) {
    this.document = document;
    this.task = new FutureTask<>(parser);
    Thread thread = new Thread(null, task, "kd2r-parser", Limit.NESTING.value() * STACK_PER_LEVEL);
    thread.setDaemon(true);
    thread.start();
  }

  /** For a wait that was interrupted; it leaves the thread interrupted. */
  public static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("Cancelled");
  }

  /** Waits for the parser. However it failed, the error names the document. */
  public T result() {
    try {
      T result = task.get();
      document.checkText();
      return result;
    } catch (InterruptedException interrupted) {
      throw cancelled();
    } catch (ExecutionException failed) {
      document.checkText();
      throw explain(failed.getCause());
    }
  }

  private InputException explain(Throwable failure) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException) {
        return (InputException) cause;
      }
      if (cause instanceof StackOverflowError) {
        return Limit.NESTING.exceededAt(document.name());
      }
      if (cause instanceof Error) {
        throw (Error) cause;
      }
      root = cause;
    }
    InputException error =
        document.syntaxError(0, root.getMessage() == null ? root.toString() : root.getMessage());
    error.initCause(failure);
    return error;
  }

  @Override
  public void close() {
    task.cancel(true);
  }
}
