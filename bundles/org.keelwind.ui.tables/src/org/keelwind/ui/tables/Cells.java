package org.keelwind.ui.tables;

import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;

/** Read-only values by row and column, as NatTable asks for them. */
record Cells(IntSupplier rows, IntSupplier columns, BiFunction<Integer, Integer, Object> values)
    implements IDataProvider {
  @Override
  public Object getDataValue(int column, int row) {
    return row < 0 || row >= getRowCount() || column < 0 || column >= getColumnCount()
        ? ""
        : values.apply(row, column);
  }

  @Override
  public void setDataValue(int column, int row, Object value) {
    throw new UnsupportedOperationException("The cells are read-only");
  }

  @Override
  public int getColumnCount() {
    return columns.getAsInt();
  }

  @Override
  public int getRowCount() {
    return rows.getAsInt();
  }
}
