package org.kd2r.read.owl;

import static org.kd2r.read.owl.OwlTerms.iri;
import static org.kd2r.read.owl.OwlTerms.term;

import java.util.List;
import org.kd2r.facts.SourceBuilder;
import org.kd2r.facts.Term;
import org.semanticweb.owlapi.model.OWLAnnotationAssertionAxiom;
import org.semanticweb.owlapi.model.OWLClassAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLDeclarationAxiom;
import org.semanticweb.owlapi.model.OWLIndividual;
import org.semanticweb.owlapi.model.OWLObjectPropertyAssertionAxiom;
import org.semanticweb.owlapi.model.OWLSameIndividualAxiom;
import org.semanticweb.owlapi.util.OWLAxiomVisitorAdapter;

/** Passes on what axioms say of individuals. */
final class Assertions extends OWLAxiomVisitorAdapter {
  private final SourceBuilder source;

  Assertions(SourceBuilder source) {
    this.source = source;
  }

  @Override
  public void visit(OWLDeclarationAxiom axiom) {
    if (axiom.getEntity().isOWLNamedIndividual()) {
      source.declareIndividual(iri(axiom.getEntity()));
    }
  }

  @Override
  public void visit(OWLClassAssertionAxiom axiom) {
    Term individual = term(axiom.getIndividual());
    if (axiom.getClassExpression().isAnonymous() && axiom.getIndividual().isNamed()) {
      source.declareIndividual(individual.text());
    }
    for (String type : OwlTerms.named(axiom.getClassExpression().asConjunctSet())) {
      source.type(individual, type);
    }
  }

  @Override
  public void visit(OWLObjectPropertyAssertionAxiom axiom) {
    OWLObjectPropertyAssertionAxiom forwards = axiom.getSimplified();
    source.fact(
        term(forwards.getSubject()),
        iri(forwards.getProperty().getNamedProperty()),
        term(forwards.getObject()));
  }

  @Override
  public void visit(OWLDataPropertyAssertionAxiom axiom) {
    source.fact(
        term(axiom.getSubject()),
        iri(axiom.getProperty().asOWLDataProperty()),
        term(axiom.getObject()));
  }

  @Override
  public void visit(OWLAnnotationAssertionAxiom axiom) {
    source.fact(term(axiom.getSubject()), iri(axiom.getProperty()), term(axiom.getValue()));
  }

  @Override
  public void visit(OWLSameIndividualAxiom axiom) {
    List<OWLIndividual> same = axiom.getIndividualsAsList();
    same.forEach(other -> source.sameAs(term(same.get(0)), term(other)));
  }
}
