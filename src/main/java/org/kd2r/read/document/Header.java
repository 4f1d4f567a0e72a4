package org.kd2r.read.document;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** What a document says of the ontology in it. */
public final class Header {
  private final Set<String> names = new TreeSet<>();
  private final Set<String> imports = new TreeSet<>();

  public void addName(String iri) {
    names.add(iri);
  }

  public void addImport(String iri) {
    imports.add(iri);
  }

  /** The ontology IRI and version IRI, by which others import it. */
  public Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  public Set<String> imports() {
    return Collections.unmodifiableSet(imports);
  }
}
