package org.kd2r.linking.suggest;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.kd2r.facts.Cancellation;
import org.kd2r.facts.IntList;
import org.kd2r.linking.graph.LinkGraph;
import org.kd2r.linking.graph.Nodes;

/**
 * A population as rows of tokens, and tokens as lists of rows. A token is a value in a column, and
 * a column is a property that can tell something. Rows of the first source come first.
 */
final class Table {
  final Population population;
  final int rows;
  final int firstRows;

  private final IntList columnProperties = new IntList();
  private final IntList tokenColumns = new IntList();
  private final IntList tokenValues = new IntList();

  /** For each column, how many rows of each side have a value. */
  private final IntList filled = new IntList();

  private final int[] rowStarts;
  private final int[] rowTokens;

  /** Token t's rows of side s start at 2t + s. */
  private final int[] holderStarts;

  private final int[] holders;

  /**
   * Reads the table.
   *
   * @param identity gives one node for values known to be the same, and {@link Nodes#NONE} for a
   *     value that cannot be compared
   * @param scratch zeros, one for each node, and left so
   */
  Table(LinkGraph graph, Population population, IntUnaryOperator identity, int[] scratch) {
    this.population = population;
    rows = population.members.length;
    firstRows = population.firstCount;
    IntList cells = new IntList();
    IntList[] byProperty = readCells(graph, identity);
    for (int property = 0; property < byProperty.length; property++) {
      if (byProperty[property] != null) {
        addColumn(property, byProperty[property], cells, scratch);
        byProperty[property] = null;
      }
    }
    rowStarts = new int[rows + 1];
    holderStarts = new int[2 * tokens() + 1];
    rowTokens = new int[cells.size() / 2];
    holders = new int[rowTokens.length];
    index(cells);
  }

  /** For each property, its pairs of a row and a value. */
  private IntList[] readCells(LinkGraph graph, IntUnaryOperator identity) {
    IntList[] byProperty = new IntList[graph.vocabulary().size()];
    for (int row = 0; row < rows; row++) {
      Cancellation.checkAt(row);
      int node = population.members[row];
      for (int at = graph.start(node); at < graph.end(node); at++) {
        int value =
            graph.targetAt(at) == node ? Nodes.NONE : identity.applyAsInt(graph.targetAt(at));
        if (value != Nodes.NONE) {
          int property = graph.propertyAt(at);
          if (byProperty[property] == null) {
            byProperty[property] = new IntList();
          }
          byProperty[property].add(row);
          byProperty[property].add(value);
        }
      }
    }
    return byProperty;
  }

  private void addColumn(int property, IntList read, IntList cells, int[] scratch) {
    int firstRow = read.get(0);
    int lastRow = read.get(read.size() - 2);
    if (hasTwoSides() ? side(firstRow) == side(lastRow) : firstRow == lastRow) {
      return;
    }
    int firstToken = tokens();
    int[] count = new int[2];
    IntList lastHolders = new IntList();
    for (int at = 0; at < read.size(); at += 2) {
      int row = read.get(at);
      int value = read.get(at + 1);
      count[side(row)] += at == 0 || read.get(at - 2) != row ? 1 : 0;
      if (scratch[value] == 0) {
        tokenColumns.add(columns());
        tokenValues.add(value);
        lastHolders.add(-1);
        scratch[value] = tokens();
      }
      int token = scratch[value] - 1;
      if (lastHolders.get(token - firstToken) != row) {
        lastHolders.set(token - firstToken, row);
        cells.add(row);
        cells.add(token);
      }
    }
    for (int token = firstToken; token < tokens(); token++) {
      scratch[value(token)] = 0;
    }
    columnProperties.add(property);
    filled.addAll(count);
  }

  private void index(IntList cells) {
    for (int at = 0; at < cells.size(); at += 2) {
      rowStarts[cells.get(at)]++;
      holderStarts[2 * cells.get(at + 1) + side(cells.get(at))]++;
    }
    Arrays.parallelPrefix(rowStarts, Integer::sum);
    Arrays.parallelPrefix(holderStarts, Integer::sum);
    for (int at = cells.size() - 2; at >= 0; at -= 2) {
      int row = cells.get(at);
      int token = cells.get(at + 1);
      rowTokens[--rowStarts[row]] = token;
      holders[--holderStarts[2 * token + side(row)]] = row;
    }
    for (int row = 0; row < rows; row++) {
      Arrays.sort(rowTokens, start(row), end(row));
    }
  }

  boolean hasTwoSides() {
    return firstRows < rows;
  }

  int side(int row) {
    return row < firstRows ? 0 : 1;
  }

  /** The side on which a row's partners are: with one source, its own. */
  int otherSide(int row) {
    return hasTwoSides() ? 1 - side(row) : 0;
  }

  int rows(int side) {
    return side == 0 ? firstRows : rows - firstRows;
  }

  int node(int row) {
    return population.members[row];
  }

  int columns() {
    return columnProperties.size();
  }

  int property(int column) {
    return columnProperties.get(column);
  }

  /** How many rows of a side have a value in a column. */
  int filled(int column, int side) {
    return filled.get(2 * column + side);
  }

  int tokens() {
    return tokenValues.size();
  }

  int column(int token) {
    return tokenColumns.get(token);
  }

  int value(int token) {
    return tokenValues.get(token);
  }

  /** Where a row's tokens start. They are ascending, and so are their columns. */
  int start(int row) {
    return rowStarts[row];
  }

  int end(int row) {
    return rowStarts[row + 1];
  }

  int tokenAt(int position) {
    return rowTokens[position];
  }

  boolean has(int row, int token) {
    return Arrays.binarySearch(rowTokens, start(row), end(row), token) >= 0;
  }

  /** How many rows of a side have a token. */
  int count(int token, int side) {
    return holderStarts[2 * token + side + 1] - holderStarts[2 * token + side];
  }

  int holder(int token, int side, int index) {
    return holders[holderStarts[2 * token + side] + index];
  }
}
