package org.kd2r.benchmark.links;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.kd2r.facts.Facts;
import org.kd2r.facts.IriPair;
import org.kd2r.linking.LinkOptions;
import org.kd2r.linking.Linker;
import org.kd2r.linking.evaluation.Evaluation;
import org.kd2r.linking.evaluation.Score;
import org.kd2r.read.FactsReader;
import org.kd2r.read.links.PairsFile;

/** Scores the default settings on the public reference data. */
public final class LinkQuality {
  private final Path data;

  public LinkQuality(Path data) {
    this.data = data;
  }

  public void run() throws IOException {
    System.out.println(
        "| Data | Precision | Recall | F-measure | Precision, judged links | BECKEY's best F |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    dbpedia();
    oaei(
        "OAEI persons",
        "person11.nt",
        "person12.nt",
        "dataset11_dataset12_goldstandard_person.xml");
    oaei(
        "OAEI restaurants",
        "restaurant1.rdf",
        "restaurant2.rdf",
        "restaurant1_restaurant2_goldstandard.rdf");
    cora();
  }

  private void dbpedia() throws IOException {
    List<String> published = Files.readAllLines(data.resolve("dbpedia/published-f-measure.tsv"));
    double[] means = new double[5];
    for (String line : published.subList(1, published.size())) {
      String[] cells = line.split("\t");
      Path folder = data.resolve("dbpedia").resolve(cells[0]);
      Facts facts = read(folder.resolve("2016.nt.gz"), folder.resolve("2013.nt.gz"));
      double[] row =
          Arrays.copyOf(measure(facts, PairsFile.read(folder.resolve("gold.tsv.gz"))), 5);
      row[4] =
          Arrays.stream(cells)
              .skip(1)
              .filter(cell -> !cell.isEmpty())
              .mapToDouble(Double::parseDouble)
              .max()
              .orElseThrow();
      print(cells[0], row);
      Arrays.setAll(means, i -> means[i] + row[i] / (published.size() - 1));
    }
    print("**DBpedia, mean**", means);
  }

  private void oaei(String name, String first, String second, String reference) {
    Path folder = data.resolve("oaei");
    Facts facts = read(folder.resolve(first), folder.resolve(second));
    print(name, measure(facts, PairsFile.read(folder.resolve(reference))));
  }

  /** Two citations are of one paper when their IRIs agree up to the last underscore. */
  private void cora() {
    Facts facts = read(data.resolve("cora/cora.nt.gz"));
    Map<String, List<String>> papers =
        Arrays.stream(facts.sources().get(0).individuals())
            .mapToObj(facts.terms()::text)
            .collect(Collectors.groupingBy(iri -> iri.substring(0, iri.lastIndexOf('_'))));
    List<IriPair> reference = new ArrayList<>();
    for (List<String> citations : papers.values()) {
      citations.forEach(one -> citations.forEach(other -> reference.add(new IriPair(one, other))));
    }
    print("Cora", measure(facts, reference));
  }

  private static Facts read(Path... sources) {
    FactsReader reader = new FactsReader();
    Arrays.stream(sources).forEach(file -> reader.addFiles(List.of(file)));
    return reader.read();
  }

  private static double[] measure(Facts facts, List<IriPair> reference) {
    Evaluation evaluation = new Evaluation(Linker.link(facts, LinkOptions.DEFAULT), reference);
    Score score = evaluation.overall();
    double judged = score.found() - evaluation.linksOutsideReference();
    return new double[] {
      100 * score.precision(),
      100 * score.recall(),
      100 * score.fMeasure(),
      100 * score.correct() / judged
    };
  }

  private static void print(String name, double[] figures) {
    StringBuilder row = new StringBuilder("| " + name + " |");
    Arrays.stream(figures)
        .forEach(figure -> row.append(String.format(Locale.ROOT, " %.1f |", figure)));
    System.out.println(row + (figures.length < 5 ? " |" : ""));
  }
}
