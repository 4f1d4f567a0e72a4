package org.kd2r.read.sparql;

import static java.util.stream.Collectors.joining;
import static org.kd2r.facts.Vocabulary.OWL;
import static org.kd2r.facts.Vocabulary.RDF;
import static org.kd2r.facts.Vocabulary.RDFS;
import static org.kd2r.facts.Vocabulary.XSD;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kd2r.facts.InputException;
import org.kd2r.facts.Property;
import org.kd2r.sparql.SparqlText;

/** Pieces of queries. Whatever is in an IRI, it stays an IRI. */
final class Sparql {
  static final String PREFIXES =
      String.format(
          "PREFIX rdf: <%s> PREFIX rdfs: <%s> PREFIX owl: <%s> PREFIX xsd: <%s>\n",
          RDF, RDFS, OWL, XSD);

  /** A store resolves what it is sent, so that leaves out relative IRIs and dot segments too. */
  private static final Pattern WRITABLE =
      Pattern.compile(
          "(?!.*/\\.\\.?(?:[/#?]|$))[A-Za-z][A-Za-z0-9+.-]*:[^<>\"{}|^`\\\\\\x00-\\x20]*");

  private Sparql() {}

  /** A pattern for each of these IRIs as a variable's value. */
  static String forEach(String variable, Collection<String> iris, String pattern) {
    Map<Boolean, List<String>> writable =
        iris.stream().sorted().collect(Collectors.partitioningBy(WRITABLE.asMatchPredicate()));
    List<String> odd = writable.getOrDefault(false, List.of());
    String usual =
        String.format(
            "{ VALUES %s { %s } %s }",
            variable,
            writable.getOrDefault(true, List.of()).stream()
                .map(iri -> '<' + iri + '>')
                .collect(joining(" ")),
            pattern);
    return odd.isEmpty()
        ? usual
        : String.format(
            "{ %s UNION { %s FILTER(isIRI(%s) && %s) } }",
            usual, pattern, variable, isAmong(variable, odd));
  }

  /** A condition that a variable's text is one of these. */
  static String isAmong(String variable, Collection<String> iris) {
    return iris.isEmpty()
        ? "false"
        : iris.stream()
            .sorted()
            .map(SparqlText::string)
            .collect(joining(", ", "STR(" + variable + ") IN (", ")"));
  }

  /** A property as a path, which has no way to state an odd IRI. */
  static String path(Property property) {
    if (!property.isLostInverse() && !WRITABLE.matcher(property.iri()).matches()) {
      throw new InputException("SPARQL cannot name the property '" + property.iri() + "'.");
    }
    return (property.isInverse() ? "^" : "")
        + SparqlText.iri(property.isLostInverse() ? "urn:kd2r:lost" : property.iri());
  }
}
