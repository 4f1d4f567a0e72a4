package org.kd2r.protege.host;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.protege.editor.owl.model.OWLModelManager;
import org.semanticweb.owlapi.model.OWLOntology;

/** Where ontologies are on disk. */
public final class OntologyFiles {
  private OntologyFiles() {}

  /** Empty for an ontology from the web, or one that has never been saved. */
  public static Optional<Path> of(OWLModelManager model, OWLOntology ontology) {
    URI location = model.getOntologyPhysicalURI(ontology);
    return location != null && "file".equalsIgnoreCase(location.getScheme()) && !location.isOpaque()
        ? Optional.of(Path.of(location))
        : Optional.empty();
  }
}
