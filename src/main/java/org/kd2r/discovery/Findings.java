package org.kd2r.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kd2r.facts.Property;

/** A {@link ClassResult} in the making. */
final class Findings {
  List<Key> keys = new ArrayList<>();
  List<List<Property>> maximalNonKeys = List.of();
  List<List<Property>> maximalUndetermined = List.of();
  List<String> notices = new ArrayList<>();
  boolean allMaximalSets = true;
  boolean tooFewMembers;
  String whyNoKeys = "";
  private @Nullable Cutoff cutoff;

  void list(ClassTable table, Candidate key, Status status) {
    keys.add(new Key(table.propertiesOf(key.set()), status, table.size(), key));
  }

  void listNonKeys(KeyProblem problem) {
    maximalNonKeys = problem.context.table.propertiesOfEach(problem.nonKeys);
    allMaximalSets &= problem.hasAllNonKeys();
  }

  /** A limit outweighs a cut that the user asked for; otherwise the first cause stands. */
  void cutBy(Cutoff cause) {
    if (cutoff == null || (cause.isLimit() && !cutoff.isLimit())) {
      cutoff = cause;
    }
  }

  Optional<Cutoff> cutoff() {
    return Optional.ofNullable(cutoff);
  }

  Findings withKeys(List<Key> others) {
    Findings copy = new Findings();
    copy.keys = others;
    copy.maximalNonKeys = maximalNonKeys;
    copy.maximalUndetermined = maximalUndetermined;
    copy.notices = notices;
    copy.allMaximalSets = allMaximalSets;
    copy.tooFewMembers = tooFewMembers;
    copy.whyNoKeys = whyNoKeys;
    copy.cutoff = cutoff;
    return copy;
  }
}
