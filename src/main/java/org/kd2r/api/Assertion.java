package org.kd2r.api;

import java.util.List;
import org.kd2r.facts.Facts;
import org.kd2r.review.ClassKey;
import org.kd2r.review.Wording;
import org.kd2r.write.axioms.AssertionPreview;
import org.kd2r.write.axioms.KeyChanges;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;

/** The changes that assert a key so that it survives saving, and their consequences. */
public final class Assertion {
  private final List<OWLOntologyChange> changes;
  private final AssertionPreview preview;

  Assertion(OWLOntology ontology, ClassKey key, Facts facts) {
    KeyChanges plan =
        new KeyChanges(ontology, ontology, Wording.of(facts)).withOutsideData(facts).add(key);
    plan.requireNoRefusal();
    this.preview = new AssertionPreview(plan, facts);
    this.changes = List.copyOf(plan.changes());
  }

  /** The key with any declarations, named inverse and conversions. Apply them together. */
  public List<OWLOntologyChange> changes() {
    return changes;
  }

  /** Groups of individuals, as IRIs, that a reasoner is predicted to merge. */
  public List<List<String>> merges() {
    return preview.merges().groups();
  }

  /** Sentences on merges, contradictions, redundancy and extra axioms, the gravest first. */
  public List<String> consequences() {
    return preview.sentences();
  }
}
