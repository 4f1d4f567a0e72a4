package org.kd2r.cli;

import java.util.List;
import org.kd2r.facts.InputException;
import org.kd2r.facts.Names;
import org.kd2r.review.ClassKey;

/** A key as it is typed: {@code --class C --key P[,P...]}. */
final class TypedKey {
  private TypedKey() {}

  static ClassKey resolve(Names names, String className, String properties) {
    return new ClassKey(names.resolveClass(className), names.resolveProperties(split(properties)));
  }

  static List<String> split(String properties) {
    List<String> typed = List.of(properties.split(",", -1));
    if (typed.stream().anyMatch(String::isBlank)) {
      throw new InputException("A key is property names with commas, not '" + properties + "'.");
    }
    return typed;
  }
}
