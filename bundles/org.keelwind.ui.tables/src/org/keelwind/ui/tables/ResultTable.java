package org.keelwind.ui.tables;

import java.util.function.ToDoubleBiFunction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.keelwind.api.Table;

/** A read-only table of results that sorts, filters, copies and exports. */
public final class ResultTable {
  private final DataTable shown;

  public ResultTable(Composite parent, Table table) {
    shown = new DataTable(parent, table.key());
    shown.show(Rows.of(table));
  }

  public Control control() {
    return shown.control();
  }

  /** Tints the cells by a value from 0 to 1 for each row and column of the table; NaN for none. */
  public void colourBy(ToDoubleBiFunction<Integer, Integer> share) {
    shown.colourBy(share);
  }
}
