package org.kd2r.write.ontology;

import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.apache.jena.graph.Node.ANY;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.kd2r.facts.Property;
import org.kd2r.read.owl.OwlTerms;
import org.semanticweb.owlapi.model.HasIRI;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLHasKeyAxiom;
import org.semanticweb.owlapi.model.OWLInverseFunctionalObjectPropertyAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.util.OWLAxiomVisitorAdapter;

/** Deletes the triples that spell an axiom, in whichever graph they are. */
final class TripleRemoval extends OWLAxiomVisitorAdapter {
  private static final Node INVERSE_OF = OWL2.inverseOf.asNode();
  private static final Node HAS_KEY = OWL2.hasKey.asNode();
  private static final Property LOST = Property.named(Property.LOST_INVERSE);

  private final DatasetGraph quads;

  TripleRemoval(DatasetGraph quads) {
    this.quads = quads;
  }

  @Override
  public void visit(OWLDeclarationAxiom axiom) {
    OWLEntity entity = axiom.getEntity();
    find(node(entity), RDF.Nodes.type, node(entity.getEntityType())).forEach(quads::delete);
  }

  @Override
  public void visit(OWLInverseFunctionalObjectPropertyAxiom axiom) {
    Property key = OwlTerms.property(axiom.getProperty());
    find(ANY, RDF.Nodes.type, OWL2.InverseFunctionalProperty.asNode()).stream()
        .filter(typing -> property(typing.getSubject()).equals(key))
        .forEach(quads::delete);
  }

  /** Only the traces of a damaged key are ever removed, and they have an unnamed inverse. */
  @Override
  public void visit(OWLInverseObjectPropertiesAxiom axiom) {
    for (OWLEntity entity : axiom.getSignature()) {
      for (Quad link : find(node(entity), INVERSE_OF, ANY)) {
        Property subject = property(link.getSubject());
        if (subject.equals(LOST) || property(link.getObject()).equals(subject.inverse())) {
          quads.delete(link);
          deleteBelow(link.getObject());
        }
      }
    }
  }

  @Override
  public void visit(OWLHasKeyAxiom axiom) {
    Node owner = node(axiom.getClassExpression().asOWLClass());
    Set<Property> key =
        axiom.getPropertyExpressions().stream()
            .map(OwlTerms::property)
            .map(property -> property.isLostInverse() ? LOST : property)
            .collect(toSet());
    List<Node> spellings = new ArrayList<>();
    for (Quad source : find(ANY, OWL2.annotatedSource.asNode(), owner)) {
      Node annotations = source.getSubject();
      if (object(annotations, OWL2.annotatedProperty.asNode()).equals(HAS_KEY)
          && members(object(annotations, OWL2.annotatedTarget.asNode())).equals(key)) {
        spellings.add(annotations);
      }
    }
    for (Quad statement : find(owner, HAS_KEY, ANY)) {
      if (members(statement.getObject()).equals(key)) {
        quads.delete(statement);
        spellings.add(statement.getObject());
      }
    }
    spellings.forEach(this::deleteBelow);
  }

  private Set<Property> members(Node list) {
    Set<Property> members = new HashSet<>();
    Set<Node> seen = new HashSet<>(Set.of(RDF.Nodes.nil));
    for (Node cell = list; seen.add(cell); cell = object(cell, RDF.Nodes.rest)) {
      members.add(property(object(cell, RDF.Nodes.first)));
    }
    return members;
  }

  private Property property(Node node) {
    Node named = node.isBlank() ? object(node, INVERSE_OF) : node;
    if (!named.isURI() || (node.isBlank() && named.equals(RDF.Nodes.nil))) {
      return LOST;
    }
    Property property = Property.named(named.getURI());
    return property.isLostInverse() ? LOST : node.isBlank() ? property.inverse() : property;
  }

  /** Deletes what hangs from a blank node, unless something else still refers to it. */
  private void deleteBelow(Node node) {
    boolean unnamed = node.isBlank() || (node.isURI() && property(node).equals(LOST));
    if (unnamed && find(ANY, ANY, node).isEmpty()) {
      List<Quad> below = find(node, ANY, ANY);
      below.forEach(quads::delete);
      below.forEach(quad -> deleteBelow(quad.getObject()));
    }
  }

  /** {@code rdf:nil} where there is none. */
  private Node object(Node subject, Node predicate) {
    return find(subject, predicate, ANY).stream()
        .map(Quad::getObject)
        .findAny()
        .orElse(RDF.Nodes.nil);
  }

  private List<Quad> find(Node subject, Node predicate, Node object) {
    return quads.stream(ANY, subject, predicate, object).collect(toList());
  }

  private static Node node(HasIRI named) {
    return NodeFactory.createURI(named.getIRI().toString());
  }
}
