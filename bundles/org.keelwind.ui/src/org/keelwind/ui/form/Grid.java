package org.keelwind.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.session.Session;

/** Values of the model as rows and columns of text, whatever widget shows them. */
public interface Grid {
  List<EStructuralFeature> columns();

  int rowCount();

  String text(int row, int column);

  /**
   * Changes the model; the caller makes that an undo step.
   *
   * @throws IllegalArgumentException with what was expected
   */
  void set(int row, int column, String text);

  void appendRow();

  /** Removes rows, as one undo step. */
  void delete(List<Integer> rows);

  /** The element that the rows belong to. */
  EObject owner();

  /** The element that a row stands for, if it is one. */
  default Optional<EObject> element(int row) {
    return Optional.empty();
  }

  /** What a cell may be set to; empty if it is typed. */
  default List<String> choices(int row, int column) {
    return List.of();
  }

  /** What is wrong with a cell's value. */
  default Optional<String> objection(int row, int column, Findings findings) {
    return Optional.empty();
  }

  /** A column's name with its unit. */
  default String heading(int column) {
    EStructuralFeature feature = columns().get(column);
    String unit = ValueText.unit(feature);
    return unit.isEmpty()
        ? Messages.title(feature)
        : Messages.get("table.heading", Messages.title(feature), unit);
  }

  /**
   * Writes a block of tab-separated cells as one undo step, adding rows as needed. A first line
   * that repeats the headings is passed over.
   *
   * @throws IllegalArgumentException naming the first bad cell; nothing has changed then
   */
  default void paste(Session session, int row, int column, String block) {
    List<String[]> lines =
        new ArrayList<>(block.lines().map(line -> line.split("\t", -1)).toList());
    if (!lines.isEmpty() && lines.get(0)[0].equals(heading(column))) {
      lines.remove(0);
    }
    session.edit(
        Messages.get("edit.set", Messages.title(columns().get(column))),
        owner(),
        () -> {
          for (int i = 0; i < lines.size(); i++) {
            if (row + i >= rowCount()) {
              appendRow();
            }
            pasteRow(row + i, column, lines.get(i));
          }
        });
  }

  private void pasteRow(int row, int column, String[] cells) {
    if (column + cells.length > columns().size()) {
      throw new IllegalArgumentException(
          Messages.get("table.tooWide", cells.length, columns().size() - column));
    }
    for (int j = 0; j < cells.length; j++) {
      try {
        if (!cells[j].equals(text(row, column + j))) {
          set(row, column + j, cells[j]);
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            Messages.get(
                "table.refused", row + 1, heading(column + j), String.valueOf(e.getMessage())),
            e);
      }
    }
  }
}
