package org.keelwind.ui.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Elements;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Background;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.session.Draft;
import org.keelwind.ui.session.Session;

/** A {@link Grid} in a table whose cells are edited in place. */
final class GridTable {
  private static final int MIN_WIDTH = 70;
  private static final int MAX_WIDTH = 360;
  private static final int MEASURED_ROWS = 8;

  private final Table table;
  private final TableEditor editor;
  private final Session session;
  private final Consumer<String> complain;
  private final Runnable afterRefusal;
  private @Nullable Grid grid;
  private Findings findings = Findings.NONE;
  private int column;

  GridTable(Composite parent, Session session, Consumer<String> complain, Runnable afterRefusal) {
    this.afterRefusal = afterRefusal;
    this.session = session;
    this.complain = complain;
    table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.MouseDown, this::point);
    table.addListener(
        SWT.DefaultSelection,
        event -> Background.later(table, () -> edit(table.getSelectionIndex())));
  }

  Table table() {
    return table;
  }

  Grid grid() {
    return Objects.requireNonNull(grid);
  }

  int column() {
    return column;
  }

  void show(Grid next, Findings found) {
    if (grid != null && grid.owner() != next.owner()) {
      Optional.ofNullable(editor.getEditor()).ifPresent(Control::dispose);
      table.deselectAll();
    }
    grid = next;
    findings = found;
    for (int i = table.getColumnCount(); i < next.columns().size(); i++) {
      addColumn(next, i);
    }
    table.setItemCount(next.rowCount());
    table.clearAll();
  }

  private void addColumn(Grid shown, int index) {
    var added = new TableColumn(table, SWT.LEFT);
    added.setText(Messages.literal(shown.heading(index)));
    added.setToolTipText(Messages.literal(Elements.help(shown.columns().get(index))));
    var gc = new GC(table);
    int width = gc.textExtent(shown.heading(index)).x * 6 / 5;
    for (int row = 0; row < Math.min(MEASURED_ROWS, shown.rowCount()); row++) {
      width = Math.max(width, gc.textExtent(shown.text(row, index)).x);
    }
    gc.dispose();
    added.setWidth(Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, width + 24)));
  }

  private void fill(TableItem item, int row) {
    for (int i = 0; row < grid().rowCount() && i < table.getColumnCount(); i++) {
      boolean wrong = grid().objection(row, i, findings).isPresent();
      item.setText(
          i,
          wrong && grid().text(row, i).isEmpty()
              ? Messages.get("table.missing")
              : grid().text(row, i));
      item.setForeground(i, wrong ? Ink.ERROR.colour() : null);
    }
  }

  private void point(Event click) {
    TableItem item = table.getItem(new Point(click.x, click.y));
    for (int i = 0; item != null && i < table.getColumnCount(); i++) {
      if (item.getBounds(i).contains(click.x, click.y)) {
        column = i;
        complain.accept(grid().objection(table.indexOf(item), i, findings).orElse(""));
      }
    }
  }

  /** Writes cells from one on; false, with the reason shown, if they are refused. */
  boolean write(int row, int first, String block) {
    try {
      grid().paste(session, row, first, block);
      complain.accept("");
      return true;
    } catch (IllegalArgumentException e) {
      afterRefusal.run();
      complain.accept(String.valueOf(e.getMessage()));
      return false;
    }
  }

  private void edit(int row) {
    if (row < 0 || row >= grid().rowCount()) {
      return;
    }
    int cell = column;
    List<String> choices = grid().choices(row, cell);
    table.setSelection(row);
    table.showColumn(table.getColumn(cell));
    if (!choices.isEmpty()) {
      var menu = new MenuManager();
      choices.forEach(
          choice ->
              menu.add(
                  new RunAction(
                      Messages.literal(choice.isEmpty() ? Messages.get("fix.unset") : choice),
                      null,
                      () -> write(row, cell, choice + "\n"))));
      Rectangle bounds = table.getItem(row).getBounds(cell);
      Menu shown = menu.createContextMenu(table);
      shown.setLocation(table.toDisplay(bounds.x, bounds.y + bounds.height));
      shown.setVisible(true);
      return;
    }
    var text = new Text(table, SWT.BORDER);
    text.setText(grid().text(row, cell));
    editor.setEditor(text, table.getItem(row), cell);
    var typing = new Typing(text, row, cell);
    Runnable untrack = session.track(typing);
    text.addListener(SWT.Modify, event -> session.typed());
    text.addListener(SWT.Traverse, typing::traverse);
    text.addListener(SWT.FocusOut, event -> typing.leave());
    text.addDisposeListener(event -> untrack.run());
    text.selectAll();
    text.setFocus();
  }

  private final class Typing implements Draft {
    private final Text text;
    private final int row;
    private final int cell;
    private String before;

    Typing(Text text, int row, int cell) {
      this.text = text;
      this.row = row;
      this.cell = cell;
      before = text.getText();
    }

    @Override
    public Optional<Path> pendingIn() {
      return text.isDisposed() || text.getText().equals(before)
          ? Optional.empty()
          : ProjectFiles.fileOf(grid().owner());
    }

    @Override
    public void commit() {
      if (pendingIn().isPresent() && write(row, cell, text.getText() + "\n")) {
        before = text.getText();
      }
    }

    @Override
    public void discard() {
      before = text.getText();
      Background.later(text, text::dispose);
      session.typed();
    }

    void leave() {
      commit();
      discard();
    }

    void traverse(Event key) {
      int step =
          key.detail == SWT.TRAVERSE_TAB_NEXT
              ? 1
              : key.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
      if (key.detail == SWT.TRAVERSE_ESCAPE) {
        discard();
      } else if (step == 0 && key.detail != SWT.TRAVERSE_RETURN) {
        return;
      }
      key.doit = false;
      key.detail = SWT.TRAVERSE_NONE;
      commit();
      if (pendingIn().isEmpty()) {
        table.setFocus();
        column = Math.floorMod(cell + step, table.getColumnCount());
        if (step != 0) {
          Background.later(table, () -> edit(row));
        }
      }
    }
  }
}
