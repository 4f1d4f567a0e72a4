package org.kd2r.read;

import java.nio.file.Path;
import java.util.Map;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFWriter;
import org.kd2r.Fixtures;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;

/** One ontology that uses everything, as text in each syntax. */
public enum Texts {
  TURTLE,
  N_TRIPLES,
  N_QUADS,
  TRIG,
  RDF_XML,
  JSON_LD,
  OWL_XML,
  FUNCTIONAL,
  MANCHESTER;

  public static final Path EVERYTHING = Path.of("src/test/resources/org/kd2r/read/everything.ttl");

  public String everything() {
    return of(EVERYTHING);
  }

  /** A Turtle file in this syntax. */
  public String of(Path turtle) {
    switch (this) {
      case OWL_XML:
        return save(new FactsReader().loadOntology(turtle), new OWLXMLDocumentFormat());
      case FUNCTIONAL:
        return save(new FactsReader().loadOntology(turtle), new FunctionalSyntaxDocumentFormat());
      case MANCHESTER:
        return save(new FactsReader().loadOntology(turtle), new ManchesterSyntaxDocumentFormat());
      case N_QUADS:
      case TRIG:
        return RDFWriter.source(
                DatasetFactory.create()
                    .addNamedModel(Fixtures.iri("graph"), RDFDataMgr.loadModel(turtle.toString())))
            .lang(this == TRIG ? Lang.TRIG : Lang.NQUADS)
            .asString();
      default:
        Map<Texts, Lang> languages =
            Map.of(
                TURTLE, Lang.TTL, N_TRIPLES, Lang.NT, RDF_XML, Lang.RDFXML, JSON_LD, Lang.JSONLD11);
        return RDFWriter.source(RDFDataMgr.loadGraph(turtle.toString()))
            .lang(languages.get(this))
            .asString();
    }
  }

  public static String save(OWLOntology ontology, OWLDocumentFormat format) {
    StringDocumentTarget text = new StringDocumentTarget();
    try {
      ontology.saveOntology(format, text);
    } catch (OWLOntologyStorageException failure) {
      throw new AssertionError(failure);
    }
    return text.toString();
  }
}
