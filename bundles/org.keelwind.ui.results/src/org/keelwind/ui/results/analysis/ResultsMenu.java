package org.keelwind.ui.results.analysis;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.keelwind.ui.Messages;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.OpenEditors;

/** The entries of the Results menu that open the views of the plug-ins. */
public final class ResultsMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    for (NamedView view : NamedView.installed()) {
      items.add(
          new ActionContributionItem(
              new RunAction(Messages.literal(view.name()), view.icon(), () -> show(view))));
    }
    return items.toArray(IContributionItem[]::new);
  }

  private static void show(NamedView view) {
    try {
      OpenEditors.page().showView(AnalysisView.ID, view.id(), IWorkbenchPage.VIEW_ACTIVATE);
    } catch (PartInitException e) {
      Services.refuse("open.failed", e);
    }
  }
}
