package org.keelwind.ui.tables;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.Figures;
import org.keelwind.api.Table;

/**
 * A table of results as rows. If it is coloured, it is a matrix whose first column names the rows.
 */
public final class ResultRows implements Rows {
  private final Table table;
  private final Optional<Tint.Kind> colour;
  private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();

  public ResultRows(Table table, Optional<Tint.Kind> colour) {
    this.table = table;
    this.colour = colour;
    if (colour.isPresent()) {
      table.rows().stream()
          .flatMap(row -> row.stream().skip(1))
          .mapToDouble(ResultRows::number)
          .filter(Double::isFinite)
          .forEach(range);
    }
  }

  private static double number(Object cell) {
    return cell instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  @Override
  public List<Table.Column> columns() {
    return table.columns();
  }

  @Override
  public int count() {
    return table.rows().size();
  }

  @Override
  public Object value(int row, int column) {
    return table.rows().get(row).get(column);
  }

  /** The cells of a matrix are short, so that all of it is in sight. */
  @Override
  public String text(int row, int column) {
    double number = number(value(row, column));
    if (colour.isEmpty() || column == 0 || !Double.isFinite(number)) {
      return Rows.super.text(row, column);
    }
    if (colour.get() == Tint.Kind.HEAT) {
      return number == 0 ? "·" : Figures.show(number);
    }
    return Tint.utilisation(number);
  }

  @Override
  public Tint tint(int row, int column) {
    double number = number(value(row, column));
    double span = range.getMax() - range.getMin();
    return colour
        .filter(kind -> column > 0)
        .map(
            kind ->
                new Tint(
                    kind,
                    kind == Tint.Kind.HEAT ? Math.sqrt((number - range.getMin()) / span) : number))
        .orElse(Tint.NONE);
  }

  @Override
  public boolean isFixed() {
    return true;
  }
}
