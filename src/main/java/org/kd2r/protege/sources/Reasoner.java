package org.kd2r.protege.sources;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.protege.editor.owl.model.OWLModelManager;
import org.protege.editor.owl.model.inference.OWLReasonerManager;
import org.protege.editor.owl.model.inference.ProtegeOWLReasonerInfo;
import org.protege.editor.owl.model.inference.ReasonerStatus;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.reasoner.NullReasonerProgressMonitor;
import org.semanticweb.owlapi.reasoner.OWLReasoner;

/**
 * The kind of reasoner that runs in Protégé. Reasoners are not thread-safe, and Protégé's views
 * query its instance at any time, so each piece of work here gets an instance of its own.
 */
final class Reasoner {
  private final ProtegeOWLReasonerInfo kind;
  private final boolean inconsistent;

  private Reasoner(ProtegeOWLReasonerInfo kind, boolean inconsistent) {
    this.kind = kind;
    this.inconsistent = inconsistent;
  }

  /** Empty unless the user has started one. */
  static Optional<Reasoner> running(OWLModelManager model) {
    OWLReasonerManager reasoners = model.getOWLReasonerManager();
    ReasonerStatus status = reasoners.getReasonerStatus();
    return status.isEnableStop()
        ? Optional.of(
            new Reasoner(
                reasoners.getCurrentReasonerFactory(), status == ReasonerStatus.INCONSISTENT))
        : Optional.empty();
  }

  String name() {
    return kind.getReasonerName();
  }

  boolean foundInconsistency() {
    return inconsistent;
  }

  <T> T use(OWLOntology ontology, Function<OWLReasoner, T> work) {
    OWLReasoner reasoner =
        kind.getReasonerFactory()
            .createReasoner(ontology, kind.getConfiguration(new NullReasonerProgressMonitor()));
    try {
      return work.apply(reasoner);
    } finally {
      reasoner.dispose();
    }
  }

  /** Tries the reasoner on two different individuals that a key makes the same. */
  boolean honoursKeys() {
    OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
    OWLDataFactory owl = manager.getOWLDataFactory();
    OWLClass type = owl.getOWLClass(IRI.create("urn:kd2r:type"));
    OWLDataProperty id = owl.getOWLDataProperty(IRI.create("urn:kd2r:id"));
    Set<OWLNamedIndividual> pair =
        Set.of(
            owl.getOWLNamedIndividual(IRI.create("urn:kd2r:first")),
            owl.getOWLNamedIndividual(IRI.create("urn:kd2r:second")));
    Set<OWLAxiom> axioms = new HashSet<>();
    axioms.add(owl.getOWLHasKeyAxiom(type, id));
    axioms.add(owl.getOWLDifferentIndividualsAxiom(new HashSet<>(pair)));
    for (OWLNamedIndividual individual : pair) {
      axioms.add(owl.getOWLClassAssertionAxiom(type, individual));
      axioms.add(owl.getOWLDataPropertyAssertionAxiom(id, individual, "same"));
    }
    try {
      return !use(manager.createOntology(axioms), OWLReasoner::isConsistent);
    } catch (OWLOntologyCreationException | RuntimeException refused) {
      return false;
    }
  }
}
