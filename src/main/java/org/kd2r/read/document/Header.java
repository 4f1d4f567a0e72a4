package org.kd2r.read.document;

import java.util.Collection;
import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** What a document says of the ontology in it. */
public final class Header {
  private final Predicate<String> names;
  private final SortedSet<String> imports;

  public Header(Predicate<String> names, Collection<String> imports) {
    this.names = names;
    this.imports = Collections.unmodifiableSortedSet(new TreeSet<>(imports));
  }

  /** Whether this is its ontology IRI or version IRI, give or take a final {@code #} or slash. */
  public boolean answersTo(String iri) {
    String stem = stem(iri);
    return names.test(stem) || names.test(stem + '#') || names.test(stem + '/');
  }

  public SortedSet<String> imports() {
    return imports;
  }

  static String stem(String iri) {
    return iri.endsWith("#") || iri.endsWith("/") ? iri.substring(0, iri.length() - 1) : iri;
  }

  /** The notice for an import that was not read. */
  public static String missingImport(String iri) {
    return "The import <" + iri + "> was not found, so its axioms and individuals are left out.";
  }
}
