package org.kd2r.protege.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.kd2r.facts.Vocabulary;
import org.kd2r.protege.host.Entities;

/** Protégé's selected class, and whether the user chose it elsewhere or a row here led to it. */
public final class ClassSelection {
  private final Entities entities;
  private final List<Consumer<Optional<String>>> listeners = new ArrayList<>();
  private Optional<String> selected;

  ClassSelection(Entities entities) {
    this.entities = entities;
    this.selected = entities.selectedClass();
  }

  public Optional<String> selected() {
    return selected;
  }

  /** Calls back when the user selects a class in another view; with nothing for owl:Thing. */
  public void onChoice(Consumer<Optional<String>> listener) {
    listeners.add(listener);
  }

  /** Selects a row's class in Protégé, without calling back. */
  public void lead(String classIri) {
    Optional<String> before = selected;
    selected = Optional.of(classIri).filter(iri -> !iri.equals(Vocabulary.THING));
    if (!selected.equals(before)) {
      entities.selectClass(classIri);
      selected = entities.selectedClass();
    }
  }

  void follow() {
    if (!entities.selectedClass().equals(selected)) {
      choose(entities.selectedClass());
    }
  }

  void clear() {
    choose(Optional.empty());
  }

  private void choose(Optional<String> classIri) {
    selected = classIri;
    listeners.forEach(listener -> listener.accept(classIri));
  }
}
