package org.kd2r.write.axioms;

import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.stream.Stream;
import org.kd2r.facts.Property;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;

/** What the OWL API leaves beside a key whose unnamed inverse it turned into {@code _:genid}. */
final class DamageTraces {
  private DamageTraces() {}

  /** The traces that no key but these needs. Another damaged key still needs them as clues. */
  static List<OWLAxiom> of(OWLOntology ontology, List<OWLAxiom> keys) {
    boolean othersDamaged =
        ontology.getAxioms(AxiomType.HAS_KEY, Imports.INCLUDED).stream()
            .anyMatch(key -> !keys.contains(key) && mentionsLostInverse(key));
    if (othersDamaged) {
      return List.of();
    }
    Stream<OWLAxiom> inverses =
        ontology.getAxioms(AxiomType.INVERSE_OBJECT_PROPERTIES, Imports.INCLUDED).stream()
            .filter(axiom -> mentionsLostInverse(axiom) || saysNothing(axiom))
            .map(OWLAxiom.class::cast);
    return Stream.concat(
            inverses,
            ontology.getAxioms(AxiomType.DECLARATION, Imports.INCLUDED).stream()
                .filter(DamageTraces::mentionsLostInverse))
        .collect(toList());
  }

  private static boolean mentionsLostInverse(OWLAxiom axiom) {
    return axiom.getSignature().stream()
        .anyMatch(entity -> Property.named(entity.getIRI().toString()).isLostInverse());
  }

  private static boolean saysNothing(OWLInverseObjectPropertiesAxiom axiom) {
    return axiom.getFirstProperty().getInverseProperty().equals(axiom.getSecondProperty());
  }
}
