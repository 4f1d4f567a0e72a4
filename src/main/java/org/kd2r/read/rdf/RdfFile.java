package org.kd2r.read.rdf;

import java.nio.file.Path;
import java.util.Optional;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphMapLink;
import org.apache.jena.sparql.core.Quad;
import org.kd2r.read.document.Document;
import org.kd2r.read.document.Documents;
import org.kd2r.read.document.Syntax;

/** All that an RDF file says, for writing it back with nothing lost. */
public final class RdfFile {
  private final DatasetGraph quads = new DatasetGraphMapLink(GraphMemFactory.createGraphMem2());
  private final Optional<String> turtle;

  public RdfFile(Path path, Documents documents) {
    try (Document document = documents.open(path);
        QuadStream stream = new QuadStream(document, documents)) {
      quads.prefixes().putAll(stream.drain(this::add));
    }
    try (Document document = documents.open(path)) {
      boolean plainTurtle = document.syntax() == Syntax.TURTLE && !hasNamedGraphs();
      turtle = plainTurtle ? Optional.of(document.wholeText()) : Optional.empty();
    }
  }

  private void add(Quad quad) {
    Node object = quad.getObject();
    if (object.isLiteral() && object.getLiteralLanguage().isEmpty()) {
      // Jena's writers know the datatypes only by their registered instances.
      object =
          NodeFactory.createLiteral(
              object.getLiteralLexicalForm(),
              TypeMapper.getInstance().getSafeTypeByName(object.getLiteralDatatypeURI()));
    }
    if (!quad.isDefaultGraph() && !quads.containsGraph(quad.getGraph())) {
      quads.addGraph(quad.getGraph(), GraphMemFactory.createGraphMem2());
    }
    quads.add(quad.getGraph(), quad.getSubject(), quad.getPredicate(), object);
  }

  /** The caller may change them. Literals are compared as written. */
  public DatasetGraph quads() {
    return quads;
  }

  public boolean hasNamedGraphs() {
    return quads.listGraphNodes().hasNext();
  }

  /** The text, if the file is Turtle. */
  public Optional<String> turtle() {
    return turtle;
  }
}
