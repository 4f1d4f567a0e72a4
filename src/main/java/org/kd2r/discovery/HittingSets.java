package org.kd2r.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kd2r.facts.IntList;

/**
 * Enumerates the minimal sets that lie within no known non key, and finds non keys on demand.
 *
 * <p>The enumeration is MMCS (Murakami and Uno, 2014), read on non keys instead of their
 * complements: a node branches on the columns outside one non key that still covers its path, and a
 * path stays minimal while each of its columns has a <em>witness</em>, a non key that covers all
 * the others. An uncovered path is checked against the data. If it fails it is grown into a new
 * maximal non key and the search goes on from there, as in HPIValid (Birnick et al., PVLDB 2020).
 *
 * <p>A child may use its earlier siblings' columns but not the later ones'. Subsets thus come
 * before their supersets, which is why pruning on the non keys known so far loses no key.
 */
final class HittingSets {
  private final KeyProblem problem;
  private final ClassContext context;
  private final List<PropertySet> nonKeys;
  private final boolean keepsKeys;
  private final boolean stopsOnOverflow;
  private final int sizeBound;
  private final int words;
  private final int[] path;
  private final List<Node> nodes = new ArrayList<>();
  private boolean cutBySize;
  private boolean skippedNonKeys;

  private HittingSets(
      KeyProblem problem, boolean keepsKeys, boolean stopsOnOverflow, int sizeBound) {
    this.problem = problem;
    this.context = problem.context;
    this.nonKeys = problem.nonKeys;
    this.keepsKeys = keepsKeys;
    this.stopsOnOverflow = stopsOnOverflow;
    this.sizeBound = sizeBound;
    this.words = (context.width() + 63) >>> 6;
    this.path = new int[context.width()];
  }

  /** Finds the wanted keys, and throws {@link LimitReached} as soon as they are too many. */
  static HittingSets untilOverflow(KeyProblem problem) {
    return new HittingSets(problem, true, true, Integer.MAX_VALUE);
  }

  static HittingSets upToSize(KeyProblem problem, int size) {
    return new HittingSets(problem, true, false, size);
  }

  /** Ignores the filters and keeps no keys. */
  static HittingSets forNonKeys(KeyProblem problem) {
    return new HittingSets(problem, false, false, Integer.MAX_VALUE);
  }

  boolean wasCutBySize() {
    return cutBySize;
  }

  /** Whether the filters pruned nothing that could hold a non key. */
  boolean sawAllNonKeys() {
    return !skippedNonKeys;
  }

  void run() {
    if (nonKeys.isEmpty()) {
      problem.learnNonKey(path, 0);
    }
    Node root = node(0);
    root.candidates = PropertySet.all(context.width()).toWords();
    for (int nonKey = 0; nonKey < nonKeys.size(); nonKey++) {
      root.cover(nonKey);
    }
    branch(0);
  }

  private Node node(int depth) {
    if (nodes.size() == depth) {
      nodes.add(new Node(depth));
    }
    return nodes.get(depth);
  }

  private void branch(int depth) {
    Node node = nodes.get(depth);
    PropertySet pivot = node.tightestCover();
    for (int i = 0; i < words; i++) {
      node.branches[i] = node.candidates[i] & ~pivot.word(i);
      node.candidates[i] &= pivot.word(i);
    }
    for (int i = 0; i < words; i++) {
      for (long bits = node.branches[i]; bits != 0; bits &= bits - 1) {
        int column = i << 6 | Long.numberOfTrailingZeros(bits);
        path[depth] = column;
        if (visit(depth + 1)) {
          PropertySet.add(node.candidates, column);
        }
      }
    }
  }

  /** Returns whether supersets of the path are of any interest. */
  private boolean visit(int size) {
    context.budget.spend(words);
    int support = context.support.of(path, size);
    if (!admits(size, support)) {
      return false;
    }
    context.statistics.countNode();
    if (!PropertySet.contains(nodes.get(size - 1).covered, path[size - 1])) {
      if (validate(size, support)) {
        return false;
      }
      problem.learnNonKey(path, size);
      for (int depth = 0; depth < size; depth++) {
        nodes.get(depth).cover(nonKeys.size() - 1);
      }
    }
    if (!admits(size + 1, support)) {
      return false;
    }
    if (node(size).descendFrom(nodes.get(size - 1), path[size - 1])) {
      branch(size);
    }
    return true;
  }

