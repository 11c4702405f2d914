package org.keelwind.exchange.moordyn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Vec3;

/** The table of one section: an optional count, headings, units, and the rows. */
final class Listing {
  private static final Pattern COUNT = Pattern.compile("(?i)N(Types|Connects|Points|Lines|Nodes)");

  private final Part part;
  private final List<Row> rows = new ArrayList<>();
  private List<String> headings = List.of();
  private List<Column> order = List.of();

  /** The marks are the characters that begin a comment. */
  Listing(Sections sections, Part part, String commentMarks) throws InputException {
    this.part = part;
    Word count = null;
    for (Row whole : sections.rows(part)) {
      Row row = whole.before(commentMarks);
      if (row.size() == 0) {
        continue;
      }
      if (rows.isEmpty() && row.size() > 1 && COUNT.matcher(row.words().get(1)).matches()) {
        count = row.get(0, row.words().get(1));
      } else if (!rows.isEmpty() || row.words().stream().anyMatch(Word::isNumber)) {
        rows.add(row);
      } else if (!row.words().get(0).matches("[(\\[].*") && row.size() > headings.size()) {
        headings = row.words();
      }
    }
    if (count != null && count.integer() != rows.size()) {
      throw count.expected(rows.size() + ", the number of rows that follow");
    }
  }

  List<Row> rows() {
    return rows;
  }

  /** The number of values in the first row. */
  int width() {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  boolean isHeaded(Column column) {
    return headings.stream().anyMatch(column::isHeaded);
  }

  /**
   * Finds the columns by their headings. Where those do not name them all, the columns stand in the
   * usual order, which is how MoorDyn itself reads them.
   */
  Listing arrange(List<Column> usual, ExchangeLog log) throws InputException {
    List<Column> found = new ArrayList<>();
    for (String heading : headings) {
      Optional<Column> column =
          usual.stream().filter(c -> !found.contains(c) && c.isHeaded(heading)).findFirst();
      if (column.isEmpty()) {
        break;
      }
      found.add(column.get());
    }
    boolean named = found.size() >= Math.min(usual.size(), width());
    order = named ? found : usual;
    if (!named) {
      log.assumed(
          "the columns of "
              + part.words()
              + " stand in the usual order: their headings are not all known");
    } else if (!rows.isEmpty() && !usual.subList(0, found.size()).equals(found)) {
      log.assumed(
          "the columns of "
              + part.words()
              + " are as their headings say, which is not the order that MoorDyn reads");
    }
    for (Row row : rows) {
      requireWidth(row);
    }
    return this;
  }

  /** A value lost or split would shift those after it into other columns. */
  private void requireWidth(Row row) throws InputException {
    if (!order.isEmpty()) {
      get(row, order.get(order.size() - 1));
    }
    if (part == Part.POINTS
        && row.size() > order.size()
        && Word.isNumber(row.words().get(order.size()))) {
      throw row.place()
          .fault("the row has more values than the table's " + order.size() + " columns");
    }
  }

  Word get(Row row, Column column) throws InputException {
    if (!order.contains(column)) {
      throw row.place().fault("the row has no value for " + column.words());
    }
    return row.get(order.indexOf(column), column.words());
  }

  /** Empty if the table has no such column; a row that is shorter than the table is a fault. */
  Optional<Word> optional(Row row, Column column) throws InputException {
    return order.contains(column) ? Optional.of(get(row, column)) : Optional.empty();
  }

  void copy(Row row, Column column, EObject owner, EAttribute attribute) throws InputException {
    if (order.contains(column)) {
      get(row, column).into(owner, attribute);
    }
  }

  Vec3 vector(Row row, Column x, Column y, Column z) throws InputException {
    return new Vec3(get(row, x).number(), get(row, y).number(), get(row, z).number());
  }
}
