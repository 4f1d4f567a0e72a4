package org.kd2r.protege;

import java.awt.event.ActionEvent;
import org.protege.editor.core.ui.workspace.WorkspaceTab;
import org.protege.editor.owl.model.OWLWorkspace;
import org.protege.editor.owl.ui.action.ProtegeOWLAction;

/** Tools > Discover keys: opens the Keys tab, which a saved layout would otherwise hide. */
public final class DiscoverKeysAction extends ProtegeOWLAction {
  private static final String TAB = "org.kd2r.KeysTab";

  @Override
  public void actionPerformed(ActionEvent event) {
    OWLWorkspace workspace = getOWLWorkspace();
    if (!workspace.containsTab(TAB)) {
      workspace.getOrderedPlugins().stream()
          .filter(plugin -> plugin.getId().equals(TAB))
          .forEach(workspace::addTabForPlugin);
    }
    WorkspaceTab tab = workspace.getWorkspaceTab(TAB);
    workspace.setSelectedTab(tab);
  }

  @Override
  public void initialise() {}

  @Override
  public void dispose() {}
}
