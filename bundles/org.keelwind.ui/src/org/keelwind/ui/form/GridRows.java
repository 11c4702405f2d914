package org.keelwind.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.Color;
import org.keelwind.api.Table;
import org.keelwind.model.Elements;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.tables.Rows;

/** A {@link Grid} as a table shows it, with its wrong and missing values marked. */
record GridRows(Grid grid, Findings findings) implements Rows {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  @Override
  public List<Table.Column> columns() {
    return grid.columns().stream()
        .map(feature -> new Table.Column(Messages.title(feature), ValueText.unit(feature)))
        .toList();
  }

  @Override
  public int count() {
    return grid.rowCount();
  }

  @Override
  public Object value(int row, int column) {
    String text = grid.text(row, column);
    boolean words = grid.columns().get(column).getEType().getInstanceClass() == String.class;
    return !words && NUMBER.matcher(text).matches() ? Double.valueOf(text) : text;
  }

  @Override
  public String text(int row, int column) {
    String text = grid.text(row, column);
    return text.isEmpty() && ink(row, column).isPresent() ? Messages.get("table.missing") : text;
  }

  @Override
  public Optional<Color> ink(int row, int column) {
    return grid.objection(row, column, findings).map(objection -> Ink.ERROR.colour());
  }

  @Override
  public String help(int column) {
    return Messages.literal(Elements.help(grid.columns().get(column)));
  }
}
