package org.kd2r.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kd2r.cli.Run.kd2r;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exit statuses, usage errors and help. */
class MainTest {
  private static final String HERITAGE = "sample-ontologies/heritage.ttl";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--class Musem | The nearest is 'Museum'",
        "--semantics z | --semantics",
        "--clas Museum | Did you mean --class?",
        "--exceptions many | count such as 10",
        "--exceptions -1 | at least 0",
        "--exceptions 1 --min-score 0.9 | give one of them",
        "--min-coverage 50 | from 0 to 1",
        "--min-coverage NaN | from 0 to 1",
        "--max-size 0 | at least 1",
        "--time-limit 0 | above 0",
        "--min-discriminability 0.5 | only to the pseudo",
        "--algorithm prefix-tree --semantics f | only kd2r",
        "--include name --exclude name | both",
        "--output no/such/folder/keys.json | no/such/folder",
      })
  void badUsageGivesOneLineAndStatus2(String options, String cause) {
    Run run = kd2r((Object[]) ("discover " + HERITAGE + " " + options).split(" "));
    assertThat(run.status).as(run.toString()).isEqualTo(2);
    assertThat(run.err).startsWith("kd2r: ").contains(cause).hasLineCount(1);
    assertThat(run.out).isEmpty();
  }

  @Test
  void aLimitGivesStatus3ButAskingForTheFirstKeysDoesNot() {
    Run limited = kd2r("discover", HERITAGE, "--max-keys=1", "--format=json");
    assertThat(limited.status).isEqualTo(3);
    JsonObject report = limited.json();
    assertThat(report.get("complete").getAsBoolean()).isFalse();
    assertThat(report.getAsJsonArray("classes"))
        .hasSizeGreaterThan(1)
        .allMatch(found -> found.getAsJsonObject().getAsJsonArray("keys").size() == 1);
    assertThat(limited.err).contains("more keys than the key limit");
    Run first = kd2r("discover", HERITAGE, "--first=1", "--algorithm=refinement", "--format=json");
    assertThat(first.status).isZero();
    assertThat(first.json().get("complete").getAsBoolean()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"discover", "check", "link"})
  void aReportNeverReplacesAnInput(String command, @TempDir Path folder) throws Exception {
    Path ontology = Files.copy(Path.of(HERITAGE), folder.resolve("mine.ttl"));
    Run run = kd2r(command, ontology, "-o", folder.resolve("./mine.ttl"));
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err).contains("is also an input");
    assertThat(ontology).hasSameBinaryContentAs(Path.of(HERITAGE));
    Path report = Files.writeString(folder.resolve("report.txt"), "old");
    assertThat(kd2r(command, ontology, "-o", report).status).isIn(0, 1);
    assertThat(report).content().isNotEqualTo("old");
  }

  @Test
  void noCommandIsBadUsage() {
    assertThat(kd2r().status).isEqualTo(2);
    assertThat(kd2r("discovr").err).contains("Did you mean discover?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "discover", "check", "test", "assert", "decide", "link"})
  void theExamplesInTheHelpRun(String command, @TempDir Path folder) throws Exception {
    Path samples = Files.createDirectory(folder.resolve("sample-ontologies"));
    try (Stream<Path> files = Files.list(Path.of("sample-ontologies"))) {
      for (Path file : files.collect(Collectors.toList())) {
        Files.copy(file, samples.resolve(file.getFileName()));
      }
    }
    Run help = command.isEmpty() ? kd2r("--help") : kd2r(command, "--help");
    List<String> examples =
        help.out.lines().filter(line -> line.startsWith("  kd2r ")).collect(Collectors.toList());
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      Object[] args =
          Arrays.stream(example.strip().split(" (?=([^\"']*[\"'][^\"']*[\"'])*[^\"']*$)"))
              .skip(1)
              .map(
                  arg ->
                      arg.matches(".*\\.[a-z]{2,4}")
                          ? folder.resolve(arg)
                          : arg.replaceAll("[\"']", ""))
              .toArray();
      Run run = kd2r(args);
      assertThat(run.status).as("%s%n%s", example, run).isIn(0, 1);
    }
  }
}
