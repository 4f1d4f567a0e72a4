package org.kd2r.facts;

/** How a property is declared. Where it is declared in several ways, the first of these counts. */
public enum PropertyKind {
  OBJECT,
  DATA,
  ANNOTATION,
  UNDECLARED;

  /** Whether a reasoner sees the property's assertions. */
  public boolean isLogical() {
    return this == OBJECT || this == DATA;
  }
}
