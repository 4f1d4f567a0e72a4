package org.kd2r.protege.evidence;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kd2r.facts.Property;
import org.kd2r.protege.host.Entities;
import org.kd2r.protege.ui.Column;

/** The columns that every list of keys has. */
public final class KeyColumns {
  private KeyColumns() {}

  public static <R> Column<R> ofClass(Entities entities, Function<R, String> iri) {
    return Column.text("Class", 125, iri.andThen(entities::ofClass))
        .icon(row -> entities.classIcon(iri.apply(row)))
        .tooltip(row -> entities.ofClass(iri.apply(row)) + "\n" + iri.apply(row));
  }

  /** The tooltip has the IRIs, which tell apart properties of one name. */
  public static <R> Column<R> properties(Entities entities, Function<R, List<Property>> set) {
    return Column.<R>text("Properties", 270, row -> entities.of(set.apply(row)))
        .tooltip(
            row ->
                set.apply(row).stream()
                    .map(property -> entities.of(property) + " (" + property.iri() + ")")
                    .collect(Collectors.joining("\n")));
  }

  public static <R> Column<R> inheritedFrom(Entities entities, Function<R, Optional<String>> iri) {
    return Column.<R>text(
            "Inherited from", 105, r -> iri.apply(r).map(entities::ofClass).orElse(""))
        .help("The superclass on which this key holds already");
  }
}
