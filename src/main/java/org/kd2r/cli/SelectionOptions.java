package org.kd2r.cli;

import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.kd2r.discovery.PropertySelection;
import org.kd2r.facts.Names;
import org.kd2r.facts.Property;
import org.kd2r.facts.Schema;
import org.kd2r.read.sparql.Scope;
import picocli.CommandLine.Option;

/** Which properties and values count. */
final class SelectionOptions {
  @Option(
      names = "--include",
      paramLabel = "P",
      split = ",",
      description = "Use only these properties. ^P is the inverse of P.")
  private List<String> included = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "P",
      split = ",",
      description = "Leave these properties and their inverses out.")
  private List<String> excluded = new ArrayList<>();

  @Option(names = "--no-inverses", description = "Leave out the inverses that have no name.")
  private boolean noInverses;

  @Option(names = "--built-ins", description = "Also use rdfs:label and the like.")
  private boolean builtIns;

  @Option(
      names = "--placeholder",
      paramLabel = "TEXT",
      description = "Read this value as missing, such as N/A or \"\". May be repeated.")
  private List<String> placeholders = new ArrayList<>();

  /** What a store must transfer: these properties of some classes, or else only a key's. */
  Scope scope(List<String> classNames, Optional<String> key) {
    return new Scope() {
      @Override
      public List<String> classes(Schema schema) {
        return classNames.stream().map(new Names(schema)::resolveClass).collect(toList());
      }

      @Override
      public Predicate<Property> properties(Schema schema) {
        Names names = new Names(schema);
        PropertySelection selection = resolve(names);
        return key.map(
                typed ->
                    selection.only(TypedKey.resolve(names, classNames.get(0), typed).properties()))
            .orElse(selection)
            .counted(schema);
      }
    };
  }

  PropertySelection resolve(Names names) {
    return PropertySelection.DEFAULT
        .only(included.stream().map(names::resolveProperty).collect(toList()))
        .without(excluded.stream().map(names::resolveProperty).collect(toList()))
        .withInverses(!noInverses)
        .withBuiltIns(builtIns)
        .withPlaceholders(placeholders);
  }
}
