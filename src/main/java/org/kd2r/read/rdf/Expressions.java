package org.kd2r.read.rdf;

import static java.util.stream.Collectors.joining;
import static org.kd2r.facts.Vocabulary.OWL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.kd2r.facts.Names;
import org.kd2r.facts.Property;
import org.kd2r.facts.Term;

/** Class and property expressions, which RDF spells with blank nodes. */
final class Expressions {
  private static final int DEEPEST_RENDERING = 6;
  private static final Map<String, String> RESTRICTIONS =
      new TreeMap<>(
          Map.of(
              "someValuesFrom", "some",
              "allValuesFrom", "only",
              "hasValue", "value",
              "hasSelf", "Self",
              "minCardinality", "min",
              "maxCardinality", "max",
              "cardinality", "exactly",
              "minQualifiedCardinality", "min",
              "maxQualifiedCardinality", "max",
              "qualifiedCardinality", "exactly"));

  private final SchemaGraph graph;

  Expressions(SchemaGraph graph) {
    this.graph = graph;
  }

  static boolean isNamed(Term term) {
    return term.kind() == Term.Kind.IRI;
  }

  /** The named classes that an expression is, or is an intersection of. */
  List<String> conjuncts(Term expression) {
    return namedOperands(expression, OWL + "intersectionOf");
  }

  /** The named classes that an expression is, or is a union of. */
  List<String> disjuncts(Term expression) {
    return namedOperands(expression, OWL + "unionOf");
  }

  private List<String> namedOperands(Term expression, String operator) {
    List<String> named = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(expression));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (isNamed(next)) {
        named.add(next.text());
      } else if (seen.add(next)) {
        pending.addAll(graph.items(next, operator));
      }
    }
    return named;
  }

  /** A named property, or the inverse of one. */
  Optional<Property> property(Term expression) {
    return isNamed(expression)
        ? Optional.of(Property.named(expression.text()))
        : graph
            .object(expression, OWL + "inverseOf")
            .filter(Expressions::isNamed)
            .map(named -> Property.named(named.text()).inverse());
  }

  /** A class expression in the manner of Manchester syntax. */
  String render(Term expression) {
    return compound(expression, 0);
  }

  private String operand(Term term, int depth) {
    if (term.kind() != Term.Kind.BLANK) {
      return isNamed(term) ? Names.localName(term.text()) : term.text();
    }
    return depth == DEEPEST_RENDERING ? "..." : "(" + compound(term, depth + 1) + ")";
  }

  private String compound(Term node, int depth) {
    for (Map.Entry<String, String> restriction : RESTRICTIONS.entrySet()) {
      if (graph.object(node, OWL + restriction.getKey()).isPresent()) {
        return String.join(
                " ",
                part(node, "onProperty", depth),
                restriction.getValue(),
                part(node, restriction.getKey(), depth),
                part(node, "onClass", depth))
            .strip();
      }
    }
    if (graph.object(node, OWL + "complementOf").isPresent()) {
      return "not " + part(node, "complementOf", depth);
    }
    if (graph.object(node, OWL + "inverseOf").isPresent()) {
      return "inverse " + part(node, "inverseOf", depth);
    }
    if (graph.object(node, OWL + "oneOf").isPresent()) {
      return "{" + parts(node, "oneOf", ", ", depth) + "}";
    }
    return parts(node, "intersectionOf", " and ", depth) + parts(node, "unionOf", " or ", depth);
  }

  private String part(Term node, String predicate, int depth) {
    return graph.object(node, OWL + predicate).map(term -> operand(term, depth)).orElse("");
  }

  private String parts(Term node, String predicate, String separator, int depth) {
    return graph.items(node, OWL + predicate).stream()
        .map(term -> operand(term, depth))
        .collect(joining(separator));
  }
}
