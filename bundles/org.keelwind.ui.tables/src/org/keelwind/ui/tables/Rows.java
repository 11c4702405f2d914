package org.keelwind.ui.tables;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.keelwind.api.Table;

/** What a {@link DataTable} shows. Rows are counted in the source's own order. */
public interface Rows {
  List<Table.Column> columns();

  int count();

  /** The number or text by which a cell is sorted, and as which it is exported. */
  Object value(int row, int column);

  default String text(int row, int column) {
    return CellText.shown(value(row, column));
  }

  /** The colour of a cell's text, if it is not the usual one. */
  default Optional<Color> ink(int row, int column) {
    return Optional.empty();
  }

  default Tint tint(int row, int column) {
    return Tint.NONE;
  }

  /** A small picture before a cell's text. */
  default Optional<Image> icon(int row, int column) {
    return Optional.empty();
  }

  /** Whether the rows never change, so that any thread may sort, filter and export them. */
  default boolean isFixed() {
    return false;
  }

  /** How wide a column gets at most, in letters. */
  default int letters(int column) {
    return 60;
  }

  default String help(int column) {
    return "";
  }

  static Rows of(Table table) {
    return new ResultRows(table, Optional.empty());
  }
}
