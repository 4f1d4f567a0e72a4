package org.kd2r.read.owl;

import org.kd2r.read.document.Document;
import org.kd2r.read.document.ParserThread;
import org.kd2r.read.document.Syntax;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OBODocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.ReaderDocumentSource;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.MissingImportHandlingStrategy;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;

/** Parses a document with the OWL API, which is left no way to fetch anything itself. */
public final class OntologyParser {
  private OntologyParser() {}

  public static OWLOntology parse(Document document) {
    OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
    manager.getIRIMappers().set(iri -> IRI.create("kd2r:missing"));
    var source =
        new ReaderDocumentSource(
            document.text(), IRI.create(document.location()), format(document.syntax()), null);
    var configuration =
        new OWLOntologyLoaderConfiguration()
            .setMissingImportHandlingStrategy(MissingImportHandlingStrategy.SILENT);
    try (var parser =
        new ParserThread<>(
            document, () -> manager.loadOntologyFromOntologyDocument(source, configuration))) {
      return parser.result();
    }
  }

  private static OWLDocumentFormat format(Syntax syntax) {
    switch (syntax) {
      case RDF_XML:
        return new RDFXMLDocumentFormat();
      case OWL_XML:
        return new OWLXMLDocumentFormat();
      case FUNCTIONAL:
        return new FunctionalSyntaxDocumentFormat();
      case MANCHESTER:
        return new ManchesterSyntaxDocumentFormat();
      case OBO:
        return new OBODocumentFormat();
      default:
        return new TurtleDocumentFormat();
    }
  }
}
