package org.kd2r.protege;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.kd2r.protege.harness.InProtege;
import org.kd2r.protege.harness.Protege;
import org.kd2r.protege.sandbox.Sandbox;

/**
 * Times the view on large data, and writes the figures to target/protege-benchmark-*.txt. It is no
 * part of the tests: {@code mvn verify -Dit.test=ProtegeBenchmark} runs it.
 */
@InProtege
class ProtegeBenchmark {
  private static final int INDIVIDUALS = 100_000;
  private static final int[] DISTINCT_VALUES = {2, 10, 50, 200, 1_000, 5_000, 20_000, 1_000_000};

  private final List<String> figures = new ArrayList<>();

  @Test
  void largeOntology(Protege protege) throws IOException {
    Path large = protege.turtle("large.ttl", largeTurtle());

    figures.add("100,000 individuals with 10 facts each");
    time("Protégé opens the file", () -> protege.open(large));
    for (String when : List.of("first", "second")) {
      time(
          "Discover keys, " + when + " click",
          () -> {
            assertThat(protege.discover()).isNotEmpty();
            protege.awaitText("Verdict", "Key");
          });
    }
    time(
        "Assert key",
        () -> {
          protege.click("Assert key");
          protege.awaitText("News", "Asserted");
        });

    report("ontology");
  }

  @Test
  void longList(Protege protege) throws IOException {
    protege.open(protege.turtle("wide.ttl", Ontologies.wideClass(20, 110, 8)));
    protege.discover();
    figures.add(protege.text("Count"));
    time("Show all", () -> change(protege, () -> protege.click("Show all")));
    JTable table = protege.find(JTable.class, "Candidates");
    protege.run(() -> table.setColumnSelectionInterval(1, 1));
    time(
        "Sort by properties",
        () -> change(protege, () -> protege.trigger("Candidates", KeyEvent.VK_S)));
    time("Filter by text", () -> change(protege, () -> protege.type("Filter", "p17")));

    report("list");
  }

  private void report(String name) throws IOException {
    Files.write(Sandbox.PROJECT.resolve("target/protege-benchmark-" + name + ".txt"), figures);
  }

  /** Acts, and waits until the table's length or first row is another. */
  private static void change(Protege protege, Runnable action) {
    JTable table = protege.find(JTable.class, "Candidates");
    Supplier<String> state = () -> table.getRowCount() + " " + table.getValueAt(0, 1);
    String before = protege.get(state::get);
    action.run();
    protege.await("another list", () -> !state.get().equals(before));
  }

  private void time(String step, Runnable work) {
    Stopwatch swing = new Stopwatch();
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(swing);
    long start = System.nanoTime();
    work.run();
    swing.pop();
    figures.add(
        String.format(
            "  %-28s %6d ms; longest Swing event %5d ms",
            step, (System.nanoTime() - start) / 1_000_000, swing.longest.get() / 1_000_000));
  }

  private static String largeTurtle() {
    StringBuilder turtle = new StringBuilder(":C a owl:Class . :id a owl:DatatypeProperty .\n");
    turtle.append(":knows a owl:ObjectProperty .\n");
    for (int count : DISTINCT_VALUES) {
      turtle.append(":p").append(count).append(" a owl:DatatypeProperty .\n");
    }
    Random random = new Random(1);
    for (int i = 0; i < INDIVIDUALS; i++) {
      turtle.append(
          String.format(":i%d a :C ; :id 'id%d' ; :knows :i%d", i, i, random.nextInt(INDIVIDUALS)));
      for (int count : DISTINCT_VALUES) {
        turtle.append(String.format(" ; :p%d 'v%d'", count, random.nextInt(count)));
      }
      turtle.append(" .\n");
    }
    return turtle.toString();
  }

  /** Times each event on the Swing thread, pauses of the garbage collector included. */
  private static final class Stopwatch extends EventQueue {
    private final AtomicLong longest = new AtomicLong();

    @Override
    public void pop() {
      super.pop();
    }

    @Override
    protected void dispatchEvent(AWTEvent event) {
      long start = System.nanoTime();
      super.dispatchEvent(event);
      longest.accumulateAndGet(System.nanoTime() - start, Math::max);
    }
  }
}
