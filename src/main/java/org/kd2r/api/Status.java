package org.kd2r.api;

/** What the data says about a set of properties. */
public enum Status {
  /** No two members collide on it. */
  KEY,
  /** No two members collide, but missing values leave some pair open. */
  UNDETERMINED,
  /** Some members collide, but no more than are allowed. */
  ALMOST,
  /** Too many members collide. */
  NON_KEY
}
