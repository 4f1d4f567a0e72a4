package org.kd2r.linking.suggest;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.kd2r.facts.Cancellation;
import org.kd2r.facts.IntList;
import org.kd2r.linking.graph.UniqueNames;

/**
 * Finds the pairs of rows that deserve a comparison. Each row follows its rarest tokens to the rows
 * that share them, and keeps the few that share the most information with it.
 */
final class Candidates {
  /** The partners kept for a row that can have only one, and for one that can have copies. */
  private static final int FEW = 5;

  static final int MANY = 50;

  /** A partner must share this much of what the best one shares. */
  private static final double LEAST_SHARE = 0.3;

  /** The most holders that one row visits. */
  private static final int MOST_VISITS = 3_000;

  /** All rows together make about this many visits before each settles for a clear leader. */
  private static final int FREE_VISITS = 30_000_000;

  private final Table table;
  private final float[] shared;
  private final IntList touched = new IntList();
  private final LongStream.Builder pairs = LongStream.builder();
  private final int freeVisits;

  private Candidates(Table table) {
    this.table = table;
    shared = new float[table.rows];
    freeVisits = FREE_VISITS / table.rows;
  }

  /** The distinct {@linkplain #pair pairs}, ascending. */
  static long[] of(Table table, UniqueNames uniqueNames) {
    Candidates candidates = new Candidates(table);
    for (int row = 0; row < table.rows; row++) {
      Cancellation.checkAt(row);
      candidates.visit(row);
      candidates.keepBest(row, uniqueNames == UniqueNames.NONE ? MANY : FEW);
    }
    long[] pairs = candidates.pairs.build().toArray();
    Arrays.sort(pairs);
    int distinct = 0;
    for (long pair : pairs) {
      if (distinct == 0 || pairs[distinct - 1] != pair) {
        pairs[distinct++] = pair;
      }
    }
    return Arrays.copyOf(pairs, distinct);
  }

  static long pair(int row, int other) {
    return (long) Math.min(row, other) << 32 | Math.max(row, other);
  }

  static int first(long pair) {
    return (int) (pair >>> 32);
  }

  static int second(long pair) {
    return (int) pair;
  }

  private void visit(int row) {
    int side = table.otherSide(row);
    long[] byRarity = new long[table.end(row) - table.start(row)];
    for (int i = 0; i < byRarity.length; i++) {
      int token = table.tokenAt(table.start(row) + i);
      byRarity[i] = (long) table.count(token, side) << 32 | token;
    }
    Arrays.sort(byRarity);
    float singlesOut = (float) Math.log1p(table.rows(side) / 2.0);
    float best = 0;
    long visits = 0;
    for (long entry : byRarity) {
      int count = (int) (entry >>> 32);
      visits += count;
      if (visits > MOST_VISITS || (visits > freeVisits && best >= singlesOut)) {
        return;
      }
      float information = (float) Math.log1p((double) table.rows(side) / count);
      for (int i = 0; i < count; i++) {
        int other = table.holder((int) entry, side, i);
        if (other != row) {
          if (shared[other] == 0) {
            touched.add(other);
          }
          shared[other] += information;
          best = Math.max(best, shared[other]);
        }
      }
    }
  }

  private void keepBest(int row, int most) {
    float best = 0;
    for (int i = 0; i < touched.size(); i++) {
      best = Math.max(best, shared[touched.get(i)]);
    }
    // The bits of a positive float sort as it does. The least of the kept stays in front.
    long[] kept = new long[Math.min(most, touched.size())];
    for (int i = 0; i < touched.size(); i++) {
      int other = touched.get(i);
      long entry = (long) Float.floatToIntBits(shared[other]) << 32 | other;
      if (shared[other] >= best * LEAST_SHARE && entry > kept[0]) {
        int at = -Arrays.binarySearch(kept, entry) - 2;
        System.arraycopy(kept, 1, kept, 0, at);
        kept[at] = entry;
      }
      shared[other] = 0;
    }
    touched.clear();
    for (long entry : kept) {
      if (entry != 0) {
        pairs.add(pair(row, (int) entry));
      }
    }
  }
}
