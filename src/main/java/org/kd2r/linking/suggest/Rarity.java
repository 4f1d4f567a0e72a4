package org.kd2r.linking.suggest;

import org.kd2r.linking.graph.UniqueNames;

/**
 * The chance that an unrelated individual has a given value. It is judged from the holders other
 * than the pair at hand, in the sources without copies if there are any. A value with no other
 * holder gets the rate at which its property's values recur at all, after Good and Turing: this is
 * what makes a key's value strong evidence.
 */
final class Rarity {
  private final Table table;
  private final int fromSide;
  private final int toSide;
  private final double[] recurrence;
  private final int[] filled;

  Rarity(Table table, UniqueNames uniqueNames) {
    this.table = table;
    fromSide = uniqueNames == UniqueNames.SECOND ? 1 : 0;
    toSide = uniqueNames == UniqueNames.FIRST ? 0 : 1;
    recurrence = new double[table.columns()];
    filled = new int[table.columns()];
    double[] values = new double[table.columns()];
    for (int side = fromSide; side <= toSide; side++) {
      for (int token = 0; token < table.tokens(); token++) {
        int count = table.count(token, side);
        values[table.column(token)] += count == 1 ? 1 : 0;
        recurrence[table.column(token)] += count == 2 ? 2 : 0;
      }
      for (int column = 0; column < filled.length; column++) {
        filled[column] += table.filled(column, side);
      }
    }
    for (int column = 0; column < filled.length; column++) {
      recurrence[column] = Math.min(1, (recurrence[column] + 1) / (values[column] + 2));
    }
  }

  /** The surprise, in nats, that two unrelated individuals with values should share this token. */
  double surprise(int token) {
    int others = fromSide == toSide ? -1 : -2;
    for (int side = fromSide; side <= toSide; side++) {
      others += table.count(token, side);
    }
    int column = table.column(token);
    return Math.log(filled[column] / (Math.max(0, others) + recurrence[column]));
  }
}
