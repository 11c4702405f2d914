package org.keelwind.ui.tables;

import java.util.function.ToDoubleBiFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.sort.event.ColumnHeaderClickEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.keelwind.api.Table;
import org.keelwind.core.output.Csv;

/** A read-only table of results that sorts, filters, copies and exports. */
public final class ResultTable {
  private static final int MEASURED_ROWS = 50;
  private static final int MAX_WIDTH = 480;
  private final Composite control;
  private final Label count;
  private final NatTable grid;
  private final SelectionLayer selection;
  private final RowOrder order;
  private final Table table;
  private ToDoubleBiFunction<Integer, Integer> heat = (row, column) -> Double.NaN;

  public ResultTable(Composite parent, Table table) {
    this.table = table;
    order = new RowOrder(table);
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(control);
    var filter = new Text(control, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage(Messages.get("filter"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    count = new Label(control, SWT.NONE);

    int columns = table.columns().size();
    var body = new DataLayer(new Cells(order::size, columns, order::cell));
    var headings =
        new DataLayer(
            new Cells(
                () -> 1,
                columns,
                (row, column) -> Csv.heading(table.columns().get(column)) + order.mark(column)));
    measure(body, headings);
    selection = new SelectionLayer(body);
    var viewport = new ViewportLayer(selection);
    var header = new ColumnHeaderLayer(headings, viewport, selection, false);
    header.addConfiguration(new DefaultColumnResizeBindings());
    var layers = new CompositeLayer(1, 2);
    layers.setChildLayer(GridRegion.COLUMN_HEADER, header, 0, 0);
    layers.setChildLayer(GridRegion.BODY, viewport, 0, 1);
    grid = new NatTable(control, layers, false);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(grid);
    configure();
    filter.addListener(
        SWT.Modify,
        event -> {
          order.filter(filter.getText());
          refresh();
        });
    refresh();
  }

  public Control control() {
    return control;
  }

  /** Tints the cells by a value from 0 to 1 for each row and column of the table; NaN for none. */
  public void colourBy(ToDoubleBiFunction<Integer, Integer> share) {
    heat = share;
    grid.redraw();
  }

  private void measure(DataLayer body, DataLayer headings) {
    var gc = new GC(control);
    int height = gc.getFontMetrics().getHeight() + CellPainter.PADDING;
    body.setDefaultRowHeight(height);
    headings.setDefaultRowHeight(height);
    for (int column = 0; column < table.columns().size(); column++) {
      int width = gc.stringExtent(Csv.heading(table.columns().get(column)) + " ▼").x;
      for (int row = 0; row < Math.min(MEASURED_ROWS, order.size()); row++) {
        Object cell = order.cell(row, column);
        String widest = cell instanceof Double ? "-0.000000000" : "";
        width =
            Math.max(
                width,
                Math.max(gc.stringExtent(widest).x, gc.stringExtent(CellText.shown(cell)).x));
      }
      body.setColumnWidthByPosition(column, Math.min(MAX_WIDTH, width + 3 * CellPainter.PADDING));
    }
    gc.dispose();
  }

  private void configure() {
    grid.configure();
    var registry = grid.getConfigRegistry();
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_PAINTER, new CellPainter(grid, this::heatOf));
    registry.registerConfigAttribute(CellConfigAttributes.RENDER_GRID_LINES, false);
    var export = new TableExport(grid, order, selection);
    grid.setMenu(export.menu());
    var bindings = grid.getUiBindingRegistry();
    bindings.registerFirstKeyBinding(
        new KeyEventMatcher(SWT.MOD1, 'c'), (source, key) -> export.copySelection());
    bindings.registerFirstSingleClickBinding(
        new ColumnHeaderClickEventMatcher(SWT.NONE, MouseEventMatcher.LEFT_BUTTON),
        (source, click) -> {
          order.cycleSort(grid.getColumnIndexByPosition(grid.getColumnPositionByX(click.x)));
          refresh();
        });
  }

  private double heatOf(ILayerCell cell) {
    int position = cell.getRowIndex();
    return position < 0 || position >= order.size()
        ? Double.NaN
        : heat.applyAsDouble(order.row(position), cell.getColumnIndex());
  }

  private void refresh() {
    selection.clear();
    count.setText(Messages.get("count", order.size(), table.rows().size()));
    control.layout();
    grid.refresh();
  }
}
