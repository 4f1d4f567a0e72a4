package org.kd2r.read.owl;

import static org.kd2r.read.owl.OwlTerms.iri;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.kd2r.facts.Cancellation;
import org.kd2r.facts.FactsBuilder;
import org.kd2r.facts.PropertyKind;
import org.kd2r.facts.SourceBuilder;
import org.kd2r.facts.Term;
import org.kd2r.read.document.Header;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.util.OWLAxiomSearchFilter;

/** Turns the axioms of ontologies into facts. The user may be editing them meanwhile. */
public final class OntologyFacts {
  private final FactsBuilder facts;

  public OntologyFacts(FactsBuilder facts) {
    this.facts = facts;
  }

  /** A name for the source that an ontology is. */
  public static String name(OWLOntology ontology) {
    IRI iri = ontology.getOntologyID().getOntologyIRI().orNull();
    return iri == null ? "ontology" : iri.toString();
  }

  /** Reads an ontology with the imports that its manager has loaded. */
  public void readClosure(OWLOntology ontology, SourceBuilder source) {
    read(ontology, source);
    for (OWLOntology imported : List.copyOf(ontology.getImports())) {
      if (!imported.equals(ontology)) {
        read(imported, source);
      }
    }
  }

  /** Reads one ontology, without its imports. */
  public Header read(OWLOntology ontology, SourceBuilder source) {
    Assertions assertions = new Assertions(source);
    SchemaAxioms schema = new SchemaAxioms(facts.schema());
    for (AxiomType<?> type : AxiomType.AXIOM_TYPES) {
      for (OWLAxiom axiom : snapshot(ontology, type)) {
        Cancellation.check();
        axiom.accept(assertions);
        axiom.accept(schema);
      }
    }
    declareSignature(ontology);
    OWLDocumentFormat format = ontology.getOWLOntologyManager().getOntologyFormat(ontology);
    if (format != null && format.isPrefixOWLOntologyFormat()) {
      format
          .asPrefixOWLOntologyFormat()
          .getPrefixName2PrefixMap()
          .forEach(
              (prefix, namespace) -> facts.schema().prefix(prefix.replace(":", ""), namespace));
    }
    Header header = header(ontology);
    header.names().forEach(iri -> facts.schemaEntity(Term.iri(iri)));
    return header;
  }

  static Header header(OWLOntology ontology) {
    Header header = new Header();
    OWLOntologyID id = ontology.getOntologyID();
    id.getOntologyIRI().asSet().forEach(iri -> header.addName(iri.toString()));
    id.getVersionIRI().asSet().forEach(iri -> header.addName(iri.toString()));
    ontology.getImportsDeclarations().forEach(it -> header.addImport(it.getIRI().toString()));
    return header;
  }

  private void declareSignature(OWLOntology ontology) {
    ontology.getClassesInSignature().forEach(type -> facts.schema().declareClass(iri(type)));
    ontology.getDatatypesInSignature().forEach(type -> facts.schemaEntity(OwlTerms.term(type)));
    declare(ontology.getObjectPropertiesInSignature(), PropertyKind.OBJECT);
    declare(ontology.getDataPropertiesInSignature(), PropertyKind.DATA);
    for (OWLAnnotationProperty property : ontology.getAnnotationPropertiesInSignature()) {
      if (ontology.isDeclared(property)) {
        facts.schema().declareProperty(iri(property), PropertyKind.ANNOTATION);
      }
    }
  }

  private void declare(Set<? extends OWLEntity> properties, PropertyKind kind) {
    properties.forEach(property -> facts.schema().declareProperty(iri(property), kind));
  }

  /**
   * The axioms of a type. An edit on the Swing thread waits while the ontology's lock is held for
   * this copy, and a filter that keeps what it sees is many times quicker than {@code getAxioms},
   * which hashes them all into a set.
   */
  private static List<OWLAxiom> snapshot(OWLOntology ontology, AxiomType<?> type) {
    List<OWLAxiom> axioms = new ArrayList<>(ontology.getAxiomCount(type));
    OWLAxiomSearchFilter keeper =
        new OWLAxiomSearchFilter() {
          private static final long serialVersionUID = 1L;

          @Override
          public Iterable<AxiomType<?>> getAxiomTypes() {
            return List.of(type);
          }

          @Override
          public boolean pass(OWLAxiom axiom, Object key) {
            axioms.add(axiom);
            return false;
          }
        };
    ontology.filterAxioms(keeper, type, Imports.EXCLUDED);
    return axioms;
  }
}
