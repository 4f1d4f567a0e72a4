package org.kd2r.facts;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A key that the schema states. */
public final class DeclaredKey {
  static final Comparator<DeclaredKey> ORDER =
      Comparator.comparing(DeclaredKey::classIri)
          .thenComparing(key -> key.properties.toString())
          .thenComparing(DeclaredKey::form);

  /** The axiom that states a key. */
  public enum Form {
    HAS_KEY,
    /** {@code owl:hasKey} on a class expression, whose members only a reasoner can tell. */
    HAS_KEY_ON_EXPRESSION,
    /** An inverse-functional property, which is a key of {@code owl:Thing}. */
    INVERSE_FUNCTIONAL
  }

  private final Form form;
  private final String classIri;
  private final List<Property> properties;

  public DeclaredKey(Form form, String classIri, Collection<Property> properties) {
    this.form = form;
    this.classIri = classIri;
    this.properties = List.copyOf(new TreeSet<>(properties));
  }

  public Form form() {
    return form;
  }

  /**
   * For a class expression, a readable rendering. A reader that knows the expression's members
   * types them with the same text.
   */
  public String classIri() {
    return classIri;
  }

  /** As stated, in order; see {@link Schema#canonical}. */
  public List<Property> properties() {
    return properties;
  }

  /** Whether a reload has left a {@linkplain Property#isLostInverse lost inverse} in it. */
  public boolean isDamaged() {
    return properties.stream().anyMatch(Property::isLostInverse);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DeclaredKey && ORDER.compare(this, (DeclaredKey) other) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(classIri, properties);
  }

  @Override
  public String toString() {
    return classIri + " " + properties;
  }
}
