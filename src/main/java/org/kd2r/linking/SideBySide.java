package org.kd2r.linking;

import java.util.List;
import java.util.Set;
import org.kd2r.facts.Property;
import org.kd2r.facts.Term;

/** Two individuals' values for one property, or for two that correspond. */
public final class SideBySide {
  /** How the two sides compare, the closest first. */
  public enum Match {
    SAME("same"),
    OVERLAPPING("partly same"),
    DIFFERENT("different"),
    ONE_SIDED("one side only");

    private final String words;

    Match(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  private final Property property;
  private final List<Term> first;
  private final List<Term> second;
  private final Set<Term> shared;

  SideBySide(Property property, List<Term> first, List<Term> second, Set<Term> shared) {
    this.property = property;
    this.first = List.copyOf(first);
    this.second = List.copyOf(second);
    this.shared = Set.copyOf(shared);
  }

  public Property property() {
    return property;
  }

  public List<Term> first() {
    return first;
  }

  public List<Term> second() {
    return second;
  }

  /** Whether the other side has this value, however spelled, or an individual linked to it. */
  public boolean isShared(Term value) {
    return shared.contains(value);
  }

  public Match match() {
    if (first.isEmpty() || second.isEmpty()) {
      return Match.ONE_SIDED;
    }
    if (shared.isEmpty()) {
      return Match.DIFFERENT;
    }
    return shared.containsAll(first) && shared.containsAll(second) ? Match.SAME : Match.OVERLAPPING;
  }
}
