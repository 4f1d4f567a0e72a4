package org.kd2r.write.ontology;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.RDFWriterBuilder;
import org.apache.jena.riot.SysRIOT;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.kd2r.read.rdf.RdfFile;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.model.OWLAxiomChange;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;

/**
 * An ontology whose keys were changed, to be saved with as little else changed as can be. The OWL
 * API drops what is not OWL, such as lists and {@code rdf:Property}, so from RDF to RDF the file's
 * own triples are edited. Turtle that only gains triples keeps its text, comments and all.
 */
public final class EditedOntology {
  private static final Map<String, Object> RDF_XML_OPTIONS =
      Map.of("allowBadURIs", true, "showXmlDeclaration", true);

  private final OWLOntology ontology;
  private final Optional<RdfFile> original;
  private final TripleEdits edits;

  /**
   * Applies the changes.
   *
   * @param original the file that the ontology was loaded from, if that is RDF
   */
  public EditedOntology(
      OWLOntology ontology, Optional<RdfFile> original, List<OWLAxiomChange> changes) {
    this.ontology = ontology;
    this.original = original;
    this.edits = new TripleEdits(changes);
    ontology.getOWLOntologyManager().applyChanges(changes);
    original.ifPresent(file -> edits.applyTo(file.quads()));
  }

  /** A sentence on each kind of thing that this file would lack. */
  public List<String> lossesIn(OntologyFile file) {
    FileSyntax syntax = syntaxOf(file);
    List<String> losses = new ArrayList<>();
    if (!syntax.holdsGraphs() && original.filter(RdfFile::hasNamedGraphs).isPresent()) {
      losses.add("The named graphs would become one; .trig and .nq keep them.");
    }
    if (syntax.rdfFormat().isEmpty()) {
      Losses.unparsedTriples(ontology).ifPresent(losses::add);
      original.map(RdfFile::quads).flatMap(Losses::listValues).ifPresent(losses::add);
    }
    if (syntax == FileSyntax.MANCHESTER) {
      Losses.inManchester(ontology, owlFormat(syntax)).ifPresent(losses::add);
    }
    return losses;
  }

  /** Writes atomically. */
  public void saveAs(OntologyFile file) {
    file.write(out -> write(syntaxOf(file), out));
  }

  private void write(FileSyntax syntax, OutputStream out)
      throws IOException, OWLOntologyStorageException {
    Optional<String> text =
        original.filter(file -> syntax == FileSyntax.TURTLE).flatMap(this::extendedText);
    if (text.isPresent()) {
      out.write(text.get().getBytes(UTF_8));
    } else if (original.isPresent() && syntax.rdfFormat().isPresent()) {
      writeQuads(original.get().quads(), syntax, out);
    } else if (syntax.owlFormat().isPresent()) {
      ontology.saveOntology(owlFormat(syntax), out);
    } else {
      Graph triples = TripleEdits.triplesOf(ontology, owlFormat(FileSyntax.TURTLE));
      writeQuads(DatasetGraphFactory.wrap(triples), syntax, out);
    }
  }

  private Optional<String> extendedText(RdfFile file) {
    return file.turtle()
        .flatMap(text -> edits.appendTo(text, file.quads().prefixes().getMapping()));
  }

  /** People keep any syntax in a {@code .owl} file, so one that is saved in place keeps its own. */
  private FileSyntax syntaxOf(OntologyFile file) {
    OWLOntologyManager manager = ontology.getOWLOntologyManager();
    OWLDocumentFormat loaded = manager.getOntologyFormat(ontology);
    return loaded != null && file.isOwlFileAt(manager.getOntologyDocumentIRI(ontology))
        ? FileSyntax.of(loaded).orElse(file.syntax())
        : file.syntax();
  }

  private static void writeQuads(DatasetGraph quads, FileSyntax syntax, OutputStream out) {
    RDFWriterBuilder writer = RDFWriter.create().format(syntax.rdfFormat().orElseThrow());
    if (syntax.holdsGraphs()) {
      writer.source(quads);
    } else {
      Graph merged = quads.getDefaultGraph();
      quads.getUnionGraph().find().toList().forEach(merged::add);
      writer.source(merged).set(SysRIOT.sysRdfWriterProperties, RDF_XML_OPTIONS);
    }
    writer.output(out);
  }

  private OWLDocumentFormat owlFormat(FileSyntax syntax) {
    OWLDocumentFormat format = syntax.owlFormat().orElseThrow();
    OWLDocumentFormat loaded = ontology.getOWLOntologyManager().getOntologyFormat(ontology);
    if (loaded instanceof PrefixDocumentFormat) {
      ((PrefixDocumentFormat) format).copyPrefixesFrom((PrefixDocumentFormat) loaded);
    }
    // Declaring what RDF left undeclared would make annotations of another file's properties.
    format.setAddMissingTypes(original.isEmpty());
    return format;
  }
}
