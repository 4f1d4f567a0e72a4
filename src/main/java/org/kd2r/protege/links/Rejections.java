package org.kd2r.protege.links;

import static java.util.stream.Collectors.toList;

import java.awt.Component;
import java.util.List;
import org.kd2r.facts.InputException;
import org.kd2r.facts.IriPair;
import org.kd2r.protege.session.DecisionStore;
import org.kd2r.protege.ui.Dialogs;
import org.protege.editor.owl.model.OWLModelManager;

/** The rejected links, which are kept with the decisions on keys. */
final class Rejections {
  private final DecisionStore store;
  private final Component parent;

  Rejections(OWLModelManager model, Component parent) {
    this.store = new DecisionStore(model, () -> {});
    this.parent = parent;
  }

  void reload() {
    store.reload();
  }

  /** For another ontology. */
  void forget() {
    store.clear();
    store.reload();
  }

  /** A sentence on why rejections are not being kept, or the empty string. */
  String problem() {
    return store.problem();
  }

  List<IriPair> pairs() {
    return store.current().rejectedLinks().stream()
        .map(pair -> new IriPair(pair.get(0), pair.get(1)))
        .collect(toList());
  }

  boolean contains(IriPair pair) {
    return store.current().isLinkRejected(pair.first(), pair.second());
  }

  void set(List<IriPair> pairs, boolean rejected) {
    try {
      store.update(
          decisions ->
              pairs.forEach(
                  pair -> decisions.setLinkRejected(pair.first(), pair.second(), rejected)));
    } catch (InputException e) {
      Dialogs.error(parent, "Reject links", String.valueOf(e.getMessage()));
    }
  }
}
