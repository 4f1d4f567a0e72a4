package org.kd2r.discovery;

import java.util.Comparator;
import java.util.OptionalDouble;

/** A minimal set that a search found, with its measures. */
final class Candidate {
  static final Comparator<Candidate> SMALL_AND_COVERED_FIRST =
      Comparator.comparingInt(Candidate::size)
          .thenComparingInt(candidate -> -candidate.support)
          .thenComparing(Candidate::set);

  private final PropertySet set;
  private final int size;
  private final int support;
  private final int exceptions;
  private final OptionalDouble discriminability;

  Candidate(PropertySet set, int support, int exceptions) {
    this(set, support, exceptions, OptionalDouble.empty());
  }

  Candidate(PropertySet set, int support, int exceptions, OptionalDouble discriminability) {
    this.set = set;
    this.size = set.size();
    this.support = support;
    this.exceptions = exceptions;
    this.discriminability = discriminability;
  }

  PropertySet set() {
    return set;
  }

  int size() {
    return size;
  }

  int support() {
    return support;
  }

  int exceptions() {
    return exceptions;
  }

  OptionalDouble discriminability() {
    return discriminability;
  }
}
