package org.kd2r.discovery;

/** When two members collide on one property (Symeonidou et al., BECKEY). */
enum Agreement {
  SHARED_VALUE,
  EQUAL_VALUES,
  EQUAL_OR_BOTH_MISSING
}
