package org.kd2r.linking.suggest;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.kd2r.facts.IntList;
import org.kd2r.linking.graph.UniqueNames;

/**
 * How much one column's agreement gives away of another's. Two neighbours share a postcode and
 * therefore a city, so the city adds nothing. It is measured on sampled pairs of one source that
 * share a value: what a property set is worth is how well it discriminates there.
 *
 * <p>The pairs must be unrelated, so they come from the sources with unique names. Where there is
 * none, a pair counts as far as it looks like no copy: it is not believed to be one, it differs
 * somewhere, and a third individual has the shared value too.
 */
final class Dependence {
  private static final int DRAWS_PER_ROW = 20;
  private static final int MOST_DRAWS = 200_000;
  private static final int PAIRS_PER_COLUMN = 500;

  private final Table table;
  private final Comparisons sample;
  private final boolean mayBeCopies;

  /** For each sampled pair, its place among the candidates, or a negative number. */
  private final IntList candidates = new IntList();

  private final IntList[] pairsByColumn;
  private final float[][] surprises;

  /** {@code candidate} finds a pair of rows among the candidates, which may be copies. */
  Dependence(Table table, UniqueNames uniqueNames, Comparisons empty, IntBinaryOperator candidate) {
    this.table = table;
    sample = empty;
    mayBeCopies = uniqueNames == UniqueNames.NONE;
    surprises = new float[table.columns()][0];
    pairsByColumn = new IntList[table.columns()];
    Arrays.setAll(pairsByColumn, column -> new IntList());
    Random random = new Random(0);
    for (long draw = Math.min(MOST_DRAWS, (long) DRAWS_PER_ROW * table.rows); draw > 0; draw--) {
      int row = random.nextInt(table.rows);
      if (table.start(row) < table.end(row)) {
        int token =
            table.tokenAt(table.start(row) + random.nextInt(table.end(row) - table.start(row)));
        int side = table.side(row);
        int other = table.holder(token, side, random.nextInt(table.count(token, side)));
        IntList pairs = pairsByColumn[table.column(token)];
        boolean usable = mayBeCopies ? table.count(token, side) > 2 : uniqueNames.holdsIn(side);
        if (usable && other != row && pairs.size() < PAIRS_PER_COLUMN) {
          pairs.add(sample.size());
          sample.add(row, other);
          candidates.add(candidate.applyAsInt(row, other));
        }
      }
    }
  }

  /** Measures anew, given the beliefs in the candidates. */
  void learn(double[] beliefs) {
    for (int given = 0; given < surprises.length; given++) {
      if (pairsByColumn[given].isEmpty()) {
        continue;
      }
      double[] compared = new double[table.columns()];
      double[] agreeing = new double[table.columns()];
      for (int pair : pairsByColumn[given].toArray()) {
        double unrelated = mayBeCopies ? unrelatedness(pair, beliefs) : 1;
        for (int at = sample.start(pair); at < sample.end(pair); at++) {
          compared[sample.column(at)] += sample.agreement(at).isOneSided() ? 0 : 1;
          agreeing[sample.column(at)] += sample.agreement(at).sharesValue() ? unrelated : 0;
        }
      }
      surprises[given] = new float[table.columns()];
      for (int column = 0; column < compared.length; column++) {
        double rate = agreeing[column] / (compared[column] + Weights.PRIOR_PAIRS);
        surprises[given][column] = (float) -Math.log(rate);
      }
    }
  }

  private double unrelatedness(int pair, double[] beliefs) {
    int compared = 0;
    int differing = 0;
    for (int at = sample.start(pair); at < sample.end(pair); at++) {
      Agreement agreement = sample.agreement(at);
      compared += agreement.isOneSided() ? 0 : 1;
      differing += agreement == Agreement.SIMILAR || agreement == Agreement.DIFFERENT ? 1 : 0;
    }
    double belief = candidates.get(pair) < 0 ? 0 : beliefs[candidates.get(pair)];
    return (1 - belief) * Math.pow(Math.min(1, 2.0 * differing / compared), 2);
  }

  /** The surprise that an unrelated pair agrees on a column, given that it agrees on another. */
  double surprise(int column, int given) {
    return surprises[given].length == 0 ? Double.POSITIVE_INFINITY : surprises[given][column];
  }
}
