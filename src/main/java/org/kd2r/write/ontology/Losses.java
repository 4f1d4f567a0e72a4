package org.kd2r.write.ontology;

import static java.util.stream.Collectors.toList;
import static org.apache.jena.graph.Node.ANY;

import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.vocabulary.RDF;
import org.kd2r.read.rdf.RdfFacts;
import org.kd2r.review.Wording;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.io.OWLOntologyLoaderMetaData;
import org.semanticweb.owlapi.io.RDFParserMetaData;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxOntologyParser;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;
import org.semanticweb.owlapi.model.OWLRuntimeException;

/** What the OWL API would drop in silence between loading a file and saving it. */
final class Losses {
  private Losses() {}

  static Optional<String> unparsedTriples(OWLOntology ontology) {
    OWLDocumentFormat loaded = ontology.getOWLOntologyManager().getOntologyFormat(ontology);
    OWLOntologyLoaderMetaData loading = loaded == null ? null : loaded.getOntologyLoaderMetaData();
    return loading instanceof RDFParserMetaData
        ? sentence(
            "The OWL API cannot read", ((RDFParserMetaData) loading).getUnparsedTriples(), "triple")
        : Optional.empty();
  }

  /** It takes every list for a part of some axiom, and reports none that is a property's value. */
  static Optional<String> listValues(DatasetGraph quads) {
    return sentence(
        "OWL cannot hold",
        quads.stream(ANY, ANY, RDF.Nodes.first, ANY)
            .flatMap(cell -> quads.stream(ANY, ANY, ANY, cell.getSubject()))
            .map(holder -> holder.getPredicate().getURI())
            .filter(RdfFacts::statesFacts)
            .map(property -> "a value of " + property)
            .collect(toList()),
        "RDF list");
  }

  /** Manchester syntax has no form for several kinds of axiom, so this tries it out. */
  static Optional<String> inManchester(OWLOntology ontology, OWLDocumentFormat format) {
    OWLOntologyLoaderConfiguration alone = new OWLOntologyLoaderConfiguration();
    for (OWLImportsDeclaration imported : ontology.getImportsDeclarations()) {
      alone = alone.addIgnoredImport(imported.getIRI());
    }
    try {
      StringDocumentTarget text = new StringDocumentTarget();
      ontology.saveOntology(format, text);
      OWLOntology copy = OWLManager.createOWLOntologyManager().createOntology();
      new ManchesterOWLSyntaxOntologyParser().parse(new StringDocumentSource(text), copy, alone);
      return sentence(
          "Manchester syntax cannot hold",
          ontology.getAxioms().stream()
              .filter(axiom -> !copy.containsAxiomIgnoreAnnotations(axiom))
              // Blank nodes get other names on loading, so their axioms cannot be compared.
              .filter(axiom -> axiom.getAnonymousIndividuals().isEmpty())
              .collect(toList()),
          "axiom");
    } catch (IOException
        | OWLOntologyStorageException
        | OWLOntologyCreationException
        | OWLRuntimeException e) {
      return Optional.of("This ontology could not be loaded again from Manchester syntax.");
    }
  }

  private static Optional<String> sentence(String start, Collection<?> lost, String noun) {
    return lost.stream()
        .map(Object::toString)
        .min(Comparator.naturalOrder())
        .map(
            first ->
                start
                    + " "
                    + Wording.count(lost.size(), noun)
                    + ", such as "
                    + first.trim().replaceFirst("\\.?$", "."));
  }
}
