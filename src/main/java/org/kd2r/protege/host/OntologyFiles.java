package org.kd2r.protege.host;

import java.awt.Component;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.kd2r.protege.ui.Dialogs;
import org.protege.editor.owl.model.OWLModelManager;
import org.semanticweb.owlapi.model.OWLOntology;

/** Where ontologies are on disk. */
public final class OntologyFiles {
  private OntologyFiles() {}

  /** Empty for an ontology from the web, or one that has never been saved. */
  public static Optional<Path> of(OWLModelManager model, OWLOntology ontology) {
    URI location = model.getOntologyPhysicalURI(ontology);
    if (location == null || !"file".equalsIgnoreCase(location.getScheme())) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(location));
    } catch (IllegalArgumentException notLocal) {
      return Optional.empty();
    }
  }

  /** An ontology's name, for which an anonymous one has its file's. */
  public static String name(OWLModelManager model, OWLOntology ontology) {
    return of(model, ontology)
        .filter(file -> ontology.isAnonymous())
        .map(file -> String.valueOf(file.getFileName()))
        .orElseGet(() -> model.getRendering(ontology));
  }

  /** Asks where to save an export, which must not replace an open ontology. */
  public static Optional<Path> chooseOther(
      OWLModelManager model, Component parent, String title, String suggestedName) {
    Optional<Path> file = Dialogs.saveFile(parent, title, suggestedName);
    if (file.isPresent() && isOpen(model, file.get())) {
      Dialogs.error(parent, title, file.get() + " holds an open ontology. Choose another name.");
      return Optional.empty();
    }
    return file;
  }

  /** Whether a file holds one of the open ontologies, under whatever name. */
  private static boolean isOpen(OWLModelManager model, Path file) {
    return model.getOntologies().stream()
        .flatMap(ontology -> of(model, ontology).stream())
        .anyMatch(open -> isSame(open, file));
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException absent) {
      return false;
    }
  }
}
