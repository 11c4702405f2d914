package org.keelwind.ui.manual;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Theme;
import org.keelwind.ui.manual.Manual.Page;

/** The manual's tab: contents and search beside the page. */
@SuppressWarnings("NullAway.Init") // the widgets are made when it opens
public final class ManualEditor extends EditorPart {
  private record Place(Page page, int top) {}

  private final List<Page> pages = Manual.pages();
  private final Deque<Place> history = new ArrayDeque<>();
  private Text search;
  private Button back;
  private Table contents;
  private Reader reader;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    var halves = new SashForm(parent, SWT.HORIZONTAL);
    var side = new Composite(halves, SWT.NONE);
    Theme.markPage(side);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
    search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage(Messages.get("manual.search"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    search.addListener(SWT.Modify, event -> find());
    back = new Button(side, SWT.PUSH);
    back.setText(Messages.get("manual.back"));
    back.addListener(SWT.Selection, event -> goBack());
    contents = new Table(side, SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(contents);
    contents.addListener(SWT.Selection, event -> go((Page) event.item.getData(), ""));
    reader = new Reader(halves, pages.get(0), this::follow);
    halves.setWeights(1, 3);
    list();
  }

  private List<Page> matches() {
    return pages.stream().filter(page -> page.holds(search.getText().strip())).toList();
  }

  private void find() {
    List<Page> matches = matches();
    Page page =
        matches.isEmpty() || matches.contains(reader.page()) ? reader.page() : matches.get(0);
    reader.show(page, "", search.getText().strip());
    list();
  }

  private void list() {
    contents.removeAll();
    for (Page page : matches()) {
      var item = new TableItem(contents, SWT.NONE);
      item.setText(page.title());
      item.setData(page);
    }
    markPlace();
  }

  private void markPlace() {
    contents.setSelection(matches().indexOf(reader.page()));
    back.setEnabled(!history.isEmpty());
  }

  private void follow(String link) {
    String[] parts = (link + "#").split("#", -1);
    if (link.matches("https?://.*")) {
      Program.launch(link);
    } else {
      Manual.page(Manual.resolve(reader.page(), parts[0])).ifPresent(page -> go(page, parts[1]));
    }
  }

  private void go(Page page, String anchor) {
    history.push(new Place(reader.page(), reader.top()));
    reader.show(page, anchor, search.getText().strip());
    markPlace();
  }

  private void goBack() {
    Place place = history.pop();
    reader.show(place.page(), "", search.getText().strip());
    reader.scrollTo(place.top());
    markPlace();
  }

  @Override
  public void setFocus() {
    reader.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException();
  }
}
