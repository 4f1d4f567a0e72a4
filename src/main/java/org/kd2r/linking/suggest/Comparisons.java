package org.kd2r.linking.suggest;

import org.kd2r.facts.IntList;

/** Pairs of rows compared column by column, each outcome packed into an int. */
final class Comparisons {
  private static final Agreement[] AGREEMENTS = Agreement.values();
  private static final double CLOSE = 0.75;
  private static final double SIMILAR = 0.5;

  /** Likeness is quadratic in the number of values, so only so many of each row are tried. */
  private static final int MOST_VALUES = 8;

  /** Values of one property come together, so those after the rarest count only in part. */
  private static final double FURTHER_VALUES = 0.3;

  private static final int STEPS_PER_NAT = 16;
  private static final int SURPRISE_BITS = 10;
  private static final int COLUMN_SHIFT = SURPRISE_BITS + 3;

  private final Table table;
  private final Rarity rarity;
  private final Likeness likeness;
  private final IntList outcomes = new IntList();
  private final IntList starts = new IntList();

  Comparisons(Table table, Rarity rarity, Likeness likeness) {
    this.table = table;
    this.rarity = rarity;
    this.likeness = likeness;
    starts.add(0);
  }

  int size() {
    return starts.size() - 1;
  }

  int start(int pair) {
    return starts.get(pair);
  }

  int end(int pair) {
    return starts.get(pair + 1);
  }

  int column(int position) {
    return outcomes.get(position) >>> COLUMN_SHIFT;
  }

  Agreement agreement(int position) {
    return AGREEMENTS[outcomes.get(position) >>> SURPRISE_BITS & 7];
  }

  /** How unlikely the shared values are by chance, in nats. */
  double surprise(int position) {
    return (double) (outcomes.get(position) & (1 << SURPRISE_BITS) - 1) / STEPS_PER_NAT;
  }

  void add(int firstRow, int secondRow) {
    int first = table.start(firstRow);
    int second = table.start(secondRow);
    while (first < table.end(firstRow) || second < table.end(secondRow)) {
      int column = Math.min(columnAt(firstRow, first), columnAt(secondRow, second));
      int firstEnd = endOfColumn(firstRow, first, column);
      int secondEnd = endOfColumn(secondRow, second, column);
      if (first == firstEnd || second == secondEnd) {
        record(column, first == firstEnd ? Agreement.ONLY_SECOND : Agreement.ONLY_FIRST, 0);
      } else {
        compare(column, first, firstEnd, second, secondEnd);
      }
      first = firstEnd;
      second = secondEnd;
    }
    starts.add(outcomes.size());
  }

  private int columnAt(int row, int position) {
    return position < table.end(row) ? table.column(table.tokenAt(position)) : Integer.MAX_VALUE;
  }

  private int endOfColumn(int row, int position, int column) {
    int end = position;
    while (columnAt(row, end) == column) {
      end++;
    }
    return end;
  }

  private void compare(int column, int first, int firstEnd, int second, int secondEnd) {
    int shared = 0;
    double greatest = 0;
    double total = 0;
    for (int i = first, j = second; i < firstEnd && j < secondEnd; ) {
      int order = Integer.compare(table.tokenAt(i), table.tokenAt(j));
      if (order == 0) {
        double surprise = rarity.surprise(table.tokenAt(i));
        shared++;
        total += surprise;
        greatest = Math.max(greatest, surprise);
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    int union = firstEnd - first + secondEnd - second - shared;
    if (shared == 0) {
      record(column, closest(first, firstEnd, second, secondEnd), 0);
    } else {
      Agreement partial = 2 * shared >= union ? Agreement.MOSTLY_SHARED : Agreement.PARTLY_SHARED;
      record(
          column,
          shared == union ? Agreement.EQUAL : partial,
          greatest + FURTHER_VALUES * (total - greatest));
    }
  }

  private Agreement closest(int first, int firstEnd, int second, int secondEnd) {
    double best = 0;
    for (int i = first; i < Math.min(firstEnd, first + MOST_VALUES); i++) {
      for (int j = second; j < Math.min(secondEnd, second + MOST_VALUES); j++) {
        best = Math.max(best, likeness.of(table.tokenAt(i), table.tokenAt(j)));
      }
    }
    if (best >= CLOSE) {
      return Agreement.CLOSE;
    }
    return best >= SIMILAR ? Agreement.SIMILAR : Agreement.DIFFERENT;
  }

  private void record(int column, Agreement agreement, double surprise) {
    int steps = (int) Math.min((1 << SURPRISE_BITS) - 1, Math.round(surprise * STEPS_PER_NAT));
    outcomes.add(column << COLUMN_SHIFT | agreement.ordinal() << SURPRISE_BITS | steps);
  }
}
