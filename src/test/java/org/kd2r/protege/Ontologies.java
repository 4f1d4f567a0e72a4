package org.kd2r.protege;

import java.util.Random;

/** Generated Turtle. */
final class Ontologies {
  private Ontologies() {}

  /** Random bits in many columns have more minimal keys than any search can list. */
  static String wideClass() {
    StringBuilder turtle = new StringBuilder();
    Random random = new Random(1);
    for (int row = 0; row < 100; row++) {
      turtle.append(":w").append(row).append(" a :Wide");
      for (int column = 0; column < 60; column++) {
        turtle.append(" ; :p").append(column).append(' ').append(random.nextInt(2));
      }
      turtle.append(" .\n");
    }
    return turtle.toString();
  }
}
