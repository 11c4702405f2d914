package org.keelwind.ui.form;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.keelwind.model.Project;
import org.keelwind.ui.Messages;
import org.keelwind.ui.session.ModelEdits;
import org.keelwind.ui.session.Session;

/**
 * What the parts of a form share.
 *
 * @param folder of the project, whose files links may lead to
 */
record FormContext(FormToolkit toolkit, Session session, Path folder, ElementForm.Style style) {
  ModelEdits edits() {
    return new ModelEdits(session);
  }

  List<Project> files() {
    return session.filesOf(folder).stream()
        .flatMap(file -> session.project(file).stream())
        .toList();
  }

  Hyperlink link(Composite parent, String text, Runnable action) {
    Hyperlink link = toolkit.createHyperlink(parent, Messages.literal(text), SWT.NONE);
    link.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> parent.getDisplay().asyncExec(action)));
    return link;
  }
}
