package org.kd2r.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kd2r.facts.InputException;
import org.kd2r.write.file.AtomicFile;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's report goes. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report to this file, atomically, instead of standard output.")
  private @Nullable Path file;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  void write(Console console, AtomicFile.Content<Writer> report) {
    if (file == null) {
      console.print(report);
    } else {
      writeFile("--output", file, report);
    }
  }

  /** Writes the file that an option names. */
  void writeFile(String option, Path output, AtomicFile.Content<Writer> content) {
    refuseIfInput(option, output);
    AtomicFile.writeText(output, content);
  }

  /** A slip of the tab key must not put a report in the place of an ontology. */
  private void refuseIfInput(String option, Path output) {
    for (ArgSpec argument : command.args()) {
      boolean namesInput =
          !argument.equals(command.findOption(option))
              && List.of(argument.auxiliaryTypes()).contains(Path.class);
      if (namesInput && argument.stringValues().stream().anyMatch(input -> isSame(output, input))) {
        throw new InputException(
            output + " is also an input, and is left as it is. Name another output.");
      }
    }
  }

  private static boolean isSame(Path output, String input) {
    try {
      return Files.isRegularFile(output) && Files.isSameFile(output, Path.of(input));
    } catch (IOException absent) {
      return false;
    }
  }
}
