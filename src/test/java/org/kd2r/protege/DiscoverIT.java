package org.kd2r.protege;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.kd2r.protege.harness.InProtege;
import org.kd2r.protege.harness.Protege;
import org.protege.editor.core.ui.workspace.Workspace;
import org.protege.editor.core.ui.workspace.WorkspaceTab;
import org.protege.editor.owl.model.OWLModelManager;
import org.protege.editor.owl.model.OWLWorkspace;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.RemoveAxiom;

@InProtege
class DiscoverIT {
  @Test
  void findsTheThesisKeysFromTheMenuOfASavedLayout(Protege protege) {
    protege.open(protege.sample("museums.ttl"));
    protege.run(
        () -> {
          OWLWorkspace workspace = protege.kit().getWorkspace();
          WorkspaceTab keys = workspace.getSelectedTab();
          workspace.removeTab(keys);
          assertThatCode(keys::dispose).doesNotThrowAnyException();
          workspace.save();
        });
    protege.reopen(protege.sample("museums.ttl"));
    assertThat(protege.kit().getWorkspace().containsTab("org.kd2r.KeysTab")).isFalse();
    protege.selectEntity("Museum");

    protege.menu("Tools", "Discover keys");
    // The next window is to have the tab again.
    protege.run(protege.kit().getWorkspace()::save);

    assertThat(protege.candidates())
        .map(row -> row.replaceFirst("%.*", "%"))
        .containsExactly(
            "Museum | museumAddress | Key | 100%",
            "Museum | museumName | Key | 100%",
            "Museum | located | Undetermined | 75%",
            "Museum | contains | Undetermined | 25%");
    assertThat(protege.text("Status line"))
        .isEqualTo("Searched 1 class for KD2R keys in the ontology's stated facts.");
    protege.showTab("Non keys");
    assertThat(protege.rows("Non keys"))
        .containsExactly(
            "Museum | inCountry | Non key", "Museum | contains, inCountry, located | Undetermined");
    protege.select("Non keys", "inCountry");
    protege.awaitRow("Individuals", "m3 | group 1 | France");
    protege.screenshot("non-keys");
  }

  @Test
  void selectionFollowsBothWaysAndRowsSortAndFilter(Protege protege) {
    protege.open(protege.sample("heritage.ttl"));
    List<String> ranked = protege.discover();

    protege.select("Candidates", "Curator | email");
    assertThat(protege.selectedEntity()).isEqualTo("Curator");
    protege.select("Individuals", "Ada_");
    assertThat(protege.selectedEntity()).startsWith("Ada_");
    protege.selectEntity("City");
    protege.awaitText("Verdict", "Key: City");

    protege.pressIn("Candidates", "City", KeyEvent.VK_S);
    assertThat(protege.rows("Candidates").get(0)).startsWith("Artist");
    protege.pressIn("Candidates", "City", KeyEvent.VK_S);
    protege.pressIn("Candidates", "City", KeyEvent.VK_S);
    assertThat(protege.rows("Candidates")).isEqualTo(protege.candidates()).hasSameSizeAs(ranked);

    protege.type("Filter", "wax");
    protege.choose("Status", "Undetermined");
    protege.choose("Property", "website");
    protege.awaitText("Count", "1 shown");
    assertThat(protege.rows("Candidates").get(0)).startsWith("WaxMuseum | website");
    protege.showTab("Details");
    protege.select("Classes", "Painting");
    protege.screenshot("details");
  }

  @Test
  void worksInAnotherTab(Protege protege) {
    protege.open(protege.sample("heritage.ttl"));
    protege.showTab("Active ontology");
    protege.run(
        () ->
            protege
                .kit()
                .getWorkspace()
                .showResultsView("org.kd2r.KeysView", true, Workspace.BOTTOM_RESULTS_VIEW));

    assertThat(protege.discover()).anyMatch(row -> row.startsWith("City | postcode | Key"));
    protege.screenshot("another-tab");
  }

  @Test
  void saysWhyThereAreNoKeys(Protege protege) {
    protege.open(protege.turtle("empty.ttl", ":Museum a owl:Class ."));
    assertThat(protege.discover()).isEmpty();
    protege.awaitText("Evidence", "This ontology has no individuals");
    protege.screenshot("no-individuals");

    protege.open(protege.turtle("one.ttl", ":Museum a owl:Class . :m a :Museum ; :name 'm' ."));
    assertThat(protege.discover()).isEmpty();
    protege.awaitText("Evidence", "too few individuals");
    protege.screenshot("one-individual");
  }

