package org.kd2r.benchmark.links;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Prints the tables of docs/linking.md. The arguments are {@code quality}, or {@code scale} and
 * perhaps a number of individuals; none runs both. Give it a heap of 4 GB.
 */
public final class LinkBenchmark {
  private static final int MILLION = 1_000_000;

  private LinkBenchmark() {}

  public static void main(String[] args) throws IOException {
    if (args.length == 0 || args[0].equals("quality")) {
      Path data = Path.of(System.getProperty("kd2r.data", "data"));
      if (Files.isDirectory(data)) {
        new LinkQuality(data).run();
      } else {
        System.out.println("No reference data at " + data + "; set -Dkd2r.data to score links.");
      }
    }
    if (args.length == 0 || args[0].equals("scale")) {
      new LinkScale(args.length > 1 ? Integer.parseInt(args[1]) : MILLION).run();
    }
  }
}
