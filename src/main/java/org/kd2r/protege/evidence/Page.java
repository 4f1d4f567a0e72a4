package org.kd2r.protege.evidence;

import javax.swing.JComponent;

/** A tab of the view, above the evidence that all tabs share. */
public interface Page extends AutoCloseable {
  JComponent component();

  /** May end in a count. */
  String title();

  /** Catches up with the session. Only a page that is showing may use the evidence panel. */
  void refresh();

  /** Called when the page comes to the front, to put its selection in the evidence panel. */
  void showEvidence();

  /** Stops any work in the background. */
  @Override
  default void close() {}
}
