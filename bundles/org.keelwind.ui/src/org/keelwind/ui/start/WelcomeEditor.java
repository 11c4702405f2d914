package org.keelwind.ui.start;

import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.Theme;
import org.keelwind.ui.app.Commands;
import org.keelwind.ui.form.ScrolledGrid;

/** The first page: the templates, the examples, and the ways to bring in a design. */
public final class WelcomeEditor extends EditorPart {
  public static final String ID = "org.keelwind.ui.welcome";
  public static final IEditorInput INPUT = new Input();
  private static final int COLUMNS = 4;

  private @Nullable Composite page;

  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.named("file");
    }

    @Override
    public String getName() {
      return Messages.get("welcome.name");
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName();
    }
  }

  public static void open(IWorkbenchPage page) {
    try {
      page.openEditor(INPUT, ID);
    } catch (PartInitException e) {
      Services.refuse("open.failed", e);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    var toolkit = new FormToolkit(parent.getDisplay());
    parent.addDisposeListener(event -> toolkit.dispose());
    Composite grid =
        new ScrolledGrid(
                parent,
                toolkit,
                GridLayoutFactory.swtDefaults()
                    .numColumns(COLUMNS)
                    .equalWidth(true)
                    .margins(28, 18)
                    .spacing(20, 8))
            .grid();
    page = grid;
    Theme.markPage(grid);
    Composite head = card(grid, toolkit, Icons.image(Icons.named("banner")));
    GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(head);
    toolkit
        .createLabel(head, Messages.get("welcome.heading"))
        .setFont(JFaceResources.getHeaderFont());
    about(head, toolkit, Messages.get("welcome.about"));
    heading(grid, toolkit, "welcome.templates");
    Starter.templates().forEach(starter -> starter(grid, toolkit, starter));
    heading(grid, toolkit, "welcome.examples");
    Starter.examples().forEach(starter -> starter(grid, toolkit, starter));
    toolkit.createLabel(grid, "");
    heading(grid, toolkit, "welcome.own");
    for (String key : List.of("open", "import")) {
      Composite card = card(grid, toolkit, Icons.image(Icons.named("start-" + key)));
      GridDataFactory.fillDefaults().span(2, 1).applyTo(card);
      link(
          card,
          toolkit,
          Messages.get("welcome." + key),
          () ->
              (key.equals("open") ? Commands.OPEN_PROJECT : Commands.IMPORT)
                  .run(getSite().getWorkbenchWindow()));
      about(card, toolkit, Messages.get("welcome." + key + ".about"));
    }
  }

  private void starter(Composite grid, FormToolkit toolkit, Starter starter) {
    Composite card = card(grid, toolkit, starter.picture());
    link(
        card,
        toolkit,
        Action.removeMnemonics(starter.title()),
        () -> StarterWizard.open(getSite().getShell(), starter));
    about(card, toolkit, starter.description());
  }

  private static Composite card(Composite grid, FormToolkit toolkit, Image picture) {
    Composite card = toolkit.createComposite(grid);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 2).applyTo(card);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
    Label icon = toolkit.createLabel(card, "");
    icon.setImage(picture);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.TOP).span(1, 2).applyTo(icon);
    return card;
  }

  private static void heading(Composite grid, FormToolkit toolkit, String key) {
    Label label = toolkit.createLabel(grid, Messages.get(key));
    label.setFont(JFaceResources.getBannerFont());
    GridDataFactory.fillDefaults().span(COLUMNS, 1).indent(0, 10).applyTo(label);
  }

  private static void link(Composite card, FormToolkit toolkit, String text, Runnable action) {
    toolkit
        .createHyperlink(card, text, SWT.NONE)
        .addHyperlinkListener(
            IHyperlinkListener.linkActivatedAdapter(event -> card.getDisplay().asyncExec(action)));
  }

  private static void about(Composite card, FormToolkit toolkit, String text) {
    Label label = toolkit.createLabel(card, text, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, true).hint(120, SWT.DEFAULT).applyTo(label);
    Ink.QUIET.paint(label);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(page).forceFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    throw new UnsupportedOperationException("it is never dirty");
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("isSaveAsAllowed() is false");
  }
}
