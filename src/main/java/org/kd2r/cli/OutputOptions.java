package org.kd2r.cli;

import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kd2r.write.file.AtomicFile;
import picocli.CommandLine.Option;

/** Where a command's report goes. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report to this file, atomically, instead of standard output.")
  private @Nullable Path file;

  void write(Console console, AtomicFile.Content<Writer> report) {
    if (file == null) {
      console.print(report);
    } else {
      AtomicFile.writeText(file, report);
    }
  }
}
