package org.kd2r.discovery;

import static java.util.stream.Collectors.toSet;
import static java.util.stream.Collectors.toUnmodifiableList;

import java.util.List;
import java.util.stream.Stream;
import org.kd2r.facts.Property;

/** Turns a semantics into the problems that answer it, and their answers into a class's result. */
final class ClassSearch {
  private final ClassTable table;
  private final ClassContext context;
  private final Inheritance inheritance;
  private final KeySearch search;
  private final int allowed;

  /** The exceptions of the empty set: all members that are not alone in their source. */
  private final int comparable;

  private final Findings findings = new Findings();

  ClassSearch(ClassTable table, DiscoveryOptions options, Inheritance inheritance) {
    this.table = table;
    this.context = new ClassContext(table, options, inheritance);
    this.inheritance = inheritance;
    this.search = searchFor(options.algorithm());
    this.allowed = options.exceptions().allowedAmong(table.size());
    this.comparable = table.members().bySource().length();
  }

  private static KeySearch searchFor(Algorithm algorithm) {
    switch (algorithm) {
      case PREFIX_TREE:
        return new PrefixTreeSearch();
      case REFINEMENT:
        return new RefinementSearch();
      default:
        return new OnDemandSearch();
    }
  }

  ClassResult run() {
    Semantics semantics = context.options.semantics();
    if (comparable <= (semantics == Semantics.KD2R ? 0 : allowed)) {
      findings.tooFewMembers = true;
    } else if (semantics == Semantics.KD2R) {
      findKd2rKeys();
    } else if (semantics == Semantics.PSEUDO) {
      findPseudoKeys();
    } else {
      KeyProblem problem = solve(KeyProblem.ofCollisions(context, allowed), 1);
      problem.pool.candidates().forEach(this::listByExceptions);
      listNonKeys(problem);
    }
    findings.keys.sort(Key.SMALL_AND_COVERED_FIRST);
    if (findings.keys.size() > context.capacity()) {
      findings.keys = findings.keys.subList(0, context.capacity());
      findings.cutBy(context.overflow());
    }
    findings.keys = inheritance.mark(findings.keys);
    findings.whyNoKeys = whyNoKeys();
    findings.notices.addAll(PlaceholderHints.of(context));
    return new ClassResult(
        table.classIri(), table.size(), table.properties(), findings, context.statistics);
  }

  /** A minimal {@code s} key is a key if it leaves no pair open, and otherwise undetermined. */
  private void findKd2rKeys() {
    boolean almost = allowed > 0 && allowed < comparable;
    boolean anyMissing =
        table.columns().stream().anyMatch(column -> column.filled() < table.size());
    KeyProblem shared = KeyProblem.ofCollisions(context, 0);
    solve(shared, (almost ? 0.5 : 1) * (anyMissing ? 0.8 : 1));
    listNonKeys(shared);
    if (anyMissing) {
      findOpenSets(shared, almost ? 0.3 : 0.8);
    } else {
      shared.pool.candidates().forEach(key -> list(key, Status.KEY));
    }
    if (almost) {
      solve(KeyProblem.ofCollisions(context, allowed), 1).pool.candidates().stream()
          .filter(key -> key.exceptions() > 0)
          .forEach(key -> list(key, Status.ALMOST));
    }
  }

  private void findOpenSets(KeyProblem shared, double timeShare) {
    KeyProblem strict =
        KeyProblem.ofOpenPairs(
            context,
            shared.pool.candidates().stream()
                .filter(key -> key.support() == table.size())
                .map(Candidate::set)
                .collect(toSet()));
    solve(strict, timeShare);
    strict.pool.candidates().forEach(key -> list(key, Status.KEY));
    boolean allKeysKnown = strict.cutoff().isEmpty();
    for (Candidate candidate : shared.pool.candidates()) {
      if (strict.pool.get(candidate.set()) != null) {
        continue;
      }
      if (allKeysKnown || candidate.set().isWithinAny(strict.nonKeys)) {
        list(candidate, Status.UNDETERMINED);
      } else {
        // The strict search stopped early. A set that there is no time to test stays unlisted.
        context
            .budget
            .attempt(
                1,
                () ->
                    list(
                        candidate,
                        strict.isKey(candidate.set()) ? Status.KEY : Status.UNDETERMINED))
            .ifPresent(findings::cutBy);
      }
    }
    findings.allMaximalSets &= strict.hasAllNonKeys();
    // A maximal open set that is a non key is a maximal one; with all of those known, no test is
    // due.
    context
        .budget
        .attempt(
            1,
            () ->
                findings.maximalUndetermined =
                    named(
                        strict.nonKeys.stream()
                            .filter(open -> !open.isWithinAny(shared.nonKeys))
                            .filter(open -> shared.hasAllNonKeys() || shared.isKey(open))))
        .ifPresent(findings::cutBy);
  }

  private void findPseudoKeys() {
    KeyPool pool = context.newPool();
    LevelWiseSearch levelWise = new LevelWiseSearch(context, pool);
    if (levelWise.emptySetQualifies()) {
      findings.tooFewMembers = true;
      return;
    }
    context.budget.attempt(1, levelWise::run).ifPresent(findings::cutBy);
    pool.candidates().forEach(this::listByExceptions);
    if (pool.hasOverflowed()) {
      findings.cutBy(context.overflow());
    }
  }

  private KeyProblem solve(KeyProblem problem, double timeShare) {
    context.budget.attempt(timeShare, () -> search.solve(problem)).ifPresent(problem::cutBy);
    problem.cutoff().ifPresent(findings::cutBy);
    return problem;
  }

  private void listByExceptions(Candidate key) {
    list(key, key.exceptions() == 0 ? Status.KEY : Status.ALMOST);
  }

  private void list(Candidate key, Status status) {
    findings.keys.add(new Key(table.propertiesOf(key.set()), status, table.size(), key));
  }

  private void listNonKeys(KeyProblem problem) {
    findings.maximalNonKeys = named(problem.nonKeys.stream());
    findings.allMaximalSets &= problem.hasAllNonKeys();
  }

  private List<List<Property>> named(Stream<PropertySet> sets) {
    return sets.filter(set -> set.size() > 0)
        .map(table::propertiesOf)
        .sorted(Key.SET_ORDER)
        .collect(toUnmodifiableList());
  }

  private String whyNoKeys() {
    if (table.size() < 2) {
      return table.size() == 0
          ? "The class has no individuals, and keys can only be discovered from individuals."
          : "The class has too few individuals: keys are found by comparing at least two.";
    }
    if (findings.tooFewMembers) {
      return comparable > 0 && comparable <= allowed
          ? "The class has too few individuals: all of them could be exceptions."
          : "The class has too few individuals in each source, and sources are not compared.";
    }
    if (context.width() == 0) {
      return "Its individuals have no values for any property that counts.";
    }
    if (findings.maximalNonKeys.contains(table.properties())) {
      return "Some individuals agree on every property, so there is no key. They may be"
          + " duplicates; allowing exceptions shows the almost keys.";
    }
    return "No minimal key has the support, coverage and size that are asked for.";
  }
}
