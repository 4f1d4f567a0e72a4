package org.kd2r.read.sparql;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.kd2r.facts.Property;
import org.kd2r.facts.Schema;

/** What to transfer from a store. It is asked once the schema is known, so it can resolve names. */
public interface Scope {
  Scope EVERYTHING = new Scope() {};

  /** The classes whose members are wanted, with those of their subclasses. None means all. */
  default Collection<String> classes(Schema schema) {
    return List.of();
  }

  /** The wanted properties. The schema now also has those that the members use. */
  default Predicate<Property> properties(Schema schema) {
    return property -> true;
  }
}
