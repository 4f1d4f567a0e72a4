package org.kd2r.discovery;

/** Unwinds a search that has used up its budget. */
final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Cutoff cutoff;

  LimitReached(Cutoff cutoff) {
    super(cutoff.sentence(), null, false, false);
    this.cutoff = cutoff;
  }

  Cutoff cutoff() {
    return cutoff;
  }
}
