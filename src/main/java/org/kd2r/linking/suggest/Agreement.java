package org.kd2r.linking.suggest;

/** How far two individuals agree on a property. */
enum Agreement {
  /** They have the same values. */
  EQUAL(0.80, 0),
  /** They share at least half of their values. */
  MOSTLY_SHARED(0.04, 0),
  PARTLY_SHARED(0.03, 0),
  /** They share none, but two values differ only a little in spelling or in amount. */
  CLOSE(0.06, 0.04),
  SIMILAR(0.03, 0.16),
  DIFFERENT(0.04, 0.80),
  ONLY_FIRST(0, 0),
  ONLY_SECOND(0, 0);

  /** How often this is expected of a true link with values on both sides, before any data. */
  final double priorIfSame;

  /** The same for an unrelated pair, whose shared values {@link Rarity} judges instead. */
  final double priorByChance;

  Agreement(double priorIfSame, double priorByChance) {
    this.priorIfSame = priorIfSame;
    this.priorByChance = priorByChance;
  }

  boolean sharesValue() {
    return compareTo(PARTLY_SHARED) <= 0;
  }

  boolean isOneSided() {
    return compareTo(ONLY_FIRST) >= 0;
  }
}
