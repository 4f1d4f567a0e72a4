package org.kd2r.write.ontology;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFParser;
import org.kd2r.facts.InputException;
import org.kd2r.write.file.AtomicFile;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.formats.RDFDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;

/** A file to save an ontology in. Its extension names the syntax, and may end in {@code .gz}. */
public final class OntologyFile {
  private static final Map<String, Supplier<OWLDocumentFormat>> FORMATS =
      Map.of(
          "owl", RDFXMLDocumentFormat::new,
          "rdf", RDFXMLDocumentFormat::new,
          "xml", RDFXMLDocumentFormat::new,
          "ttl", TurtleDocumentFormat::new,
          "owx", OWLXMLDocumentFormat::new,
          "ofn", FunctionalSyntaxDocumentFormat::new,
          "omn", ManchesterSyntaxDocumentFormat::new,
          "nt", TurtleDocumentFormat::new,
          "jsonld", TurtleDocumentFormat::new);

  private final Path path;
  private final boolean gzipped;
  private final String extension;
  private final OWLDocumentFormat format;

  /** Throws an {@link InputException} if the extension names no syntax. */
  public OntologyFile(Path path) {
    this.path = path;
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    this.gzipped = name.endsWith(".gz");
    this.extension = name.replaceFirst("\\.gz$", "").replaceFirst(".*\\.|.*", "");
    Supplier<OWLDocumentFormat> named = FORMATS.get(extension);
    if (named == null) {
      throw new InputException(
          "The extension of "
              + path
              + " names no syntax. Use one of ."
              + String.join(", .", new TreeSet<>(FORMATS.keySet()))
              + ".");
    }
    this.format = named.get();
  }

  /**
   * A sentence on each part of an ontology, or of the file it came from, that saving would lose.
   */
  public List<String> losses(OWLOntology ontology) {
    return Losses.of(ontology, formatFor(ontology));
  }

  /** Writes atomically. */
  public void save(OWLOntology ontology) {
    AtomicFile.write(
        path,
        file -> {
          try (OutputStream out = gzipped ? new GZIPOutputStream(file) : file) {
            render(ontology, out);
          } catch (OWLOntologyStorageException e) {
            throw new IOException(e.getMessage(), e);
          }
        });
  }

  private void render(OWLOntology ontology, OutputStream out) throws OWLOntologyStorageException {
    if (!extension.equals("nt") && !extension.equals("jsonld")) {
      ontology.saveOntology(formatFor(ontology), out);
      return;
    }
    // The OWL API writes neither without a second RDF library.
    ByteArrayOutputStream turtle = new ByteArrayOutputStream();
    ontology.saveOntology(formatFor(ontology), turtle);
    RDFDataMgr.write(
        out,
        RDFParser.source(new ByteArrayInputStream(turtle.toByteArray()))
            .lang(Lang.TURTLE)
            .toGraph(),
        extension.equals("nt") ? Lang.NTRIPLES : Lang.JSONLD);
  }

  private OWLDocumentFormat formatFor(OWLOntology ontology) {
    OWLDocumentFormat loaded = ontology.getOWLOntologyManager().getOntologyFormat(ontology);
    if (loaded instanceof PrefixDocumentFormat) {
      ((PrefixDocumentFormat) format).copyPrefixesFrom((PrefixDocumentFormat) loaded);
    }
    // Declaring what RDF left undeclared would make annotations of another file's properties.
    format.setAddMissingTypes(!(loaded instanceof RDFDocumentFormat));
    return format;
  }
}
