package org.kd2r.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/** Stopwatches, and the Markdown tables that show their readings. */
final class Measure {
  private static final int SAMPLE_MILLIS = 100;

  private Measure() {}

  /** The median wall time of several runs. */
  static double seconds(int runs, Runnable work) {
    double[] times = new double[runs];
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      work.run();
      times[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[runs / 2];
  }

  /** The most megabytes that survive a collection, which is forced again and again. */
  static double liveMegabytes(Runnable work) {
    long before = liveBytes();
    AtomicLong peak = new AtomicLong();
    Thread worker = new Thread(work);
    worker.start();
    try {
      while (worker.isAlive()) {
        peak.accumulateAndGet(liveBytes(), Math::max);
        worker.join(SAMPLE_MILLIS);
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return (peak.get() - before) / 1e6;
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** Runs a main class in a new JVM with a 2 GB heap, and fails unless it exits with 0. */
  static void process(Class<?> main, Object... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx2g", "-cp", System.getProperty("java.class.path"), main.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.redirectOutput(ProcessBuilder.Redirect.DISCARD);
      int status = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor();
      if (status != 0) {
        throw new IllegalStateException("Exit status " + status + " from " + command);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static void header(String... titles) {
    row((Object[]) titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(Measure::text).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String text(Object cell) {
    if (cell instanceof Number) {
      return String.format(Locale.ROOT, cell instanceof Double ? "%.2f" : "%,d", cell);
    }
    return String.valueOf(cell);
  }
}
