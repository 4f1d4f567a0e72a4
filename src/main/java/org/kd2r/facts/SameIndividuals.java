package org.kd2r.facts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Closes {@code owl:sameAs} by union-find, with roots that do not depend on the reading order. */
final class SameIndividuals {
  private SameIndividuals() {}

  /** Maps each term but the least IRI of its group to that IRI. */
  static Map<Integer, Integer> representatives(IntList pairs, Terms terms) {
    Comparator<Integer> preferred =
        Comparator.<Integer, Boolean>comparing(terms::isBlank).thenComparing(terms::text);
    Map<Integer, Integer> parents = new HashMap<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      Cancellation.checkAt(i);
      int first = root(parents, pairs.get(i));
      int second = root(parents, pairs.get(i + 1));
      if (first == second) {
        continue;
      }
      if (preferred.compare(first, second) < 0) {
        parents.put(second, first);
      } else {
        parents.put(first, second);
      }
    }
    parents.replaceAll((term, parent) -> root(parents, parent));
    return parents;
  }

  private static int root(Map<Integer, Integer> parents, int term) {
    int root = term;
    for (Integer parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parents.getOrDefault(parent, parent);
    }
    for (Integer at = term; at != null && at != root; ) {
      at = parents.replace(at, root);
    }
    return root;
  }
}
