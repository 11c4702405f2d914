package org.keelwind.ui.form;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Some rows of a grid in another order, so that a paste runs down the rows as they are shown. */
final class ShownGrid implements Grid {
  private final Grid whole;
  private final List<Integer> rows;

  ShownGrid(Grid whole, List<Integer> rows) {
    this.whole = whole;
    this.rows = new ArrayList<>(rows);
  }

  @Override
  public List<EStructuralFeature> columns() {
    return whole.columns();
  }

  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public String text(int row, int column) {
    return whole.text(rows.get(row), column);
  }

  @Override
  public void set(int row, int column, String text) {
    whole.set(rows.get(row), column, text);
  }

  @Override
  public void appendRow() {
    whole.appendRow();
    rows.add(whole.rowCount() - 1);
  }

  @Override
  public void delete(List<Integer> doomed) {
    whole.delete(doomed.stream().map(rows::get).toList());
  }

  @Override
  public EObject owner() {
    return whole.owner();
  }
}
