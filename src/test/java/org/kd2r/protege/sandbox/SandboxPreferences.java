package org.kd2r.protege.sandbox;

import java.util.HashMap;
import java.util.Map;
import java.util.prefs.AbstractPreferences;
import java.util.prefs.Preferences;
import java.util.prefs.PreferencesFactory;

/**
 * Preferences held in memory. On macOS and Windows no system property moves Java's own store, so
 * only a factory keeps a sandbox away from the settings of the user's Protégé.
 */
public final class SandboxPreferences implements PreferencesFactory {
  private final Preferences user = new Node(null, "");
  private final Preferences system = new Node(null, "");

  @Override
  public Preferences userRoot() {
    return user;
  }

  @Override
  public Preferences systemRoot() {
    return system;
  }

  /** {@link AbstractPreferences} keeps the children itself, so only the values are left to keep. */
  private static final class Node extends AbstractPreferences {
    private final Map<String, String> values = new HashMap<>();

    Node(Node parent, String name) {
      super(parent, name);
    }

    @Override
    protected void putSpi(String key, String value) {
      values.put(key, value);
    }

    @Override
    protected String getSpi(String key) {
      return values.get(key);
    }

    @Override
    protected void removeSpi(String key) {
      values.remove(key);
    }

    @Override
    protected String[] keysSpi() {
      return values.keySet().toArray(new String[0]);
    }

    @Override
    protected String[] childrenNamesSpi() {
      return new String[0];
    }

    @Override
    protected AbstractPreferences childSpi(String name) {
      return new Node(this, name);
    }

    @Override
    protected void removeNodeSpi() {}

    @Override
    protected void syncSpi() {}

    @Override
    protected void flushSpi() {}
  }
}
