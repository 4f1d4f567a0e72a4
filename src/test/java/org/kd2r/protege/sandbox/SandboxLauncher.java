package org.kd2r.protege.sandbox;

import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.prefs.BackingStoreException;
import java.util.prefs.InvalidPreferencesFormatException;
import java.util.prefs.Preferences;
import javax.swing.JTabbedPane;
import javax.swing.Timer;
import org.protege.osgi.framework.Launcher;

/** The main class of a {@link Sandbox}: Protégé's own launcher, with the sandbox's preferences. */
public final class SandboxLauncher {
  private static final Path DEFAULTS = Path.of("conf/preferences.xml");
  private static final Path SAVED = Path.of("home/preferences.xml");

  private SandboxLauncher() {}

  public static void main(String[] args) throws Exception {
    loadPreferences(Files.exists(SAVED) ? SAVED : DEFAULTS);
    if (args.length > 0) {
      startFileDialogsBeside(Path.of(args[0]));
    }
    Runtime.getRuntime().addShutdownHook(new Thread(SandboxLauncher::savePreferences));
    Launcher.main(args);
    String tab = System.getProperty("kd2r.showTab");
    if (tab != null) {
      showWhenOpen(tab);
    }
  }

  private static void loadPreferences(Path file)
      throws IOException, InvalidPreferencesFormatException {
    try (InputStream in = Files.newInputStream(file)) {
      Preferences.importPreferences(in);
    }
  }

  /** They would start in the sandbox's home, where {@code mvn clean} deletes what is exported. */
  private static void startFileDialogsBeside(Path ontology) {
    Preferences.userRoot()
        .node("PROTEGE_PREFERENCES/application_preferences/FILE_PREFERENCES_KEY")
        .put("CURRENT_FILE_DIRECTORY_KEY", ontology.toAbsolutePath().getParent().toString());
  }

  private static void savePreferences() {
    Path draft = SAVED.resolveSibling("preferences.tmp");
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        Preferences.userRoot().exportSubtree(out);
      }
      Files.move(draft, SAVED, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException | BackingStoreException e) {
      System.err.println("Protégé's settings were not saved: " + e);
    }
  }

  /** Protégé always opens on its first tab. */
  private static void showWhenOpen(String tab) {
    Timer timer = new Timer(200, null);
    timer.addActionListener(
        event -> {
          if (Arrays.stream(Frame.getFrames()).anyMatch(f -> f.isShowing() && show(f, tab))) {
            timer.stop();
          }
        });
    timer.start();
  }

  private static boolean show(Component component, String tab) {
    if (component instanceof JTabbedPane && ((JTabbedPane) component).indexOfTab(tab) >= 0) {
      JTabbedPane tabs = (JTabbedPane) component;
      tabs.setSelectedIndex(tabs.indexOfTab(tab));
      return true;
    }
    return component instanceof Container
        && Arrays.stream(((Container) component).getComponents()).anyMatch(c -> show(c, tab));
  }
}
