package org.keelwind.ui.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Messages;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.Services;
import org.keelwind.ui.fix.FixDialog;
import org.keelwind.ui.fix.QuickFix;
import org.keelwind.ui.workspace.Projects;

/** The platform's marker view with a check's columns, worst first and not folded into groups. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.keelwind.ui.problems";

  public ProblemsView() {
    super(ID);
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    // The platform would let up to ten seconds pass, to gather more changes.
    Runnable unlisten =
        Services.checks()
            .listen(
                project -> {
                  Job.getJobManager().wakeUp(MARKERSVIEW_UPDATE_JOB_FAMILY);
                  boolean stale = Projects.all().stream().anyMatch(Services.checks()::isChecking);
                  setPartName(Messages.get(stale ? "problems.checking" : "problems.name"));
                });
    parent.addDisposeListener(event -> unlisten.run());
    if (getSite().getSelectionProvider() instanceof Viewer viewer) {
      replaceMenu(viewer.getControl());
    }
  }

  /** The platform's menu is about files and tasks. */
  private void replaceMenu(Control table) {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(shown -> selected().ifPresent(marker -> fill(shown, marker)));
    table.setMenu(menu.createContextMenu(table));
  }

  private Optional<IMarker> selected() {
    return Stream.of(getSelectedMarkers()).filter(IMarker::exists).findFirst();
  }

  private void fill(IMenuManager menu, IMarker marker) {
    for (QuickFix fix : QuickFix.of(marker)) {
      menu.add(
          new RunAction(
              fix.title(),
              Icons.named("fix"),
              () -> FixDialog.run(getSite().getShell(), fix, marker)));
    }
    menu.add(new Separator());
    menu.add(new RunAction("problems.goTo", () -> openMarkerInEditor(marker, getSite().getPage())));
    menu.add(new RunAction("problems.copy", this::copy));
  }

  private void copy() {
    String text =
        Stream.of(getSelectedMarkers())
            .map(
                marker ->
                    Stream.of(Markers.VERDICT, IMarker.LOCATION, IMarker.MESSAGE, Markers.RULE)
                        .map(name -> marker.getAttribute(name, ""))
                        .collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n"));
    var clipboard = new Clipboard(getSite().getShell().getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** Offers the fix of the selected finding; with none selected, of the first that has one. */
  public void quickFix() throws CoreException {
    IMarker[] all =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
    for (IMarker marker : selected().map(List::of).orElse(List.of(all))) {
      List<QuickFix> fixes = QuickFix.of(marker);
      if (!fixes.isEmpty()) {
        FixDialog.run(getSite().getShell(), fixes.get(0), marker);
        return;
      }
    }
    MessageDialog.openInformation(
        getSite().getShell(), Messages.get("fix.title"), Messages.get("fix.none"));
  }

  @Override
  protected IUndoContext getUndoContext() {
    return Services.session().undoContext();
  }
}
