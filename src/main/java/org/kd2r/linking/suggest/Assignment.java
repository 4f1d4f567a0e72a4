package org.kd2r.linking.suggest;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kd2r.facts.Cancellation;
import org.kd2r.linking.graph.UniqueNames;

/**
 * Turns the odds of single pairs into probabilities, given that an individual has at most one
 * partner in a source with unique names. Rival pairs share their belief, so a tie gives no link.
 * This is belief propagation for bipartite matchings (Williams and Lau, 2014).
 */
final class Assignment {
  private static final int SWEEPS = 12;

  private Assignment() {}

  static double[] probabilities(int rows, long[] pairs, double[] odds, UniqueNames uniqueNames) {
    int[] open = IntStream.range(0, pairs.length).filter(pair -> odds[pair] > 0).toArray();
    double[] beliefs =
        propagate(
            rows,
            Arrays.stream(open).mapToLong(pair -> pairs[pair]).toArray(),
            Arrays.stream(open).mapToDouble(pair -> odds[pair]).toArray(),
            uniqueNames);
    double[] probabilities = new double[pairs.length];
    for (int i = 0; i < open.length; i++) {
      probabilities[open[i]] = beliefs[i];
    }
    return probabilities;
  }

  private static double[] propagate(
      int rows, long[] pairs, double[] odds, UniqueNames uniqueNames) {
    // What the rivals at each of a pair's two rows leave of its odds.
    double[][] room = new double[2][pairs.length];
    Arrays.fill(room[0], 1);
    Arrays.fill(room[1], 1);
    double[] claims = new double[rows];
    for (int sweep = 0; sweep < (uniqueNames == UniqueNames.BOTH ? SWEEPS : 1); sweep++) {
      Cancellation.check();
      for (int side = 0; side < 2; side++) {
        if (uniqueNames.holdsIn(1 - side)) {
          share(pairs, side, odds, room, claims);
        }
      }
    }
    double[] probabilities = room[0];
    for (int pair = 0; pair < pairs.length; pair++) {
      double left = odds[pair] * room[0][pair] * room[1][pair];
      probabilities[pair] = left / (1 + left);
    }
    return probabilities;
  }

  private static void share(
      long[] pairs, int side, double[] odds, double[][] room, double[] claims) {
    Arrays.fill(claims, 0);
    for (int pair = 0; pair < pairs.length; pair++) {
      claims[row(pairs[pair], side)] += odds[pair] * room[1 - side][pair];
    }
    for (int pair = 0; pair < pairs.length; pair++) {
      double rivals = claims[row(pairs[pair], side)] - odds[pair] * room[1 - side][pair];
      room[side][pair] = 1 / (1 + Math.max(0, rivals));
    }
  }

  private static int row(long pair, int side) {
    return side == 0 ? Candidates.first(pair) : Candidates.second(pair);
  }
}
