package org.kd2r.review.evidence;

import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.List;
import org.kd2r.discovery.ClassTable;
import org.kd2r.discovery.ClassTables;
import org.kd2r.discovery.DiscoveryOptions;
import org.kd2r.discovery.PropertyProfile;
import org.kd2r.facts.Facts;
import org.kd2r.facts.Property;
import org.kd2r.review.ClassKey;

/** Judges any properties of any class as a discovery with these options would. Thread-safe. */
public final class KeyTester {
  private final Facts facts;
  private final DiscoveryOptions options;

  public KeyTester(Facts facts, DiscoveryOptions options) {
    this.facts = facts;
    this.options = options;
  }

  /** Reads the class once. The properties count even if the options leave them out. */
  public Evidence test(ClassKey key) {
    List<Property> properties =
        key.properties().stream().map(facts.schema()::canonical).collect(toList());
    ClassTable table =
        new ClassTables(facts, options.properties().only(properties)).of(key.classIri());
    return new Evidence(table, new ClassKey(key.classIri(), properties), options);
  }

  /** A picture of a class: each property's unique, shared and missing values, most unique first. */
  public List<PropertyProfile> profile(String classIri) {
    ClassTable table = new ClassTables(facts, options.properties()).of(classIri);
    return table.properties().stream()
        .map(table::profile)
        .sorted(Comparator.comparingInt(profile -> -profile.unique()))
        .collect(toList());
  }
}
