package org.kd2r.protege.harness;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Frame;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.SwingUtilities;
import org.kd2r.protege.sandbox.Sandbox;
import org.protege.editor.core.ProtegeManager;
import org.protege.editor.core.editorkit.EditorKit;
import org.protege.editor.core.editorkit.EditorKitManager;
import org.protege.editor.core.prefs.PreferencesManager;
import org.protege.editor.core.ui.workspace.WorkspaceFrame;
import org.protege.editor.owl.OWLEditorKit;
import org.protege.editor.owl.model.OWLModelManager;
import org.protege.editor.owl.model.inference.OWLReasonerManager;
import org.protege.editor.owl.model.inference.ReasonerStatus;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/** The Protégé that a test runs in. */
public final class Protege extends Screen {
  private OWLEditorKit kit;
  private Path folder;

  Protege() {}

  /** A scratch copy of a file in sample-ontologies. */
  public Path sample(String name) {
    return copy(Sandbox.PROJECT.resolve("sample-ontologies").resolve(name));
  }

  /** A scratch copy of a file of the public data sets. Skips the test where they are absent. */
  public Path data(String name) {
    Path file = Path.of(System.getProperty("kd2r.data", "")).resolve(name);
    assumeTrue(Files.exists(file), "set -Dkd2r.data to a folder that holds " + name);
    return copy(file);
  }

  /** Writes a file in this test's scratch folder. */
  public Path write(String name, CharSequence text) {
    try {
      return Files.writeString(scratch(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A path in this test's scratch folder. */
  public Path scratch(String name) {
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("test");
      }
      return folder.resolve(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path copy(Path file) {
    try {
      return Files.copy(file, scratch(file.getFileName().toString()), REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens an ontology in a new window, on the Keys tab, with the plugin's default options. */
  public void open(Path ontology) {
    run(() -> PreferencesManager.getInstance().getPreferencesForSet("org.kd2r", "options").clear());
    reopen(ontology);
    showTab("Keys");
  }

  /** Opens an ontology in a new window and closes the others, as after a restart. */
  public void reopen(Path ontology) {
    await(
        "Protégé to start",
        () ->
            Arrays.stream(Frame.getFrames())
                .anyMatch(frame -> frame instanceof WorkspaceFrame && frame.isShowing()));
    kit = get(() -> replaceWindows(ontology));
    run(() -> frame().setLocation(0, 0));
  }

  private static OWLEditorKit replaceWindows(Path ontology) throws Exception {
    ProtegeManager manager = ProtegeManager.getInstance();
    EditorKitManager kits = manager.getEditorKitManager();
    EditorKit opened =
        manager.createAndSetupNewEditorKit(
            kits.getEditorKits().get(0).getEditorKitFactory(), ontology.toUri());
    kits.getEditorKits().stream().filter(old -> old != opened).forEach(manager::disposeOfEditorKit);
    return (OWLEditorKit) opened;
  }

  public OWLEditorKit kit() {
    return kit;
  }

  public OWLModelManager model() {
    return kit.getModelManager();
  }

  /** The axioms of one type in the active ontology. */
  public <T extends OWLAxiom> Set<T> axioms(AxiomType<T> type) {
    return get(() -> Set.copyOf(model().getActiveOntology().getAxioms(type)));
  }

  /** Selects an entity by its rendering, as a click in one of Protégé's own views would. */
  public void selectEntity(String name) {
    run(
        () -> {
          OWLEntity entity = model().getOWLEntityFinder().getOWLEntity(name);
          kit.getWorkspace().getOWLSelectionModel().setSelectedEntity(entity);
        });
  }

  /** The rendering of Protégé's selected entity, or the empty string. */
  public String selectedEntity() {
    return get(
        () -> {
          OWLEntity entity = kit.getWorkspace().getOWLSelectionModel().getSelectedEntity();
          return entity == null ? "" : model().getRendering(entity);
        });
  }

  /** Chooses an item of the menu bar, such as Edit, Undo. */
  public void menu(String title, String item) {
    JMenuItem found =
        get(
            () -> {
              JMenu menu = frame().getMenu(title);
              // Protégé fills a menu when it is first opened.
              menu.setSelected(true);
              menu.setSelected(false);
              return Arrays.stream(menu.getMenuComponents())
                  .filter(JMenuItem.class::isInstance)
                  .map(JMenuItem.class::cast)
                  .filter(candidate -> item.equals(candidate.getText()))
                  .findFirst()
                  .orElseThrow();
            });
    SwingUtilities.invokeLater(() -> found.doClick(0));
    run(() -> {});
  }

  /** Starts HermiT and waits for its verdict. */
  public void startReasoner() {
    OWLReasonerManager reasoners = model().getOWLReasonerManager();
    run(
        () ->
            reasoners.getInstalledReasonerFactories().stream()
                .filter(info -> info.getReasonerName().startsWith("HermiT"))
                .forEach(info -> reasoners.setCurrentReasonerFactoryId(info.getReasonerId())));
    menu("Reasoner", "Start reasoner");
    await(
        "HermiT",
        () ->
            Set.of(ReasonerStatus.INITIALIZED, ReasonerStatus.INCONSISTENT)
                .contains(reasoners.getReasonerStatus()));
  }

  private WorkspaceFrame frame() {
    return ProtegeManager.getInstance().getFrame(kit.getWorkspace());
  }
}
