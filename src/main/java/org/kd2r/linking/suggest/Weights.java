package org.kd2r.linking.suggest;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * What each outcome of a comparison says for or against a link: the logarithm of how much likelier
 * it is for a true link than for an unrelated pair (Fellegi and Sunter, 1969). Their model takes
 * the properties to be independent. Here an agreement counts only for what the stronger ones have
 * not given away, and the n-th disagreement for 1/√n, as an edited record changes in many places.
 *
 * <p>Without unique names, nothing keeps a crowd of look-alikes from passing for the typical link.
 * The weights are then cautious: they keep their priors, and every disagreement counts in full.
 */
final class Weights {
  /** How many pairs the priors are worth, which is what small sources go by. */
  static final double PRIOR_PAIRS = 5;

  /** Values go missing together, so a gap counts only in part. */
  private static final double GAP = 0.5;

  private static final Agreement[] AGREEMENTS = Agreement.values();

  private final Table table;
  private final Dependence dependence;
  private final boolean cautious;
  private final double[][] byChance;
  private final double[][] weights;

  // Room for scoring one pair.
  private final long[] order;
  private final int[] agreed;

  Weights(Table table, Comparisons randomPairs, Dependence dependence, boolean cautious) {
    this.cautious = cautious;
    this.table = table;
    this.dependence = dependence;
    byChance = tally(randomPairs, pair -> 1);
    weights = new double[table.columns()][AGREEMENTS.length];
    order = new long[table.columns()];
    agreed = new int[table.columns()];
  }

  private double[][] tally(Comparisons pairs, IntToDoubleFunction share) {
    double[][] counts = new double[table.columns()][AGREEMENTS.length];
    for (int pair = 0; pair < pairs.size(); pair++) {
      double amount = share.applyAsDouble(pair);
      for (int at = pairs.start(pair); at < pairs.end(pair); at++) {
        counts[pairs.column(at)][pairs.agreement(at).ordinal()] += amount;
      }
    }
    return counts;
  }

  /** Learns from the candidates, each as far as it is believed to be a link. */
  void learn(Comparisons candidates, double[] beliefs) {
    dependence.learn(beliefs);
    double[][] ifSame = tally(candidates, pair -> cautious ? 0 : beliefs[pair]);
    for (int column = 0; column < weights.length; column++) {
      for (Agreement agreement : AGREEMENTS) {
        double ratio =
            agreement.isOneSided()
                ? ratioWhenMissing(column, agreement, ifSame[column])
                : ratio(agreement, ifSame[column], byChance[column]);
        // Neither a difference nor a gap may speak for a link.
        boolean onlyAgainst = agreement.isOneSided() || agreement == Agreement.DIFFERENT;
        weights[column][agreement.ordinal()] =
            Math.log(onlyAgainst ? Math.min(1, ratio) : ratio) * (agreement.isOneSided() ? GAP : 1);
      }
    }
  }

  private static double ratio(Agreement agreement, double[] ifSame, double[] byChance) {
    int index = agreement.ordinal();
    double likelihood = rate(ifSame[index], twoSided(ifSame), agreement.priorIfSame);
    return agreement.sharesValue()
        ? likelihood
        : likelihood / rate(byChance[index], twoSided(byChance), agreement.priorByChance);
  }

  private double ratioWhenMissing(int column, Agreement agreement, double[] ifSame) {
    int lacking = table.hasTwoSides() && agreement == Agreement.ONLY_FIRST ? 1 : 0;
    double chance = 1 - (table.filled(column, lacking) + 0.5) / (table.rows(lacking) + 1);
    double count = ifSame[agreement.ordinal()];
    return rate(count, count + twoSided(ifSame), chance) / chance;
  }

  private static double twoSided(double[] counts) {
    return Arrays.stream(counts, 0, Agreement.ONLY_FIRST.ordinal()).sum();
  }

  private static double rate(double count, double total, double prior) {
    return (count + PRIOR_PAIRS * prior) / (total + PRIOR_PAIRS);
  }

  /** The evidence for a link, in nats. */
  double score(Comparisons pairs, int pair) {
    int start = pairs.start(pair);
    int outcomes = pairs.end(pair) - start;
    for (int i = 0; i < outcomes; i++) {
      order[i] = (long) Float.floatToIntBits((float) Math.abs(alone(pairs, start + i))) << 32 | i;
    }
    Arrays.sort(order, 0, outcomes);
    int agreements = 0;
    int disagreements = 0;
    double score = 0;
    for (int rank = outcomes - 1; rank >= 0; rank--) {
      int at = start + (int) order[rank];
      double weight = alone(pairs, at);
      if (weight > 0) {
        score += Math.min(weight, leftBy(agreements, pairs.column(at), pairs.agreement(at)));
        score += agreements == 0 && !cautious ? presence(pairs, at) : 0;
        agreed[agreements++] = pairs.column(at);
      } else {
        score += cautious ? weight : weight / Math.sqrt(++disagreements);
      }
    }
    return score;
  }

  private double alone(Comparisons pairs, int at) {
    return weights[pairs.column(at)][pairs.agreement(at).ordinal()] + pairs.surprise(at);
  }

  /** To share a value, a row must first have the property, which is as rare as its kind of row. */
  private double presence(Comparisons pairs, int at) {
    double filled = table.filled(pairs.column(at), 0) + table.filled(pairs.column(at), 1);
    return pairs.agreement(at).sharesValue() ? Math.log(table.rows / filled) : 0;
  }

  /** The most that an agreement can add to the stronger ones. */
  private double leftBy(int stronger, int column, Agreement agreement) {
    double surprise = Double.POSITIVE_INFINITY;
    for (int i = 0; i < stronger; i++) {
      surprise = Math.min(surprise, dependence.surprise(column, agreed[i]));
    }
    double likelihood = agreement.sharesValue() ? weights[column][agreement.ordinal()] : 0;
    return Math.max(0, likelihood + surprise);
  }
}
