package org.keelwind.ui.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Background;
import org.keelwind.ui.Messages;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.session.Draft;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.tables.DataTable;

/** A {@link Grid} in a table whose cells are edited in place. */
final class GridTable {
  private final DataTable table;
  private final Composite canvas;
  private final Session session;
  private final Consumer<String> complain;
  private final Runnable afterRefusal;
  private @Nullable Grid grid;
  private Findings findings = Findings.NONE;
  private @Nullable Typing typing;

  GridTable(Composite parent, Session session, Consumer<String> complain, Runnable afterRefusal) {
    this.afterRefusal = afterRefusal;
    this.session = session;
    this.complain = complain;
    table = new DataTable(parent, Messages.get("table.file"));
    canvas = table.canvas();
    canvas.addListener(SWT.MouseUp, event -> explain());
    canvas.addListener(
        SWT.Paint,
        event ->
            Optional.ofNullable(typing).ifPresent(open -> Background.later(canvas, open::follow)));
    table.onOpen(
        () ->
            Background.later(
                canvas,
                () -> table.selected().stream().findFirst().ifPresent(row -> edit(row, column()))));
  }

  DataTable table() {
    return table;
  }

  Grid grid() {
    return Objects.requireNonNull(grid);
  }

  int column() {
    return table.column();
  }

  void show(Grid next, Findings found) {
    if (grid != null && grid.owner() != next.owner()) {
      Optional.ofNullable(typing).ifPresent(open -> open.text.dispose());
      table.deselect();
      table.clearFilter();
    }
    grid = next;
    findings = found;
    table.show(new GridRows(next, found));
  }

  /** Selects the last row of the model, wherever the sort puts it. */
  void selectLast() {
    table.show(new GridRows(grid(), findings));
    table.clearFilter();
    table.select(grid().rowCount() - 1, 0);
  }

  private void explain() {
    table.selected().stream()
        .findFirst()
        .ifPresent(row -> complain.accept(grid().objection(row, column(), findings).orElse("")));
  }

  /**
   * Writes cells from one on, down the rows as shown, or in new rows from a row past the last.
   * False, with the reason shown, if they are refused.
   */
  boolean write(int row, int first, String block) {
    try {
      List<Integer> rows = new ArrayList<>(table.shown());
      if (row < grid().rowCount() && !rows.contains(row)) {
        rows.add(row);
      }
      new ShownGrid(grid(), rows)
          .paste(session, rows.contains(row) ? rows.indexOf(row) : rows.size(), first, block);
      complain.accept("");
      return true;
    } catch (IllegalArgumentException e) {
      afterRefusal.run();
      complain.accept(String.valueOf(e.getMessage()));
      return false;
    }
  }

  private void edit(int row, int cell) {
    table.select(row, cell);
    Rectangle bounds = table.bounds(row, cell).orElse(null);
    if (bounds == null) {
      return;
    }
    List<String> choices = grid().choices(row, cell);
    if (!choices.isEmpty()) {
      var menu = new MenuManager();
      choices.forEach(
          choice ->
              menu.add(
                  new RunAction(
                      Messages.literal(choice.isEmpty() ? Messages.get("fix.unset") : choice),
                      null,
                      () -> write(row, cell, choice + "\n"))));

      Menu shown = menu.createContextMenu(canvas);
      shown.setLocation(canvas.toDisplay(bounds.x, bounds.y + bounds.height));
      shown.setVisible(true);
      return;
    }
    var text = new Text(canvas, SWT.SINGLE);
    text.setText(grid().text(row, cell));
    text.setBounds(bounds);
    var draft = new Typing(text, row, cell);
    typing = draft;
    Runnable untrack = session.track(draft);
    text.addListener(SWT.Modify, event -> session.typed());
    text.addListener(SWT.Traverse, draft::traverse);
    text.addListener(SWT.FocusOut, event -> draft.leave());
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

    /** Stays over its cell, and ends when that leaves the view. */
    void follow() {
      if (!text.isDisposed()) {
        table.bounds(row, cell).ifPresentOrElse(text::setBounds, this::leave);
      }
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
        canvas.forceFocus();
        int next = Math.floorMod(cell + step, grid().columns().size());
        if (step != 0) {
          Background.later(canvas, () -> edit(row, next));
        }
      }
    }
  }
}
