package org.kd2r.api;

/** What it means for a set of properties to be a key. */
public enum Semantics {
  /** Every pair is told apart by values that both have. Missing values leave a set undetermined. */
  KD2R,
  /** No pair shares a value on every property. This is {@code owl:hasKey}. */
  S,
  /** No pair has equal, non-empty value sets on every property. */
  SF,
  /** No pair has equal value sets, empty ones included, on every property. */
  F,
  /** Enough members have all the properties, and nearly all of their value sets differ. */
  PSEUDO
}
