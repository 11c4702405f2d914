package org.keelwind.ui.editor;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.file.InputException;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.Theme;
import org.keelwind.ui.workspace.ExplorerView;
import org.keelwind.ui.workspace.Projects;

/** Stands in for a file that cannot be read, with file, line and reason. */
final class UnreadablePage {
  private final Composite page;
  private final Text reason;
  private final SessionEditor editor;
  private @Nullable InputException fault;

  UnreadablePage(Composite parent, FormToolkit toolkit, SessionEditor editor) {
    this.editor = editor;
    page = toolkit.createComposite(parent);
    Theme.markPage(page);
    GridLayoutFactory.swtDefaults().margins(24, 24).spacing(8, 14).applyTo(page);
    toolkit
        .createLabel(page, Messages.get("unreadable.title"))
        .setFont(JFaceResources.getHeaderFont());
    reason = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
    GridDataFactory wrapping =
        GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT);
    wrapping.applyTo(reason);
    wrapping.applyTo(toolkit.createLabel(page, Messages.get("unreadable.advice"), SWT.WRAP));
    toolkit
        .createButton(page, Messages.get("explorer.openText"), SWT.PUSH)
        .addListener(SWT.Selection, event -> openAsText());
  }

  Control control() {
    return page;
  }

  void show(InputException newFault) {
    fault = newFault;
    reason.setText(String.valueOf(newFault.getMessage()));
    page.layout();
  }

  private void openAsText() {
    try {
      if (fault != null) {
        ExplorerView.openAsText(
            editor.getSite().getPage(),
            Projects.member(editor.workspaceProject(), fault.file()),
            fault.line());
      }
    } catch (CoreException e) {
      Services.refuse("open.failed", e);
    }
  }
}
