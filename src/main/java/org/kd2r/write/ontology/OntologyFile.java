package org.kd2r.write.ontology;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.shared.JenaException;
import org.kd2r.facts.InputException;
import org.kd2r.write.file.AtomicFile;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;
import org.semanticweb.owlapi.model.OWLRuntimeException;

/** A file to save an ontology in. Its extension names the syntax, and may end in {@code .gz}. */
public final class OntologyFile {
  /** Writes a document with either library. */
  @FunctionalInterface
  interface Document {
    void writeTo(OutputStream out) throws IOException, OWLOntologyStorageException;
  }

  private final Path path;
  private final boolean gzipped;
  private final FileSyntax syntax;

  /** Throws an {@link InputException} if the extension names no syntax. */
  public OntologyFile(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    this.path = path;
    this.gzipped = name.endsWith(".gz");
    this.syntax =
        FileSyntax.named(name.replaceFirst("\\.gz$", "").replaceFirst(".*\\.", "."))
            .orElseThrow(
                () ->
                    new InputException(
                        String.format(
                            "The extension of %s names no syntax. Use one of: %s",
                            path, FileSyntax.allExtensions())));
  }

  FileSyntax syntax() {
    return syntax;
  }

  boolean isOwlFileAt(IRI location) {
    return path.toString().endsWith(".owl")
        && IRI.create(path.toAbsolutePath().normalize().toUri()).equals(location);
  }

  void write(Document document) {
    AtomicFile.write(
        path,
        file -> {
          try (OutputStream out = gzipped ? new GZIPOutputStream(file) : file) {
            document.writeTo(out);
          } catch (OWLOntologyStorageException | OWLRuntimeException | JenaException e) {
            throw new IOException("the syntax cannot hold this data (" + e.getMessage() + ")", e);
          }
        });
  }
}
