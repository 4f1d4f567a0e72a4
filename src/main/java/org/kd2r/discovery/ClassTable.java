package org.kd2r.discovery;

import static java.util.stream.Collectors.toUnmodifiableList;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kd2r.facts.Facts;
import org.kd2r.facts.Property;
import org.kd2r.facts.Source;

/**
 * A class's members as rows and its properties as columns; see {@link ClassTables}. A property that
 * is not selected, or that no member has, reads as an empty column. Safe to share between threads.
 */
public final class ClassTable {
  /** Below this many cells, a second thread costs more than it saves. */
  private static final int PARALLEL_CELLS = 20_000;

  private final Facts facts;
  private final String classIri;
  private final Members members;
  private final List<Column> columns;
  private final List<Property> properties;
  private final Map<Property, Integer> columnOf = new HashMap<>();

  /** Each column's place in {@link #properties}. */
  private final int[] ranks;

  ClassTable(Facts facts, String classIri, Members members, List<Column> columns) {
    this.facts = facts;
    this.classIri = classIri;
    this.members = members;
    this.columns = columns;
    this.properties = columns.stream().map(Column::property).sorted().collect(toUnmodifiableList());
    this.ranks = new int[columns.size()];
    for (int column = 0; column < ranks.length; column++) {
      columnOf.put(columns.get(column).property(), column);
      ranks[column] = Collections.binarySearch(properties, columns.get(column).property());
    }
  }

  public Facts facts() {
    return facts;
  }

  public String classIri() {
    return classIri;
  }

  /** The number of rows: the members, summed over the sources. */
  public int size() {
    return members.size();
  }

  /** The properties for which some member has a value, in order. */
  public List<Property> properties() {
    return properties;
  }

  /** A row's individual, as a term id. */
  public int individual(int row) {
    return members.individual(row);
  }

  public String iri(int row) {
    return facts.terms().text(individual(row));
  }

  public Source source(int row) {
    return facts.sources().get(members.sourceOf(row));
  }

  /** A cell's values, as term ids. */
  public int[] values(int row, Property property) {
    Integer column = columnOf.get(facts.schema().canonical(property));
    return column == null ? new int[0] : columns.get(column).valuesOf(row);
  }

  /** Whether no source has two members, so that every set of properties is a key. */
  public boolean hasTooFewMembers() {
    return members.bySource().count() == 0;
  }

  /** What the data says about any set of properties. */
  public Judgement judge(Collection<Property> set, Semantics semantics) {
    List<Column> chosen =
        set.stream()
            .map(facts.schema()::canonical)
            .distinct()
            .map(this::column)
            .sorted(Column.FULLEST_FIRST)
            .collect(toUnmodifiableList());
    return new Judgement(new ClassTable(facts, classIri, members, chosen), semantics);
  }

  private Column column(Property property) {
    Integer column = columnOf.get(property);
    return column == null ? new Column(property, size()) : columns.get(column);
  }

  /** How one property's values are spread. A value counts as shared within a source only. */
  public PropertyProfile profile(Property property) {
    Judgement alone = judge(List.of(property), Semantics.S);
    return new PropertyProfile(
        property,
        alone.support() - alone.exceptions(),
        alone.exceptions(),
        size() - alone.support());
  }

  Members members() {
    return members;
  }

  /** The fullest first. */
  List<Column> columns() {
    return columns;
  }

  List<CollisionColumn> collisionColumns(Agreement agreement) {
    IntStream all = IntStream.range(0, columns.size());
    long cells = columns.stream().mapToLong(Column::filled).sum();
    return (cells < PARALLEL_CELLS ? all : all.parallel())
        .mapToObj(column -> new CollisionColumn(columns.get(column), agreement))
        .collect(toUnmodifiableList());
  }

  List<Property> propertiesOf(PropertySet set) {
    int[] order = set.toArray();
    for (int i = 0; i < order.length; i++) {
      order[i] = ranks[order[i]];
    }
    Arrays.sort(order);
    Property[] sorted = new Property[order.length];
    Arrays.setAll(sorted, i -> properties.get(order[i]));
    return List.of(sorted);
  }

  /** In order, and without the empty set. */
  List<List<Property>> propertiesOfEach(List<PropertySet> sets) {
    return sets.stream()
        .filter(set -> set.size() > 0)
        .map(this::propertiesOf)
        .sorted(Key.SET_ORDER)
        .collect(toUnmodifiableList());
  }

  /** Empty if a property has no column. */
  Optional<PropertySet> setOf(List<Property> set) {
    int[] path = new int[set.size()];
    for (int i = 0; i < path.length; i++) {
      Integer column = columnOf.get(set.get(i));
      if (column == null) {
        return Optional.empty();
      }
      path[i] = column;
    }
    return Optional.of(PropertySet.of(path, path.length, columns.size()));
  }
}
