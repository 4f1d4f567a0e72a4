package org.kd2r.protege;

import java.awt.event.ActionEvent;
import org.protege.editor.core.ui.view.View;
import org.protege.editor.core.ui.workspace.WorkspaceViewsTab;
import org.protege.editor.owl.model.OWLWorkspace;
import org.protege.editor.owl.ui.action.ProtegeOWLAction;

/** Tools > Discover keys: opens the Keys tab, which a saved layout would hide, and runs. */
public final class DiscoverKeysAction extends ProtegeOWLAction {
  private static final String TAB = "org.kd2r.KeysTab";
  private static final String VIEW = "org.kd2r.KeysView";

  @Override
  public void actionPerformed(ActionEvent event) {
    OWLWorkspace workspace = getOWLWorkspace();
    if (!workspace.containsTab(TAB)) {
      workspace.getOrderedPlugins().stream()
          .filter(plugin -> plugin.getId().equals(TAB))
          .forEach(workspace::addTabForPlugin);
    }
    WorkspaceViewsTab tab = (WorkspaceViewsTab) workspace.getWorkspaceTab(TAB);
    if (!tab.getViewsPane().containsView(VIEW)) {
      // The user has closed the view, so only the default layout has it.
      tab.reset();
    }
    workspace.setSelectedTab(tab);
    tab.bringViewToFront(VIEW);
    tab.getViewsPane().getViews().stream()
        .map(View::getViewComponent)
        .filter(KeysView.class::isInstance)
        .findFirst()
        .ifPresent(view -> ((KeysView) view).discover());
  }

  @Override
  public void initialise() {}

  @Override
  public void dispose() {}
}
