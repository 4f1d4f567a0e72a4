package org.kd2r.cli;

import static org.kd2r.write.text.TextTable.line;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.kd2r.facts.Facts;
import org.kd2r.facts.InputException;
import org.kd2r.facts.Names;
import org.kd2r.review.ClassKey;
import org.kd2r.review.Decisions;
import org.kd2r.review.Wording;
import org.kd2r.write.decisions.DecisionsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kd2r decide}. */
@Command(
    description = "Rejects a key or comments on it, in the file that the plugin also uses.",
    footer = {
      "  kd2r decide sample-ontologies/heritage.ttl --class Library --key name --reject",
      "  kd2r decide sample-ontologies/heritage.ttl --class Library --key name --restore"
    })
final class DecideCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private InputOptions input = new InputOptions();

  @Option(names = "--class", paramLabel = "C", required = true, description = "The key's class.")
  private String className = "";

  @Option(
      names = "--key",
      paramLabel = "P[,P...]",
      required = true,
      description = "The key's properties. ^P is the inverse of P.")
  private String properties = "";

  @Option(names = "--reject", description = "Hide the key, and leave it out of exports.")
  private boolean reject;

  @Option(names = "--restore", description = "Take a rejection back.")
  private boolean restore;

  @Option(
      names = "--comment",
      paramLabel = "TEXT",
      description = "Set the comment; \"\" removes it.")
  private Optional<String> comment = Optional.empty();

  @Mixin private DecisionOptions decisions = new DecisionOptions();

  DecideCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (reject == restore && (reject || comment.isEmpty())) {
      throw new InputException("Give either --reject or --restore, or a --comment.");
    }
    Facts facts = input.read();
    ClassKey key = TypedKey.resolve(new Names(facts.schema()), className, properties);
    DecisionsFile file =
        decisions
            .file(input.firstFile())
            .orElseThrow(() -> new InputException("Name a file to write to with --decisions."));
    Decisions saved =
        file.update(
            made -> {
              if (reject || restore) {
                made.setRejected(key, reject);
              }
              comment.ifPresent(text -> made.setComment(key, text));
            });
    String state = saved.isRejected(key) ? " is rejected" : " is not rejected";
    console.print(
        out -> line(out, Wording.of(facts).of(key) + state + ". Saved " + file.path() + "."));
    return ExitStatus.DONE;
  }
}
