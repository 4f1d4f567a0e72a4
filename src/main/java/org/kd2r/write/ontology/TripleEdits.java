package org.kd2r.write.ontology;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.kd2r.facts.InputException;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLAxiomChange;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;

/**
 * A change of keys as triples. Converting an annotation to a property value changes no triple, so
 * only declarations, inverses and keys are left to do.
 */
final class TripleEdits {
  private static final Set<AxiomType<?>> IN_TRIPLES =
      Set.of(
          AxiomType.DECLARATION,
          AxiomType.HAS_KEY,
          AxiomType.INVERSE_OBJECT_PROPERTIES,
          AxiomType.INVERSE_FUNCTIONAL_OBJECT_PROPERTY);

  private final Set<OWLAxiom> added = new HashSet<>();
  private final Set<OWLAxiom> removed = new HashSet<>();

  TripleEdits(List<OWLAxiomChange> changes) {
    for (OWLAxiomChange change : changes) {
      if (IN_TRIPLES.contains(change.getAxiom().getAxiomType())) {
        (change.isAddAxiom() ? added : removed).add(change.getAxiom());
      }
    }
  }

  void applyTo(DatasetGraph quads) {
    TripleRemoval removal = new TripleRemoval(quads);
    removed.forEach(axiom -> axiom.accept(removal));
    additions().find().forEach(quads.getDefaultGraph()::add);
  }

  /** The Turtle with the new triples at its end, unless that would not say the same. */
  Optional<String> appendTo(String turtle, Map<String, String> prefixes) {
    Graph additions = additions();
    if (additions.isEmpty() || !removed.isEmpty()) {
      return Optional.of(turtle).filter(unchanged -> removed.isEmpty());
    }
    String addition = withPrefixes(additions, prefixes);
    boolean labelsMayClash = addition.contains("_:") && turtle.contains("_:");
    // Relative IRIs would name other things once the text is in another file.
    boolean relative = addition.contains("<file:");
    return labelsMayClash || relative
        ? Optional.empty()
        : Optional.of(turtle + (turtle.endsWith("\n") ? "\n" : "\n\n") + addition);
  }

  /** Declares again those of the prefixes that it uses, since a file may redefine one. */
  private static String withPrefixes(Graph triples, Map<String, String> prefixes) {
    String iris = RDFWriter.source(triples).lang(Lang.NTRIPLES).asString();
    Map<String, String> used = new HashMap<>(triples.getPrefixMapping().getNsPrefixMap());
    used.remove("");
    used.putAll(prefixes);
    used.values().removeIf(namespace -> !iris.contains("<" + namespace));
    triples.getPrefixMapping().clearNsPrefixMap().setNsPrefixes(used);
    return RDFWriter.source(triples).lang(Lang.TURTLE).asString();
  }

  private Graph additions() {
    try {
      OWLDocumentFormat asTheyAre = new TurtleDocumentFormat();
      asTheyAre.setAddMissingTypes(false);
      Graph triples =
          triplesOf(OWLManager.createOWLOntologyManager().createOntology(added), asTheyAre);
      triples.remove(Node.ANY, RDF.Nodes.type, OWL2.Ontology.asNode());
      return triples;
    } catch (OWLOntologyCreationException | OWLOntologyStorageException e) {
      throw new InputException("These keys cannot be written as RDF: " + e.getMessage(), e);
    }
  }

  static Graph triplesOf(OWLOntology ontology, OWLDocumentFormat turtle)
      throws OWLOntologyStorageException {
    StringDocumentTarget text = new StringDocumentTarget();
    ontology.saveOntology(turtle, text);
    Graph triples = GraphMemFactory.createGraphMem2();
    RDFParser.fromString(text.toString()).lang(Lang.TURTLE).checking(false).parse(triples);
    return triples;
  }
}
