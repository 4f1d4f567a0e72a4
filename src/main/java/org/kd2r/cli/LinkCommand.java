package org.kd2r.cli;

import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.kd2r.facts.Facts;
import org.kd2r.facts.InputException;
import org.kd2r.facts.IriPair;
import org.kd2r.linking.LinkOptions;
import org.kd2r.linking.LinkResult;
import org.kd2r.linking.Linker;
import org.kd2r.linking.evaluation.Evaluation;
import org.kd2r.read.FactsReader;
import org.kd2r.read.links.PairsFile;
import org.kd2r.review.Wording;
import org.kd2r.write.decisions.DecisionsFile;
import org.kd2r.write.links.AlignmentXml;
import org.kd2r.write.links.LinkFormat;
import org.kd2r.write.links.LinkJson;
import org.kd2r.write.links.LinkReport;
import org.kd2r.write.links.LinkText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kd2r link}. */
@Command(
    description = "Finds the individuals that are the same in two files, or inside one.",
    footer = {
      "  kd2r link sample-ontologies/art-guide.ttl sample-ontologies/art-catalogue.ttl",
      "  kd2r link sample-ontologies/heritage.ttl --format nt"
    })
final class LinkCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "FIRST", description = "The first source.")
  private Path first = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SECOND",
      description = "The second source. Without it, duplicates are sought in the first.")
  private Optional<Path> second = Optional.empty();

  @Option(
      names = "--ontology",
      paramLabel = "FILE",
      description = "Axioms that apply to both sources. May be repeated.")
  private List<Path> ontologies = new ArrayList<>();

  @Mixin private LinkingOptions linking = new LinkingOptions();

  @Option(
      names = "--save-alignment",
      paramLabel = "FILE",
      description = "Write the correspondences, to correct them and give them as --alignment.")
  private Optional<Path> savedAlignment = Optional.empty();

  @Mixin private DecisionOptions decisions = new DecisionOptions();

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description =
          "Score against true links: Alignment format, owl:sameAs triples or two columns.")
  private Optional<Path> reference = Optional.empty();

  @Option(
      names = "--explain",
      arity = "2",
      paramLabel = "NAME",
      description = "Instead of the links, say what is proved of two individuals, and why.")
  private List<String> asked = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "table (default), nt, alignment, csv or json.")
  private LinkFormat format = LinkFormat.TABLE;

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ReadingOptions reading = new ReadingOptions();

  LinkCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    boolean hasReport = format == LinkFormat.TABLE || format == LinkFormat.JSON;
    if (!asked.isEmpty() && (asked.size() > 2 || !hasReport || reference.isPresent())) {
      throw new InputException("--explain takes one pair, as a table or JSON, and no --reference.");
    }
    LinkOptions options = linking.check().withRejected(rejected());
    Optional<List<IriPair>> expected = reference.map(PairsFile::read);
    console.progress("Reading");
    Facts facts = read();
    console.progress("Linking");
    LinkResult result = Linker.link(facts, linking.resolve(options, facts));
    result.notices().forEach(console::notice);
    savedAlignment.ifPresent(
        file ->
            output.writeFile(
                "--save-alignment",
                file,
                out -> AlignmentXml.writeCorrespondences(result.correspondences(), out)));
    if (asked.isEmpty()) {
      Optional<Evaluation> evaluation = expected.map(pairs -> evaluate(result, pairs));
      if (!hasReport) {
        noticeWhatTheFormatLacks(result, evaluation);
      }
      LinkReport report = new LinkReport(result, result.links(), evaluation.orElse(null));
      output.write(console, out -> format.write(report, out));
    } else {
      explain(result);
    }
    if (!result.conflicts().isEmpty()) {
      return ExitStatus.REFUTED;
    }
    return result.isComplete() ? ExitStatus.DONE : ExitStatus.PARTIAL;
  }

  private Facts read() {
    FactsReader reader = reading.reader().addFiles(List.of(first));
    second.ifPresent(file -> reader.addFiles(List.of(file)));
    ontologies.forEach(reader::addSchema);
    return reader.read();
  }

  private List<IriPair> rejected() {
    DecisionsFile file = decisions.file(Optional.of(first)).orElseThrow();
    List<IriPair> pairs =
        file.load().rejectedLinks().stream()
            .map(pair -> new IriPair(pair.get(0), pair.get(1)))
            .collect(toList());
    if (!pairs.isEmpty()) {
      console.notice(
          "Leaving out "
              + Wording.count(pairs.size(), "link")
              + " rejected in "
              + file.path()
              + ".");
    }
    return pairs;
  }

  private Evaluation evaluate(LinkResult result, List<IriPair> expected) {
    Evaluation evaluation = new Evaluation(result, expected);
    if (evaluation.unknownPairs() > 0) {
      console.notice(
          "Counted as missed: "
              + Wording.count(evaluation.unknownPairs(), "pair")
              + " of the reference with an individual that the sources lack.");
    }
    return evaluation;
  }

  private void noticeWhatTheFormatLacks(LinkResult result, Optional<Evaluation> evaluation) {
    long proposed = result.proposals();
    if (proposed > 0) {
      console.notice(
          "Used " + Wording.count(proposed, "proposed correspondence") + "; see --format table.");
    }
    if (!result.conflicts().isEmpty()) {
      console.notice(
          "Left out "
              + Wording.count(result.conflicts().size(), "conflict")
              + ", proved both the same and different; see --format table.");
    }
    evaluation.ifPresent(scored -> console.notice(LinkReport.describe(scored.overall())));
  }

  private void explain(LinkResult result) {
    IriPair pair = new IriPair(result.resolve(asked.get(0), 0), result.resolve(asked.get(1), 1));
    if (format == LinkFormat.JSON) {
      output.write(console, out -> LinkJson.writeAnswer(result, pair, out));
    } else {
      output.write(console, out -> LinkText.writeAnswer(result, pair, out));
    }
  }
}
