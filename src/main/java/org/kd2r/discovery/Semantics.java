package org.kd2r.discovery;

import java.util.Locale;

/** What it means for a set of properties to be a key. */
public enum Semantics {
  /** Every pair is told apart by values that both have. Missing values leave a set undetermined. */
  KD2R(Agreement.SHARED_VALUE),
  /** No pair shares a value on every property. This is {@code owl:hasKey}. */
  S(Agreement.SHARED_VALUE),
  /** No pair has equal, non-empty value sets on every property. */
  SF(Agreement.EQUAL_VALUES),
  /** No pair has equal value sets, empty ones included, on every property. */
  F(Agreement.EQUAL_OR_BOTH_MISSING),
  /** Enough members have all the properties, and nearly all of their value sets differ. */
  PSEUDO(Agreement.EQUAL_VALUES);

  private final Agreement agreement;

  Semantics(Agreement agreement) {
    this.agreement = agreement;
  }

  Agreement agreement() {
    return agreement;
  }

  /** The name on the command line and in reports. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
