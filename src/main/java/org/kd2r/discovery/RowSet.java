package org.kd2r.discovery;

/** A bitmap of rows, added in order, that tells in constant time how many come before one. */
final class RowSet {
  private final long[] words;

  /** Valid for the words that hold a row. */
  private final int[] before;

  private int size;

  RowSet(int rows) {
    words = new long[(rows + 63) >>> 6];
    before = new int[words.length];
  }

  void add(int row) {
    if (words[row >>> 6] == 0) {
      before[row >>> 6] = size;
    }
    words[row >>> 6] |= 1L << row;
    size++;
  }

  boolean contains(int row) {
    return (words[row >>> 6] & 1L << row) != 0;
  }

  /** The position of a row that is in the set. */
  int indexOf(int row) {
    return before[row >>> 6] + Long.bitCount(words[row >>> 6] & ((1L << row) - 1));
  }

  int size() {
    return size;
  }

  long word(int index) {
    return words[index];
  }

  int[] toArray() {
    int[] rows = new int[size];
    int at = 0;
    for (int index = 0; index < words.length; index++) {
      for (long bits = words[index]; bits != 0; bits &= bits - 1) {
        rows[at++] = index << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return rows;
  }
}
