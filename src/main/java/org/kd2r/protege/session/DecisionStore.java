package org.kd2r.protege.session;

import java.util.Optional;
import java.util.function.Consumer;
import org.kd2r.facts.InputException;
import org.kd2r.protege.host.OntologyFiles;
import org.kd2r.review.ClassKey;
import org.kd2r.review.Decisions;
import org.kd2r.write.decisions.DecisionsFile;
import org.protege.editor.owl.model.OWLModelManager;

/** The decisions on the active ontology: in a file beside it, or in memory if it has no file. */
public final class DecisionStore {
  private final OWLModelManager model;
  private final Runnable onChange;
  private Decisions decisions = new Decisions();
  private boolean unsaved;
  private String fault = "";

  public DecisionStore(OWLModelManager model, Runnable onChange) {
    this.model = model;
    this.onChange = onChange;
  }

  /** An object that no later decision changes, so that other threads can read it. */
  public Decisions current() {
    return decisions;
  }

  /** A sentence on why decisions are not being kept, or the empty string. */
  public String problem() {
    return unsaved ? "The ontology has no file, so decisions last only until it is closed." : fault;
  }

  /** Throws {@link InputException}, and changes nothing, if the decision cannot be saved. */
  public void update(Consumer<Decisions> change) {
    Optional<DecisionsFile> file = file();
    // What was decided before the ontology had a file goes into its first one.
    Consumer<Decisions> all = unsaved ? copy().andThen(change) : change;
    if (file.isPresent()) {
      decisions = file.get().update(all);
    } else {
      decisions = new Decisions();
      all.accept(decisions);
    }
    unsaved = file.isEmpty();
    fault = "";
    onChange.run();
  }

  public void reload() {
    if (!unsaved) {
      clear();
      try {
        file().ifPresent(file -> decisions = file.load());
      } catch (InputException e) {
        fault = String.valueOf(e.getMessage());
      }
    }
  }

  public void clear() {
    decisions = new Decisions();
    unsaved = false;
    fault = "";
  }

  private Consumer<Decisions> copy() {
    Decisions from = decisions;
    return to -> {
      from.rejectedLinks().forEach(pair -> to.setLinkRejected(pair.get(0), pair.get(1), true));
      for (ClassKey key : from.keys()) {
        to.setRejected(key, from.isRejected(key));
        to.setComment(key, from.comment(key));
      }
    };
  }

  private Optional<DecisionsFile> file() {
    return OntologyFiles.of(model, model.getActiveOntology()).map(DecisionsFile::beside);
  }
}
