package org.kd2r.sparql;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Users' text inside a query, where it must never become syntax. */
public final class SparqlText {
  private static final Pattern ILLEGAL_IN_IRI = Pattern.compile("[\\x00-\\x20<>\"{}|^`\\\\]");

  private SparqlText() {}

  /** Percent-encodes the characters that neither SPARQL nor Turtle allows in an IRI. */
  public static String legalIri(String iri) {
    return ILLEGAL_IN_IRI
        .matcher(iri)
        .replaceAll(illegal -> String.format("%%%02X", (int) illegal.group().charAt(0)));
  }

  public static String iri(String iri) {
    return '<' + legalIri(iri) + '>';
  }

  public static String string(String text) {
    // A parser may undo a backslash-u escape before all else, so the two letters are kept apart.
    String[] parts = text.split("(?<=\\\\)(?=[uU])");
    String quoted = Stream.of(parts).map(SparqlText::quoted).collect(joining(", "));
    return parts.length == 1 ? quoted : "CONCAT(" + quoted + ")";
  }

  private static String quoted(String text) {
    return '"'
        + text.replaceAll("[\"\\\\]", "\\\\$0").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }
}
