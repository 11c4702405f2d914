package org.keelwind.ui.tables;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.sort.event.ColumnHeaderClickEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.keelwind.api.Table;
import org.keelwind.core.output.Csv;

/** Shows {@link Rows} sorted and filtered. Its callers count rows as the source does. */
public final class DataTable {
  private static final int MEASURED_ROWS = 30;
  private static final int TYPING_MILLIS = 80;
  private final Composite control;
  private final Label count;
  private final NatTable grid;
  private final SelectionLayer selection;
  private final RowOrder order;
  private final Text filter;
  private final DataLayer body;
  private final DataLayer headings;
  private final ViewportLayer viewport;
  private final TableExport export;
  private List<Table.Column> columns = List.of();
  private final Composite tools;
  private boolean arranging;
  private int changes;
  private Optional<Job> pending = Optional.empty();

  /** The name is the one suggested for an exported file. */
  public DataTable(Composite parent, String name) {
    order = new RowOrder(Rows.of(Table.builder(name, name).build()));
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(5, 2).applyTo(control);
    tools = new Composite(control, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(tools);
    GridDataFactory.swtDefaults().hint(0, 0).applyTo(tools);
    filter = new Text(control, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(Messages.get("filter"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    count = new Label(control, SWT.NONE);

    body = new DataLayer(new Cells(order::size, () -> columns.size(), this::look));
    headings =
        new DataLayer(
            new Cells(
                () -> 1,
                () -> columns.size(),
                (row, column) -> Csv.heading(columns.get(column)) + order.mark(column)));
    selection = new SelectionLayer(body);
    viewport = new ViewportLayer(selection);
    var header = new ColumnHeaderLayer(headings, viewport, selection, false);
    header.addConfiguration(new DefaultColumnResizeBindings());
    var layers = new CompositeLayer(1, 2);
    layers.setChildLayer(GridRegion.COLUMN_HEADER, header, 0, 0);
    layers.setChildLayer(GridRegion.BODY, viewport, 0, 1);
    grid = new NatTable(control, layers, false);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(grid);
    export = new TableExport(grid, order, selection, name);
    configure();
    order.defer(this::arrangeLater);
    filter.addListener(SWT.Modify, event -> rearrange(() -> order.filter(filter.getText())));
  }

  public Control control() {
    return control;
  }

  /** Makes room before the filter, for a caller's own buttons. */
  public Composite tools() {
    GridDataFactory.swtDefaults().applyTo(tools);
    return tools;
  }

  /** Runs an action when the user has selected other cells. */
  public void onSelect(Runnable action) {
    Runnable once =
        () -> {
          if (!grid.isDisposed()) {
            action.run();
          }
        };
    selection.addLayerListener(
        event -> {
          if (event instanceof ISelectionEvent && !arranging) {
            grid.getDisplay().timerExec(1, once);
          }
        });
  }

  /** Selects a row, or none, without scrolling and without telling {@link #onSelect}. */
  public void mark(int row) {
    int position = shown().indexOf(row);
    int column = column();
    if (!selected().equals(position < 0 ? List.of() : List.of(row))) {
      arranging = true;
      selection.clear();
      if (position >= 0) {
        selection.setSelectedCell(column, position);
      }
      arranging = false;
      grid.redraw();
    }
  }

  /** The area of the cells, for keys, a menu and cell editors. */
  public Composite canvas() {
    return grid;
  }

  /** Takes new content, keeping the sort, the filter and the selected rows. */
  public void show(Rows rows) {
    rearrange(
        () -> {
          boolean wasEmpty = order.source().count() == 0;
          order.show(rows);
          if (wasEmpty || !columns.equals(rows.columns())) {
            columns = rows.columns();
            measure();
          }
        });
  }

  public void clearFilter() {
    filter.setText("");
  }

  public void exportCsv() {
    export.save();
  }

  /** The rows that pass the filter, from top to bottom. */
  public List<Integer> shown() {
    return order.rows();
  }

  /** The selected rows, from top to bottom. */
  public List<Integer> selected() {
    return selection.getSelectedRowPositions().stream()
        .flatMapToInt(range -> Arrays.stream(range.getMembersArray()))
        .filter(position -> position < order.size())
        .distinct()
        .sorted()
        .mapToObj(order::row)
        .toList();
  }

  /** The column in which the selection began. */
  public int column() {
    return Math.max(0, selection.getSelectionAnchor().columnPosition);
  }

  public void deselect() {
    selection.clear();
    grid.redraw();
  }

  /** Selects a cell and scrolls to it, if its row is shown. */
  public void select(int row, int column) {
    int position = shown().indexOf(row);
    if (position >= 0) {
      selection.selectCell(column, position, false, false);
      viewport.moveCellPositionIntoViewport(column, position);
      selection.fireCellSelectionEvent(column, position, false, false, false);
    }
  }

  /** Where a cell is on the canvas, if it is in sight. */
  public Optional<Rectangle> bounds(int row, int column) {
    int position = shown().indexOf(row);
    int x = viewport.getColumnPositionByIndex(column);
    int y = viewport.getRowPositionByIndex(position);
    return position < 0
            || x < 0
            || y < 0
            || x >= viewport.getColumnCount()
            || y >= viewport.getRowCount()
        ? Optional.empty()
        : Optional.ofNullable(grid.getBoundsByPosition(x, y + 1));
  }

  /** Runs an action when a cell is double-clicked, or Enter or F2 is pressed. */
  public void onOpen(Runnable action) {
    var bindings = grid.getUiBindingRegistry();
    grid.addListener(
        SWT.MouseUp,
        click -> {
          if (click.button == 1 && click.count == 2 && grid.getRowPositionByY(click.y) > 0) {
            action.run();
          }
        });
    for (int key : new int[] {SWT.CR, SWT.KEYPAD_CR, SWT.F2}) {
      bindings.registerFirstKeyBinding(
          new KeyEventMatcher(SWT.NONE, key), (source, event) -> action.run());
    }
  }

  private void measure() {
    var gc = new GC(control);
    int height = gc.getFontMetrics().getHeight() + CellPainter.PADDING;
    body.setDefaultRowHeight(height);
    headings.setDefaultRowHeight(height);
    for (int column = 0; column < columns.size(); column++) {
      int width = gc.stringExtent(Csv.heading(columns.get(column)) + " ▼").x;
      for (int row = 0; row < order.size(); row += 1 + order.size() / MEASURED_ROWS) {
        Object cell = order.cell(row, column);
        String widest = cell instanceof Double && !order.source().isFixed() ? "-0.000000000" : "";
        int inset =
            order.source().icon(order.row(row), column).isPresent() ? CellPainter.ICON_WIDTH : 0;
        width =
            Math.max(
                width,
                Math.max(
                    gc.stringExtent(widest).x,
                    inset + gc.stringExtent(order.source().text(order.row(row), column)).x));
      }
      int widest = order.source().letters(column) * gc.stringExtent("0").x;
      body.setColumnWidthByPosition(column, Math.min(widest, width) + 3 * CellPainter.PADDING);
    }
    gc.dispose();
  }

  private void configure() {
    grid.configure();
    var registry = grid.getConfigRegistry();
    registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, new CellPainter(grid));
    registry.registerConfigAttribute(CellConfigAttributes.RENDER_GRID_LINES, false);
    grid.addListener(SWT.MouseMove, event -> grid.setToolTipText(helpAt(event.x, event.y)));
    grid.setMenu(export.menu());
    selection.addLayerListener(
        event -> {
          if (event instanceof ISelectionEvent) {
            grid.redraw();
          }
        });
    var bindings = grid.getUiBindingRegistry();
    bindings.registerFirstKeyBinding(
        new KeyEventMatcher(SWT.MOD1, 'c'), (source, key) -> export.copySelection());
    bindings.registerFirstSingleClickBinding(
        new ColumnHeaderClickEventMatcher(SWT.NONE, MouseEventMatcher.LEFT_BUTTON),
        (source, click) -> {
          int column = grid.getColumnIndexByPosition(grid.getColumnPositionByX(click.x));
          selection.clear();
          rearrange(() -> order.cycleSort(column));
        });
  }

  private String helpAt(int x, int y) {
    int position = grid.getColumnPositionByX(x);
    int line = grid.getRowPositionByY(y);
    if (position < 0 || line < 0) {
      return "";
    }
    int column = grid.getColumnIndexByPosition(position);
    if (line == 0) {
      return order.source().help(column);
    }
    String text = order.source().text(order.row(grid.getRowIndexByPosition(line)), column);
    return text.length() > order.source().letters(column) ? text.replace("&", "&&") : "";
  }

  private CellPainter.Look look(int position, int column) {
    Rows rows = order.source();
    int row = order.row(position);
    return new CellPainter.Look(
        rows.text(row, column),
        rows.value(row, column) instanceof Number,
        rows.ink(row, column),
        rows.tint(row, column),
        rows.icon(row, column),
        selection.isRowPositionSelected(position));
  }

  /** Its answer is dropped if the table has changed again by then. */
  private void arrangeLater(Supplier<List<Integer>> work) {
    int asked = changes;
    Display display = grid.getDisplay();
    Job job =
        Job.createSystem(
            Messages.get("filter"),
            monitor -> {
              List<Integer> rows = work.get();
              display.asyncExec(
                  () -> {
                    if (!grid.isDisposed() && asked == changes) {
                      rearrange(() -> order.adopt(rows));
                    }
                  });
            });
    pending.ifPresent(Job::cancel);
    pending = Optional.of(job);
    job.schedule(TYPING_MILLIS);
  }

  /** Where rows change places the selection follows them. */
  private void rearrange(Runnable change) {
    List<Integer> before = shown();
    List<Table.Column> columnsBefore = columns;
    Set<Integer> selected = new HashSet<>(selected());
    int column = column();
    changes++;
    change.run();
    arranging = true;
    if (!before.equals(shown()) || !columnsBefore.equals(columns)) {
      selection.clear();
      grid.refresh();
      IntStream.range(0, order.size())
          .filter(position -> selected.contains(order.row(position)))
          .forEach(position -> selection.selectCell(column, position, false, true));
    }
    arranging = false;
    count.setText(Messages.get("count", order.size(), order.source().count()));
    control.layout();
    grid.redraw();
  }
}
