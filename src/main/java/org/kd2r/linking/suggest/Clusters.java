package org.kd2r.linking.suggest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kd2r.facts.Partition;

/**
 * Where names are unique nowhere, links form groups, and one wrong link would join two of them
 * whole. So two groups are joined only when enough of the pairs between them are suggested too.
 */
final class Clusters {
  private static final double LEAST_DENSITY = 0.5;

  private Clusters() {}

  /** The suggestions, given surest first, that join such groups. */
  static List<Suggestion> wellKnit(List<Suggestion> suggestions, int individuals) {

    Partition groups = new Partition(individuals);
    // For each root, how many suggestions lead to each other root.
    Map<Integer, Map<Integer, Integer>> ties = new HashMap<>();
    for (Suggestion suggestion : suggestions) {
      tie(ties, suggestion.first(), suggestion.second(), 1);
    }
    List<Suggestion> kept = new ArrayList<>();
    for (Suggestion suggestion : suggestions) {
      int first = groups.root(suggestion.first());
      int second = groups.root(suggestion.second());
      // A row has only so many candidates, so larger groups cannot be expected to have more ties.
      long possible =
          Math.min(
              (long) groups.size(first) * groups.size(second),
              (long) Candidates.MANY * Math.min(groups.size(first), groups.size(second)));
      int count = ties.getOrDefault(first, Map.of()).getOrDefault(second, 0);
      if (first != second && count >= LEAST_DENSITY * possible) {
        kept.add(suggestion);
        int absorbed = groups.union(first, second);
        int root = groups.root(absorbed);
        ties.getOrDefault(absorbed, Map.of())
            .forEach(
                (other, moved) -> {
                  if (other != root) {
                    tie(ties, root, other, moved);
                  }
                  ties.computeIfAbsent(other, absent -> new HashMap<>()).remove(absorbed);
                });
        ties.remove(absorbed);
      }
    }
    return kept;
  }

  private static void tie(Map<Integer, Map<Integer, Integer>> ties, int one, int other, int count) {
    ties.computeIfAbsent(one, absent -> new HashMap<>()).merge(other, count, Integer::sum);
    ties.computeIfAbsent(other, absent -> new HashMap<>()).merge(one, count, Integer::sum);
  }
}
