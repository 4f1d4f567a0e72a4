package org.kd2r.read.sparql;

/**
 * A SPARQL expression that gives one text for all the ways to write a value. A store's own equality
 * will not do: grouping tells 1 from 1.0, and {@code =} equates 1 with the double 1 and one instant
 * in two time zones, all against OWL 2.
 */
final class ValueKey {
  private static final String DECIMAL =
      replace("STR(?v)", "^\\+", "", "^(-?)0+", "$1", "(\\.\\d*?)0+$", "$1", "^-\\.?$|\\.$", "");

  private static final String TIME =
      replace(
          "STR(?v)", "[+-]00:00$", "Z", "(\\.\\d*?)0+(Z|[+-]|$)", "$1$2", "\\.(Z|[+-]|$)", "$1");

  private static final String WORDS = replace("STR(?v)", "\\s+", " ", "^ | $", "");

  private static final String EXPRESSION =
      "COALESCE("
          + when("isIRI(?v)", "'iri'", "STR(?v)")
          + when("LANG(?v) != ''", "CONCAT('@', LCASE(LANG(?v)))", "STR(?v)")
          + when(is("xsd:double, xsd:float"), "STR(DATATYPE(?v))", "STR(?v * 1)")
          + when("isNumeric(?v)", "'decimal'", DECIMAL)
          + when(is("xsd:boolean"), "'boolean'", "IF(?v = true, '1', '0')")
          + when(is("xsd:date, xsd:dateTime, xsd:dateTimeStamp"), "'time'", TIME)
          + when(is("xsd:hexBinary"), "'hex'", "UCASE(STR(?v))")
          + when(
              is("xsd:token, xsd:language, xsd:Name, xsd:NCName, xsd:NMTOKEN"), "'string'", WORDS)
          + when(is("xsd:string, xsd:normalizedString"), "'string'", "STR(?v)")
          + "CONCAT(STR(DATATYPE(?v)), ' ', STR(?v)))";

  private ValueKey() {}

  static String of(String variable) {
    return EXPRESSION.replace("?v", variable);
  }

  /** One case. Where it does not apply it is an error, on which COALESCE goes on to the next. */
  private static String when(String condition, String kind, String text) {
    return "IF(" + condition + ", CONCAT(" + kind + ", ' ', " + text + "), ?unbound), ";
  }

  private static String is(String datatypes) {
    return "DATATYPE(?v) IN (" + datatypes + ")";
  }

  private static String replace(String text, String... patternsAndReplacements) {
    String replaced = text;
    for (int i = 0; i < patternsAndReplacements.length; i += 2) {
      replaced =
          String.format(
              "REPLACE(%s, %s, %s)",
              replaced,
              Sparql.string(patternsAndReplacements[i]),
              Sparql.string(patternsAndReplacements[i + 1]));
    }
    return replaced;
  }
}
