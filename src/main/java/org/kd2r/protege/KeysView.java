package org.kd2r.protege;

import javax.swing.JButton;
import org.protege.editor.owl.ui.view.AbstractOWLViewComponent;

/** The key discovery view. */
public final class KeysView extends AbstractOWLViewComponent {
  @Override
  protected void initialiseOWLView() {
    add(new JButton("Discover keys"));
  }

  @Override
  protected void disposeOWLView() {}
}
