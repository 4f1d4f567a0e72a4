package org.kd2r.facts;

import java.util.ArrayList;
import java.util.List;

/** Triples of ids as they were read, in chunks so that growing copies nothing. */
final class TripleLog {
  private static final int LARGEST_CHUNK = 3 << 14;

  /** Receives triples. */
  @FunctionalInterface
  interface Visitor {
    void visit(int subject, int property, int value);
  }

  private final List<int[]> full = new ArrayList<>();
  private int[] chunk = new int[3 << 2];
  private int used;

  void add(int subject, int property, int value) {
    if (used == chunk.length) {
      full.add(chunk);
      chunk = new int[Math.min(2 * used, LARGEST_CHUNK)];
      used = 0;
    }
    chunk[used++] = subject;
    chunk[used++] = property;
    chunk[used++] = value;
  }

  void forEach(Visitor visitor) {
    for (int[] triples : full) {
      replay(triples, triples.length, visitor);
    }
    replay(chunk, used, visitor);
  }

  private static void replay(int[] triples, int end, Visitor visitor) {
    Cancellation.check();
    for (int at = 0; at < end; at += 3) {
      visitor.visit(triples[at], triples[at + 1], triples[at + 2]);
    }
  }
}
