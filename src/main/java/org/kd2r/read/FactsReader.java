package org.kd2r.read;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kd2r.facts.Facts;
import org.kd2r.facts.FactsBuilder;
import org.kd2r.facts.SourceBuilder;
import org.kd2r.read.document.Document;
import org.kd2r.read.owl.OntologyFacts;
import org.kd2r.read.owl.OntologyParser;
import org.kd2r.read.rdf.RdfFacts;
import org.semanticweb.owlapi.model.OWLOntology;

/** Says what to read, and reads it. Nothing is opened before {@link #read}. */
public final class FactsReader {
  private final List<Consumer<FactsBuilder>> inputs = new ArrayList<>();
  private @Nullable Charset encoding;
  private RdfFacts rdf = new RdfFacts(new FactsBuilder());

  public FactsReader encoding(@Nullable Charset charset) {
    encoding = charset;
    return this;
  }

  public FactsReader addFiles(List<Path> files) {
    return addFiles(files.stream().map(Path::toString).collect(joining(", ")), files);
  }

  public FactsReader addFiles(String name, List<Path> files) {
    inputs.add(facts -> readFiles(files, facts, facts.source(name)));
    return this;
  }

  public FactsReader addSchema(Path file) {
    inputs.add(facts -> readFiles(List.of(file), facts, facts.discarded()));
    return this;
  }

  public FactsReader addOntology(OWLOntology ontology) {
    inputs.add(
        facts ->
            new OntologyFacts(facts)
                .readClosure(ontology, facts.source(OntologyFacts.name(ontology))));
    return this;
  }

  public OWLOntology loadOntology(Path file) {
    try (Document document = Document.open(file, encoding)) {
      return OntologyParser.parse(document);
    }
  }

  public Facts read() {
    FactsBuilder facts = new FactsBuilder();
    rdf = new RdfFacts(facts);
    inputs.forEach(input -> input.accept(facts));
    rdf.finish();
    return facts.build();
  }

  private void readFiles(List<Path> files, FactsBuilder facts, SourceBuilder source) {
    for (Path file : files) {
      try (Document document = Document.open(file, encoding)) {
        if (document.syntax().isRdf()) {
          rdf.read(document, graph -> source);
        } else {
          new OntologyFacts(facts).read(OntologyParser.parse(document), source);
        }
      }
    }
  }
}
