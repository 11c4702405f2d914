package org.keelwind.ui.results.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.keelwind.ui.Messages;
import org.keelwind.ui.results.Glyphs;
import org.keelwind.ui.results.Picks;

/** The pages of a result, one at a time: behind tabs, or beside a list where there may be many. */
final class Book {
  private final Composite control;
  private final Composite holder;
  private final Optional<CTabFolder> tabs;
  private final Optional<TableViewer> list;
  private final Picks picks;
  private final Runnable turned;
  private List<Page> pages = List.of();
  private Map<String, EObject> elements = Map.of();
  private List<String> wanted = List.of();
  private Optional<PagePane> pane = Optional.empty();

  Book(Composite parent, boolean withTabs, Picks picks, Runnable turned) {
    this.picks = picks;
    this.turned = turned;
    if (withTabs) {
      var folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
      folder.addListener(SWT.Selection, event -> turnTo(folder.getSelectionIndex()));
      control = folder;
      tabs = Optional.of(folder);
      list = Optional.empty();
      holder = new Composite(folder, SWT.NONE);
    } else {
      var sash = new SashForm(parent, SWT.HORIZONTAL);
      control = sash;
      tabs = Optional.empty();
      list = Optional.of(list(sash));
      holder = new Composite(sash, SWT.NONE);
      sash.setWeights(27, 73);
    }
    holder.setLayout(new FillLayout());
  }

  private TableViewer list(Composite parent) {
    var viewer = new TableViewer(parent, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            index -> pages.get((Integer) index).name(),
            index -> Glyphs.image(pages.get((Integer) index).icon())));
    viewer
        .getTable()
        .addListener(SWT.Selection, event -> turnTo(viewer.getTable().getSelectionIndex()));
    return viewer;
  }

  Control control() {
    return control;
  }

  List<Page> pages() {
    return pages;
  }

  Optional<PagePane> pane() {
    return pane;
  }

  /** Stays on the page that the user chose, whenever the result has it. */
  void show(List<Page> next, Map<String, EObject> named) {
    pages = next;
    elements = named;
    list.ifPresent(viewer -> viewer.setInput(IntStream.range(0, next.size()).boxed().toList()));
    tabs.ifPresent(this::fill);
    open(Math.max(0, next.stream().map(Page::keys).toList().indexOf(wanted)));
  }

  private void fill(CTabFolder folder) {
    while (folder.getItemCount() > pages.size()) {
      folder.getItem(folder.getItemCount() - 1).dispose();
    }
    for (int i = 0; i < pages.size(); i++) {
      CTabItem tab = i < folder.getItemCount() ? folder.getItem(i) : new CTabItem(folder, SWT.NONE);
      tab.setText(Messages.literal(pages.get(i).name()));
      tab.setImage(Glyphs.image(pages.get(i).icon()));
      tab.setControl(holder);
    }
  }

  void turnTo(int index) {
    if (index >= 0 && index < pages.size()) {
      wanted = pages.get(index).keys();
      open(index);
    }
  }

  private void open(int index) {
    Optional<Page> page = pages.stream().skip(index).findFirst();
    if (pane.isPresent() && page.filter(pane.get()::suits).isEmpty()) {
      pane.get().control().dispose();
      pane = Optional.empty();
    }
    if (page.isPresent()) {
      pane = pane.or(() -> Optional.of(new PagePane(holder, page.get(), picks)));
      pane.get().show(page.get(), elements);
      tabs.ifPresent(folder -> folder.setSelection(index));
      list.ifPresent(viewer -> viewer.getTable().setSelection(index));
      holder.setVisible(true);
      holder.layout();
    }
    control.setVisible(page.isPresent());
    turned.run();
  }
}
