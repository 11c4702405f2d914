package org.keelwind.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.model.Series;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.session.Session;

/** Series that belong together, such as a polar's, as the columns of one table. */
public record SeriesGrid(EObject owner, List<EStructuralFeature> columns, Session session)
    implements Grid {
  private double[] values(int column) {
    return owner.eGet(columns.get(column)) instanceof Series series
        ? series.toArray()
        : new double[0];
  }

  private void store(int column, double[] values) {
    owner.eSet(columns.get(column), values.length == 0 ? null : Series.of(values));
  }

  @Override
  public int rowCount() {
    return IntStream.range(0, columns.size()).map(column -> values(column).length).max().orElse(0);
  }

  @Override
  public String text(int row, int column) {
    double[] values = values(column);
    return row < values.length
        ? EcoreUtil.convertToString(
            (EDataType) columns.get(column).getEType(), Series.of(values[row]))
        : "";
  }

  /** A series has no gaps, so only its last value can be cleared and only the next one added. */
  @Override
  public void set(int row, int column, String text) {
    double[] values = values(column);
    double[] typed =
        ValueText.parse(owner, (EAttribute) columns.get(column), text)
            .map(series -> ((Series) series).toArray())
            .orElse(new double[0]);
    if (typed.length > 1 || typed.length == 0 && row < values.length - 1) {
      throw new IllegalArgumentException(Messages.get("field.number"));
    }
    if (row > values.length) {
      throw new IllegalArgumentException(Messages.get("table.gap", values.length + 1));
    }
    double[] changed =
        Arrays.copyOf(values, typed.length == 0 ? row : Math.max(values.length, row + 1));
    System.arraycopy(typed, 0, changed, row, typed.length);
    store(column, changed);
  }

  /** It repeats the last row; in an empty table the first column begins with 0. */
  @Override
  public void appendRow() {
    int rows = rowCount();
    for (int column = 0; column < (rows == 0 ? 1 : columns.size()); column++) {
      double[] values = values(column);
      if (values.length == rows) {
        double[] longer = Arrays.copyOf(values, rows + 1);
        longer[rows] = rows == 0 ? 0 : values[rows - 1];
        store(column, longer);
      }
    }
  }

  @Override
  public void delete(List<Integer> rows) {
    session.edit(
        Messages.get("edit.delete", Messages.get("edit.several", rows.size())),
        owner,
        () -> {
          for (int column = 0; column < columns.size(); column++) {
            double[] values = values(column);
            store(
                column,
                IntStream.range(0, values.length)
                    .filter(row -> !rows.contains(row))
                    .mapToDouble(row -> values[row])
                    .toArray());
          }
        });
  }

  @Override
  public Optional<String> objection(int row, int column, Findings findings) {
    double[] values = values(column);
    return row < values.length
        ? ValueText.objection(columns.get(column), Optional.of(Series.of(values[row])))
        : Optional.empty();
  }
}