  @Test
  void showsLabelsAsTextAndFollowsEdits(Protege protege) {
    String longLabel = "a label that goes on and on ".repeat(8).strip();
    protege.open(
        protege.turtle(
            "labels.ttl",
            ":C a owl:Class ; rdfs:label '<html><b>Bold</b>' .",
            ":p a owl:DatatypeProperty ; rdfs:label '<html><i>italic' .",
            ":q a owl:DatatypeProperty ; rdfs:label '" + longLabel + "' .",
            ":r a owl:DatatypeProperty ; rdfs:label '" + longLabel + "' .",
            ":a a :C ; :p '<html><h1>1' ; :q 1 ; :r 1 ; rdfs:label '<html><u>a' .",
            ":b a :C ; :p '=2' ; :q 1 ; :r 2 . :c a :C ; :p '' ; :q 2 ; :r 2 ."));

    assertThat(protege.discover()).hasSize(2).allMatch(row -> row.contains("<html><b>Bold</b>"));
    protege.awaitRow("Individuals", "<html><h1>1");
    for (String name : List.of("Candidates", "Individuals", "Class picture")) {
      JTable table = protege.find(JTable.class, name);
      protege.awaitRow(name, "<html>");
      JComponent cell =
          protege.get(() -> (JComponent) table.prepareRenderer(table.getCellRenderer(0, 0), 0, 0));
      assertThat(cell.getClientProperty(BasicHTML.propertyKey)).isNull();
    }
    protege.screenshot("html-labels");
    protege.select("Candidates", "goes on");
    protege.screenshot("long-labels");

    OWLModelManager model = protege.model();
    OWLAxiom fact = protege.axioms(AxiomType.DATA_PROPERTY_ASSERTION).iterator().next();
    protege.run(() -> model.applyChange(new RemoveAxiom(model.getActiveOntology(), fact)));
    protege.awaitText("Warning", "Out of date");
    protege.discover();
    assertThat(protege.isShowing("Warning")).isFalse();
  }

  @Test
  void remembersOptionsAndExplainsBadOnes(Protege protege) {
    Path museums = protege.sample("museums.ttl");
    protege.open(museums);
    protege.click("Options…");
    protege.choose("Kind of key", "No two share a value");
    protege.showTab("Properties and values");
    protege.pressIn("Properties", "museumName", KeyEvent.VK_SPACE);
    protege.screenshot("options-properties");
    protege.showTab("Search and limits");
    protege.choose("Search", "Prefix tree");
    protege.screenshot("options-search");
    protege.click("Save and discover");
    protege.awaitText("Message", "The prefix tree finds only");
    protege.click("OK");
    protege.choose("Search", "Refinement");
    protege.click("Save and discover");
    protege.candidates();

    protege.reopen(museums);

    assertThat(protege.discover())
        .anyMatch(row -> row.startsWith("Museum | located | Key"))
        .noneMatch(row -> row.contains("museumName"));
    assertThat(protege.text("Status line"))
        .contains("S-keys", "Search: Refinement", "Properties left out: 1");
  }

  @Test
  void worksFromTheKeyboardAlone(Protege protege) {
    protege.open(protege.sample("museums.ttl"));
    JButton discover = protege.find(JButton.class, "Discover keys");
    protege.await("the focus", () -> focus(discover));

    protege.press(KeyEvent.VK_ALT, KeyEvent.VK_D);
    protege.candidates();
    protege.awaitText("Verdict", "Key");
    Set<Component> visited = new HashSet<>();
    while (visited.add(protege.get(DiscoverIT::focusOwner))) {
      protege.press(KeyEvent.VK_TAB);
    }
    protege.press(KeyEvent.VK_ALT, KeyEvent.VK_A);
    protege.awaitText("News", "Asserted");

    assertThat(visited)
        .contains(
            Stream.of("Scope", "Options…", "Filter", "Candidates", "Reject", "Individuals")
                .map(name -> protege.find(Component.class, name))
                .toArray(Component[]::new));
  }

  /** Without a window manager, nothing gives a window the focus unless it asks. */
  private static boolean focus(Component component) {
    component.requestFocus();
    return component.isFocusOwner();
  }

  private static Component focusOwner() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
  }
}