  private boolean admits(int size, int support) {
    boolean mayFail = support >= problem.leastNonKeySupport();
    if (!keepsKeys) {
      return mayFail;
    }
    if (!problem.pool.admits(size, support)) {
      skippedNonKeys |= mayFail && size <= context.width();
      return false;
    }
    cutBySize |= size > sizeBound;
    return size <= sizeBound;
  }

  private boolean validate(int size, int support) {
    PropertySet set = PropertySet.of(path, size, context.width());
    if (!stopsOnOverflow && problem.pool.get(set) != null) {
      return true;
    }
    boolean nothingToCompare = support < 2 && problem.failure == KeyProblem.Failure.COLLISIONS;
    int exceptions = nothingToCompare ? 0 : problem.exceptions(set, path, problem.allowed);
    if (exceptions > problem.allowed) {
      return false;
    }
    if (keepsKeys) {
      problem.pool.add(new Candidate(set, support, exceptions));
      if (stopsOnOverflow && problem.pool.hasOverflowed()) {
        throw new LimitReached(context.overflow());
      }
    }
    return true;
  }

  /** The state at one depth, reused by all paths of that length. Non keys go by their index. */
  private final class Node {
    /** The non keys that contain the path, and their union. */
    private final IntList covers = new IntList();

    private final long[] covered = new long[words];

    /** For each column of the path, the non keys that contain all of the path but it. */
    private final IntList[] witnesses;

    private final long[] branches = new long[words];
    private final long[] scratch = new long[words];
    private long[] candidates = new long[words];

    Node(int depth) {
      witnesses = new IntList[depth];
      Arrays.setAll(witnesses, position -> new IntList());
    }

    void cover(int nonKey) {
      covers.add(nonKey);
      addTo(covered, nonKey);
    }

    private void addTo(long[] union, int nonKey) {
      PropertySet set = nonKeys.get(nonKey);
      for (int i = 0; i < words; i++) {
        union[i] |= set.word(i);
      }
    }

    /** Becomes the parent's child for a column. Returns whether any column can still be added. */
    boolean descendFrom(Node parent, int column) {
      System.arraycopy(parent.candidates, 0, candidates, 0, words);
      for (int position = witnesses.length - 2; position >= 0; position--) {
        select(parent.witnesses[position], column, true, witnesses[position]);
        if (!keepCandidatesWithin(witnesses[position])) {
          return false;
        }
      }
      IntList own = witnesses[witnesses.length - 1];
      select(parent.covers, column, false, own);
      if (!keepCandidatesWithin(own)) {
        return false;
      }
      select(parent.covers, column, true, covers);
      unite(covers, covered);
      return true;
    }

    private void select(IntList from, int column, boolean containing, IntList out) {
      context.budget.spend(from.size());
      out.clear();
      for (int i = 0; i < from.size(); i++) {
        if (nonKeys.get(from.get(i)).contains(column) == containing) {
          out.add(from.get(i));
        }
      }
    }

    private void unite(IntList sets, long[] union) {
      Arrays.fill(union, 0);
      for (int i = 0; i < sets.size(); i++) {
        addTo(union, sets.get(i));
      }
    }

    /** A column that none of these witnesses has would leave their column without one. */
    private boolean keepCandidatesWithin(IntList own) {
      unite(own, scratch);
      long any = 0;
      for (int i = 0; i < words; i++) {
        candidates[i] &= scratch[i];
        any |= candidates[i];
      }
      return any != 0;
    }

    /** The cover that leaves the fewest candidates outside. */
    PropertySet tightestCover() {
      PropertySet best = nonKeys.get(covers.get(0));
      int fewest = Integer.MAX_VALUE;
      for (int at = 0; at < covers.size() && fewest > 0; at++) {
        PropertySet cover = nonKeys.get(covers.get(at));
        int outside = 0;
        for (int i = 0; i < words; i++) {
          outside += Long.bitCount(candidates[i] & ~cover.word(i));
        }
        if (outside < fewest) {
          fewest = outside;
          best = cover;
        }
      }
      return best;
    }
  }
}
