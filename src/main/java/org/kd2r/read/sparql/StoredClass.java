package org.kd2r.read.sparql;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.jena.sparql.engine.binding.Binding;
import org.kd2r.facts.Property;
import org.kd2r.facts.Schema;

/**
 * A class whose members stay in a store, which is asked about sets of properties. Collisions are
 * found by grouping on values, never by comparing pairs, and only counts and examples come back.
 */
public final class StoredClass {
  private final Store store;
  private final Results results;
  private final Schema schema;

  /** Binds ?x to each member. */
  private final String members;

  public StoredClass(Store store, Schema schema, String classIri) {
    this.store = store;
    this.results = store.results;
    this.schema = schema;
    this.members =
        "{ SELECT DISTINCT ?x { "
            + store.members(schema.classes().subclasses(classIri))
            + store.aliases("?m", "?x")
            + store.onlyRepresentative("?x")
            + " } } ";
  }

  public long size() {
    return results.count("?x", members);
  }

  /** How many members have a value for each property. */
  public long support(List<Property> set) {
    return results.count("?x", members + each(set, i -> "FILTER " + has(set.get(i), i)));
  }

  /** How many members share a value of each property with another member. */
  public long exceptions(List<Property> set) {
    String valued = members + values(set);
    String shared = "SELECT " + keys(set) + " { " + valued + " } " + collide(set);
    return results.count("?x", "{ " + shared + " } { " + valued + " }");
  }

  /** Pairs of members that share a value of each property, in the order of their IRIs. */
  public List<List<String>> collidingPairs(List<Property> set, int most) {
    return results
        .select(
            "SELECT DISTINCT (MIN(STR(?x)) AS ?first) (MAX(STR(?x)) AS ?second) { "
                + (members + values(set) + " } " + collide(set))
                + (" ORDER BY ?first ?second LIMIT " + most))
        .stream()
        .map(row -> List.of(results.text(row, "first"), results.text(row, "second")))
        .collect(toList());
  }

  /**
   * Whether each pair of members has a property on which both have values and share none. Members
   * are sorted into kinds by the properties that they have; two kinds are told apart unless two of
   * their members collide on the properties that the kinds have in common.
   */
  public boolean tellsAllApart(List<Property> set) {
    String flags = each(set, i -> "IF(" + has(set.get(i), i) + ", '1', '0'),");
    String sorted = members + " BIND(CONCAT(" + flags + " '') AS ?kind) ";
    Map<String, Long> kinds = new TreeMap<>();
    for (Binding row :
        results.select("SELECT ?kind (COUNT(*) AS ?n) { " + sorted + " } GROUP BY ?kind")) {
      if (row.contains("kind")) {
        kinds.put(results.text(row, "kind"), results.number(row, "n"));
      }
    }
    results.check(kinds.values().stream().mapToLong(Long::longValue).sum(), size());
    for (Map.Entry<String, Long> one : kinds.entrySet()) {
      for (String other : kinds.keySet()) {
        int order = one.getKey().compareTo(other);
        if ((order < 0 || (order == 0 && one.getValue() > 1))
            && hasOpenPair(set, sorted, one.getKey(), other)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasOpenPair(List<Property> set, String sorted, String one, String other) {
    List<Property> common =
        IntStream.range(0, set.size())
            .filter(i -> one.startsWith("1", i) && other.startsWith("1", i))
            .mapToObj(set::get)
            .collect(toList());
    return common.isEmpty()
        || results.exists(
            ("SELECT " + keys(common) + " { { " + sorted + " }")
                + (" FILTER(" + Sparql.isAmong("?kind", List.of(one, other)) + ") ")
                + (values(common) + " } " + collide(common))
                + (one.equals(other) ? "" : " (COUNT(DISTINCT ?kind) > 1)"));
  }

  private static String collide(List<Property> set) {
    return "GROUP BY " + keys(set) + " HAVING (COUNT(DISTINCT ?x) > 1)";
  }

  private static String keys(List<Property> set) {
    return each(set, i -> "?k" + i);
  }

  /** Binds ?k0, ?k1 and so on to each combination of the values of ?x. */
  private String values(List<Property> set) {
    return each(
            set,
            i -> "?x " + path(set.get(i)) + " ?v" + i + " ." + store.onlyRepresentative("?v" + i))
        + each(set, i -> " BIND(" + ValueKey.of("?v" + i) + " AS ?k" + i + ")");
  }

  private String has(Property property, int index) {
    return "EXISTS { ?x " + path(property) + " ?h" + index + " FILTER(!isBlank(?h" + index + ")) }";
  }

  /** The stated properties whose values count for this one. */
  private String path(Property property) {
    return store.underAnyName(
        schema.subProperties(property).stream()
            .sorted()
            .map(Sparql::path)
            .collect(joining("|", "(", ")")));
  }

  private static String each(List<Property> set, IntFunction<String> piece) {
    return IntStream.range(0, set.size()).mapToObj(piece).collect(joining(" "));
  }
}
