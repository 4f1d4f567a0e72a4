package org.kd2r.facts;

import static org.kd2r.facts.Vocabulary.THING;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The named classes under {@code owl:Thing}. Equivalent classes are subclasses of each other. */
public final class ClassHierarchy {
  private final SortedSet<String> classes = new TreeSet<>(Set.of(THING));
  private final Relation<String> up = new Relation<>();
  private final Relation<String> down = new Relation<>();

  ClassHierarchy() {}

  void add(String iri) {
    classes.add(iri);
  }

  void addSubclass(String subclass, String superclass) {
    add(subclass);
    add(superclass);
    up.add(subclass, superclass);
    down.add(superclass, subclass);
  }

  /** Every class, {@code owl:Thing} too. */
  public SortedSet<String> all() {
    return Collections.unmodifiableSortedSet(classes);
  }

  /** The stated superclasses and equivalents. */
  public Set<String> parents(String iri) {
    return up.successors(iri);
  }

  /** The class itself and all above it, {@code owl:Thing} too. */
  public Set<String> superclasses(String iri) {
    return superclasses(List.of(iri));
  }

  /** These classes and all above any of them. */
  public Set<String> superclasses(Collection<String> iris) {
    List<String> starts = new ArrayList<>(iris);
    if (!starts.isEmpty()) {
      starts.add(THING);
    }
    return up.reachable(starts);
  }

  /** The class itself and all below it. */
  public Set<String> subclasses(String iri) {
    Set<String> below = down.reachable(List.of(iri));
    return below.contains(THING) ? all() : below;
  }

  /** These classes by how many are above them, so that superclasses come first, and then by IRI. */
  public List<String> topDown(Collection<String> wanted) {
    Map<String, Integer> above = new HashMap<>();
    for (String iri : wanted) {
      Cancellation.check();
      above.put(iri, superclasses(iri).size());
    }
    List<String> order = new ArrayList<>(new TreeSet<>(wanted));
    order.sort(Comparator.comparing(above::get));
    return order;
  }
}
