package org.kd2r.write.query;

import static java.util.stream.Collectors.joining;
import static org.kd2r.facts.Vocabulary.XSD;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.kd2r.facts.Facts;
import org.kd2r.facts.Property;
import org.kd2r.facts.Source;
import org.kd2r.facts.Vocabulary;

/**
 * SPARQL joins on how a literal is written, and its {@code =} equates too much (an integer and a
 * double, one instant in two zones). So a value is rewritten to one form for each OWL value, by
 * only those rules that the property's datatypes call for.
 */
final class ValueForms {
  private static final String VALUE = "?_";
  private static final Set<String> NUMBERS =
      Set.of(XSD + "integer", XSD + "decimal", XSD + "double", XSD + "float");

  private final Facts facts;
  private final Map<Property, String> templates = new HashMap<>();

  ValueForms(Facts facts) {
    this.facts = facts;
  }

  /** An expression for a variable's value; the variable itself if that will do. */
  String of(Property property, String variable) {
    return templates.computeIfAbsent(property, this::template).replace(VALUE, variable);
  }

  private String template(Property property) {
    Set<String> datatypes = datatypes(property);
    String form = VALUE;
    if (datatypes.contains(Vocabulary.LANG_STRING)) {
      form = when("LANG(?_) != \"\"", "STRLANG(STR(?_), LCASE(LANG(?_)))", form);
    }
    if (datatypes.contains(XSD + "boolean")) {
      form = when(is("boolean"), "?_ = true", form);
    }
    if (datatypes.contains(XSD + "date") || datatypes.contains(XSD + "dateTime")) {
      String zoned = "REPLACE(STR(?_), \"[+-]00:00$\", \"Z\")";
      String trimmed =
          "REPLACE(" + zoned + ", \"((\\\\.\\\\d*[1-9])|\\\\.)0*(Z|[+-].*)?$\", \"$2$3\")";
      form = when(is("date", "dateTime", "dateTimeStamp"), tagged(trimmed, "time"), form);
    }
    if (!Collections.disjoint(datatypes, NUMBERS)) {
      // The product is a decimal, a float or a double, which the engine writes in one way.
      String number = "CONCAT(STR(?_ * 1.0), STR(DATATYPE(?_ * 1.0)))";
      form = when("isNumeric(?_)", tagged(number, "number"), form);
    }
    // A rule fails on an IRI or an ill-typed literal, which then stands for itself.
    return form.equals(VALUE) ? form : "COALESCE(" + form + ", ?_)";
  }

  private Set<String> datatypes(Property property) {
    Set<String> datatypes = new HashSet<>();
    int id = facts.properties().find(property);
    for (Source source : facts.sources()) {
      for (int individual : source.individuals()) {
        for (int value : source.values(individual, id)) {
          datatypes.add(facts.terms().term(value).datatype());
        }
      }
    }
    return datatypes;
  }

  private static String when(String condition, String form, String otherwise) {
    return "IF(" + condition + ", " + form + ", " + otherwise + ")";
  }

  private static String is(String... datatypes) {
    return Stream.of(datatypes)
        .map(name -> SparqlText.iri(XSD + name))
        .collect(joining(", ", "DATATYPE(?_) IN (", ")"));
  }

  /** A datatype of our own keeps an engine from comparing by value again. */
  private static String tagged(String text, String kind) {
    return "STRDT(" + text + ", <urn:kd2r:" + kind + ">)";
  }
}
