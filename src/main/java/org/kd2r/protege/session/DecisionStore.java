package org.kd2r.protege.session;

import java.nio.file.Files;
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
  private String problem = "";

  DecisionStore(OWLModelManager model, Runnable onChange) {
    this.model = model;
    this.onChange = onChange;
  }

  /** An object that no later decision changes, so that other threads can read it. */
  public Decisions current() {
    return decisions;
  }

  /** A sentence on why decisions are not being kept, or the empty string. */
  public String problem() {
    return problem;
  }

  /** Throws {@link InputException}, and changes nothing, if the decision cannot be saved. */
  public void update(Consumer<Decisions> change) {
    Optional<DecisionsFile> file = file();
    // What was decided before the ontology had a file goes into its first one.
    Consumer<Decisions> keepAndChange = problem.isEmpty() ? change : copy().andThen(change);
    if (file.isPresent()) {
      decisions = file.get().update(keepAndChange);
      problem = "";
    } else {
      Decisions changed = new Decisions();
      copy().andThen(change).accept(changed);
      decisions = changed;
      problem = "The ontology has no file yet, so decisions last only until it is closed.";
    }
    onChange.run();
  }

  void reload() {
    try {
      Optional<DecisionsFile> file = file().filter(found -> Files.exists(found.path()));
      if (file.isPresent()) {
        decisions = file.get().load();
        problem = "";
      }
    } catch (InputException e) {
      decisions = new Decisions();
      problem = String.valueOf(e.getMessage());
    }
  }

  void clear() {
    decisions = new Decisions();
    problem = "";
  }

  private Consumer<Decisions> copy() {
    Decisions from = decisions;
    return to -> {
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
