package org.kd2r.cli;

import java.util.concurrent.Callable;
import org.kd2r.discovery.ClassResult;
import org.kd2r.discovery.Discovery;
import org.kd2r.discovery.DiscoveryResult;
import org.kd2r.discovery.Progress;
import org.kd2r.facts.Facts;
import org.kd2r.facts.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code kd2r discover}. */
@Command(
    description = "Finds the minimal keys of each class, best first.",
    footer = {
      "  kd2r discover sample-ontologies/museums.ttl",
      "  kd2r discover sample-ontologies/heritage.ttl --class Museum --format json",
      "  kd2r discover sample-ontologies/heritage.ttl --semantics s --exceptions 2 --max-size 2"
    })
final class DiscoverCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private SearchOptions search = new SearchOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  DiscoverCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    search.check();
    console.progress("Reading");
    Facts facts = input.reader().scope(search.scope()).read();
    Names names = new Names(facts.schema());
    Progress progress =
        new Progress() {
          @Override
          public void starting(String classIri, int done, int total) {
            console.progress(
                "Class " + (done + 1) + " of " + total + ": " + names.ofClass(classIri));
          }
        };
    DiscoveryResult result = Discovery.run(facts, search.resolve(facts), progress);
    result.notices().forEach(console::notice);
    for (ClassResult found : result.classes()) {
      found
          .notices()
          .forEach(text -> console.notice(names.ofClass(found.classIri()) + ": " + text));
    }
    output.write(
        console,
        out -> {
          for (ClassResult found : result.classes()) {
            for (Object key : found.keys()) {
              out.write(names.ofClass(found.classIri()) + " " + key + "\n");
            }
          }
        });
    return result.stoppedAtLimit() ? ExitStatus.PARTIAL : ExitStatus.DONE;
  }
}
