package org.kd2r.read.rdf;

import static org.kd2r.facts.Vocabulary.OWL;
import static org.kd2r.facts.Vocabulary.RDF;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.kd2r.facts.FactsBuilder;
import org.kd2r.facts.SourceBuilder;
import org.kd2r.facts.Term;
import org.kd2r.read.document.Document;
import org.kd2r.read.document.Header;

/**
 * Turns triples into facts. Assertions stream straight into their source; only the triples that
 * spell axioms are kept, to be read by {@link #finish} in whatever file and order they came.
 */
public final class RdfFacts {
  private enum Role {
    FACT,
    TYPE,
    SAME_AS,
    AXIOM,
    IMPORT,
    VERSION,
    IGNORED
  }

  private final FactsBuilder facts;
  private final SchemaGraph graph = new SchemaGraph();
  private final Expressions expressions = new Expressions(graph);
  private final Map<String, Role> roles = new HashMap<>();
  private final List<Runnable> typesByExpression = new ArrayList<>();
  private Header header = new Header();

  public RdfFacts(FactsBuilder facts) {
    this.facts = facts;
  }

  /**
   * Reads a document into the source for each of its graphs. The default graph has an empty name.
   */
  public Header read(Document document, Function<String, SourceBuilder> sourceOfGraph) {
    header = new Header();
    Map<String, String> prefixes =
        QuadStream.parse(
            document,
            quad ->
                add(
                    () -> sourceOfGraph.apply(graphName(quad)),
                    quad.getSubject(),
                    quad.getPredicate(),
                    quad.getObject()));
    prefixes.forEach(facts.schema()::prefix);
    return header;
  }

  private static String graphName(Quad quad) {
    return quad.isDefaultGraph() || quad.isTriple() ? "" : quad.getGraph().toString();
  }

  /** Adds one triple. Its source is asked for only if it is an assertion. */
  public void add(
      Supplier<SourceBuilder> source, Node subjectNode, Node predicateNode, Node objectNode) {
    Term subject = term(subjectNode);
    String predicate = predicateNode.getURI();
    Term object = term(objectNode);
    switch (roles.computeIfAbsent(predicate, RdfFacts::role)) {
      case FACT:
        source.get().fact(subject, predicate, object);
        break;
      case TYPE:
        type(source, subject, object);
        break;
      case SAME_AS:
        if (object.kind() != Term.Kind.LITERAL) {
          source.get().sameAs(subject, object);
        }
        break;
      case AXIOM:
        graph.add(subject, predicate, object);
        break;
      case IMPORT:
        facts.schemaEntity(subject);
        header.addImport(object.text());
        break;
      case VERSION:
        header.addName(object.text());
        break;
      default:
        break;
    }
  }

  private static Role role(String predicate) {
    switch (predicate) {
      case RDF + "type":
        return Role.TYPE;
      case OWL + "sameAs":
        return Role.SAME_AS;
      case OWL + "imports":
        return Role.IMPORT;
      case OWL + "versionIRI":
        return Role.VERSION;
      default:
        if (SchemaVocabulary.PREDICATES.contains(predicate)) {
          return Role.AXIOM;
        }
        return SchemaVocabulary.isIgnored(predicate) ? Role.IGNORED : Role.FACT;
    }
  }

  private void type(Supplier<SourceBuilder> source, Term subject, Term type) {
    String iri = type.text();
    if (type.kind() == Term.Kind.LITERAL) {
      facts.notice("An rdf:type whose value is a literal, not a class, was left out.");
    } else if (type.kind() == Term.Kind.BLANK) {
      SourceBuilder target = source.get();
      declare(target, subject);
      typesByExpression.add(
          () -> expressions.conjuncts(type).forEach(named -> target.type(subject, named)));
    } else if (iri.equals(OWL + "NamedIndividual")) {
      declare(source.get(), subject);
    } else if (SchemaVocabulary.TYPES.contains(iri)) {
      facts.schemaEntity(subject);
      graph.add(subject, RDF + "type", type);
      if (iri.equals(OWL + "Ontology")) {
        header.addName(subject.text());
      }
    } else {
      source.get().type(subject, iri);
    }
  }

  private static void declare(SourceBuilder source, Term individual) {
    if (Expressions.isNamed(individual)) {
      source.declareIndividual(individual.text());
    }
  }

  /** A node as a term. A quoted triple has no name, so it is left out as a blank node is. */
  public static Term term(Node node) {
    if (node.isURI()) {
      return Term.iri(node.getURI());
    }
    if (node.isLiteral()) {
      String language = node.getLiteralLanguage();
      return language.isEmpty()
          ? Term.literal(node.getLiteralLexicalForm(), node.getLiteralDatatypeURI())
          : Term.tagged(node.getLiteralLexicalForm(), language);
    }
    return Term.blank(node.toString());
  }

  /** Reads the axioms, once all triples are in. */
  public void finish() {
    typesByExpression.forEach(Runnable::run);
    new RdfAxioms(graph, facts).read();
  }
}
