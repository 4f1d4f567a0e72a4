package org.kd2r.protege;

import java.util.Random;

/** Generated Turtle. */
final class Ontologies {
  private Ontologies() {}

  /** Random values in many columns have more minimal keys than any search can list. */
  static String wideClass(int rows, int columns, int values) {
    StringBuilder turtle = new StringBuilder();
    Random random = new Random(1);
    for (int row = 0; row < rows; row++) {
      turtle.append(":w").append(row).append(" a :Wide");
      for (int column = 0; column < columns; column++) {
        turtle.append(" ; :p").append(column).append(' ').append(random.nextInt(values));
      }
      turtle.append(" .\n");
    }
    return turtle.toString();
  }
}
