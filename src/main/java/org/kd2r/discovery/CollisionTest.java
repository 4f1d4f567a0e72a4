package org.kd2r.discovery;

import java.util.ArrayList;
import java.util.List;

/** The test for {@code s}, {@code sf} and {@code f}: refines groups of colliding rows, lazily. */
final class CollisionTest implements KeyTest {
  /** How much larger than twice their parents' the kept groups of one level may be. */
  static final int GROWTH_CAP = 1 << 22;

  private final List<CollisionColumn> columns;
  private final Splitter splitter;
  private final CollisionWalk walk;
  private final ExceptionCounter counter;

  /** Level d holds the groups for the first d columns of the last path, up to {@link #depth}. */
  private final List<Groups> levels = new ArrayList<>();

  private final int[] cachedPath;
  private int depth;

  /** The column that made the groups of the deepest level too large, so as not to try again. */
  private int overflowed = -1;

  /** The columns that the groups at hand have yet to be refined by. */
  private final List<CollisionColumn> pending = new ArrayList<>();

  private final Groups[] growing = {new Groups(), new Groups()};

  CollisionTest(Members members, List<CollisionColumn> columns, Budget budget, int growthCap) {
    this.columns = columns;
    this.splitter = new Splitter(budget, growthCap);
    this.walk = new CollisionWalk(splitter, budget);
    this.counter = new ExceptionCounter(members.size());
    this.cachedPath = new int[columns.size()];
    levels.add(members.bySource());
  }

  @Override
  public int exceptions(int[] path, int size, int most) {
    // The last column is walked and not kept: most leaves have no children.
    return count(descend(path, size, size - 1), most);
  }

  /** How many groups collide on a path. Their columns must not overlap. */
  int groups(int[] path, int size) {
    return descend(path, size, size).count();
  }

  /** Hands the groups that collide on a path to a visitor. */
  void visit(int[] path, int size, CollisionWalk.Visitor visitor) {
    walk.walk(descend(path, size, size), pending, visitor);
  }

  @Override
  public PropertySet maximalNonKey(int[] path, int size, int allowed) {
    Groups groups = descend(path, size, size);
    long[] nonKey = PropertySet.of(path, size, columns.size()).toWords();
    int spare = 0;
    for (int column = 0; column < columns.size(); column++) {
      if (PropertySet.contains(nonKey, column)) {
        continue;
      }
      if (splitter.refine(groups, columns.get(column), growing[spare])) {
        if (growing[spare].length() > allowed && count(growing[spare], allowed) > allowed) {
          PropertySet.add(nonKey, column);
          groups = growing[spare];
          spare ^= 1;
        }
      } else {
        pending.add(columns.get(column));
        if (count(groups, allowed) > allowed) {
          PropertySet.add(nonKey, column);
        } else {
          pending.remove(pending.size() - 1);
        }
      }
    }
    return new PropertySet(nonKey);
  }

  private int count(Groups groups, int most) {
    counter.restart(most);
    walk.walk(groups, pending, counter);
    return counter.count();
  }

  /** The groups for as much of the path as is cached or wanted; the rest becomes pending. */
  private Groups descend(int[] path, int size, int wanted) {
    int level = 0;
    while (level < depth && level < size && cachedPath[level] == path[level]) {
      level++;
    }
    while (level < wanted && levels.get(level).count() > 0 && extend(level, path[level])) {
      level++;
    }
    pending.clear();
    for (int rest = level; rest < size; rest++) {
      pending.add(columns.get(path[rest]));
    }
    return levels.get(level);
  }

  private boolean extend(int level, int column) {
    if (level == depth && column == overflowed) {
      return false;
    }
    depth = level;
    overflowed = -1;
    if (levels.size() == level + 1) {
      levels.add(new Groups());
    }
    if (!splitter.refine(levels.get(level), columns.get(column), levels.get(level + 1))) {
      overflowed = column;
      return false;
    }
    cachedPath[depth++] = column;
    return true;
  }
}
