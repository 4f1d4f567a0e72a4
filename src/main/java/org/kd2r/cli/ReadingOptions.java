package org.kd2r.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.kd2r.read.FactsReader;
import picocli.CommandLine.Option;

/** How files are read, for every command. */
final class ReadingOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of files that are not Unicode, such as windows-1252.")
  private @Nullable Charset encoding;

  /** A reader with these options and nothing to read yet. */
  FactsReader reader() {
    return new FactsReader().encoding(encoding);
  }
}
