package org.kd2r.linking.suggest;

import java.util.BitSet;
import org.kd2r.linking.graph.Nodes;
import org.kd2r.linking.graph.Spelling;

/**
 * How alike two unequal literals are: Dice's coefficient of their letter pairs, which are hashed
 * into 128 bits on first use. Decimals that differ only by rounding are alike too.
 */
final class Likeness {
  private static final double ROUNDING = 1e-3;

  private final Table table;
  private final Nodes nodes;
  private final long[] sketches;
  private final float[] decimals;
  private final BitSet sketched = new BitSet();

  Likeness(Table table, Nodes nodes) {
    this.table = table;
    this.nodes = nodes;
    sketches = new long[2 * table.tokens()];
    decimals = new float[table.tokens()];
  }

  /** From 0 to 1, for two tokens. */
  double of(int first, int second) {
    sketch(first);
    sketch(second);
    if (Math.abs(decimals[first] - decimals[second]) < ROUNDING * Math.abs(decimals[first])) {
      return 1;
    }
    int common = 0;
    int total = 0;
    for (int word = 0; word < 2; word++) {
      long one = sketches[2 * first + word];
      long other = sketches[2 * second + word];
      common += Long.bitCount(one & other);
      total += Long.bitCount(one) + Long.bitCount(other);
    }
    return common == 0 ? 0 : 2.0 * common / total;
  }

  private void sketch(int token) {
    if (sketched.get(token)) {
      return;
    }
    sketched.set(token);
    if (nodes.isLiteral(table.value(token))) {
      String text = Spelling.plain(nodes.text(table.value(token)));
      if (text.contains(".") && Spelling.isNumber(text)) {
        decimals[token] = Float.parseFloat(text);
      }
      int previous = 0;
      for (int at = 0; at <= text.length(); at++) {
        int letter = at < text.length() ? text.charAt(at) : 0;
        int bit = (int) (((previous * 65_599L + letter) * 0x9E3779B97F4A7C15L) >>> 57);
        sketches[2 * token + bit / Long.SIZE] |= 1L << bit;
        previous = letter;
      }
    }
  }
}
