package org.kd2r.discovery;

import static org.kd2r.facts.Vocabulary.THING;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.kd2r.facts.Cancellation;
import org.kd2r.facts.ClassHierarchy;
import org.kd2r.facts.DeclaredKey;
import org.kd2r.facts.Facts;
import org.kd2r.facts.Source;

/**
 * Subsumption-driven key retrieval (Symeonidou's KD2R thesis, 2011): classes are searched from the
 * top down, since a key of a class needs no second check in its subclasses.
 */
public final class Discovery {
  private final Facts facts;
  private final DiscoveryOptions options;
  private final ClassHierarchy hierarchy;
  private final ClassTables tables;
  private final Map<String, ClassResult> finished = new LinkedHashMap<>();

  private Discovery(Facts facts, DiscoveryOptions options) {
    this.facts = facts;
    this.options = options;
    this.hierarchy = facts.schema().classes();
    this.tables = new ClassTables(facts, options.properties());
  }

  public static DiscoveryResult run(Facts facts, DiscoveryOptions options) {
    return run(facts, options, Progress.NONE);
  }

  /** If the thread is interrupted, it stays so, and the result has the finished classes. */
  public static DiscoveryResult run(Facts facts, DiscoveryOptions options, Progress progress) {
    return new Discovery(facts, options).searchAll(progress);
  }

  private DiscoveryResult searchAll(Progress progress) {
    Set<String> classes = classesToAnalyse();
    boolean cancelled = false;
    try {
      for (String classIri : hierarchy.topDown(classes)) {
        Cancellation.check();
        progress.starting(classIri, finished.size(), classes.size());
        ClassResult result = search(classIri);
        finished.put(classIri, result);
        progress.finished(result);
      }
    } catch (CancellationException e) {
      cancelled = true;
    }
    List<String> notices = new ArrayList<>(facts.notices());
    if (classes.isEmpty()) {
      notices.add("There are no individuals, and keys can only be discovered from individuals.");
    }
    return new DiscoveryResult(
        options, List.copyOf(finished.values()), notices, facts.isComplete(), cancelled);
  }

  private Set<String> classesToAnalyse() {
    Set<String> populated = populatedClasses();
    if (options.classes().isEmpty()) {
      return populated.isEmpty() && tables.members(THING).size() > 0 ? Set.of(THING) : populated;
    }
    Set<String> chosen = new HashSet<>(options.classes());
    if (options.subclasses()) {
      for (String classIri : options.classes()) {
        hierarchy.subclasses(classIri).stream().filter(populated::contains).forEach(chosen::add);
      }
    }
    return chosen;
  }

  /** The named classes with members, but for {@code owl:Thing}. */
  private Set<String> populatedClasses() {
    Set<String> asserted = new HashSet<>();
    for (Source source : facts.sources()) {
      asserted.addAll(source.assertedClasses());
    }
    Set<String> populated = new HashSet<>(hierarchy.superclasses(asserted));
    populated.remove(THING);
    facts.schema().keys().stream()
        .filter(key -> key.form() == DeclaredKey.Form.HAS_KEY_ON_EXPRESSION)
        .forEach(key -> populated.remove(key.classIri()));
    return populated;
  }

  private ClassResult search(String classIri) {
    Members members = tables.members(classIri);
    Inheritance inheritance = new Inheritance(classIri, members.size(), hierarchy, finished);
    Optional<ClassResult> twin = inheritance.withSameMembers();
    if (options.inheritancePruning() && twin.isPresent()) {
      return twin.get().reusedFor(classIri, inheritance);
    }
    try {
      return new ClassSearch(tables.of(classIri, members), options, inheritance).run();
    } catch (OutOfMemoryError | LimitReached e) {
      // The table or the result did not fit. Both are garbage by now, so other classes can go on.
      Findings nothing = new Findings();
      nothing.cutBy(Cutoff.MEMORY_LIMIT);
      return new ClassResult(classIri, members.size(), List.of(), nothing, new Statistics(0));
    }
  }
}
