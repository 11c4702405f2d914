package org.keelwind.exchange.openfast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.file.InputException;

/** A table whose columns are found by their headings, so that versions may add or move them. */
record Grid(Row headings, List<Row> rows) {
  boolean has(String heading) {
    return index(heading) >= 0;
  }

  private int index(String heading) {
    List<String> words = headings.before("![").words();
    return IntStream.range(0, words.size())
        .filter(i -> words.get(i).equalsIgnoreCase(heading))
        .findFirst()
        .orElse(-1);
  }

  /** The value under the first of these headings that the table has. */
  Word get(Row row, String... choices) throws InputException {
    for (String heading : choices) {
      if (has(heading)) {
        return row.get(index(heading), heading);
      }
    }
    throw headings
        .place()
        .fault("the table has no column " + choices[0] + ": is its heading mistyped?");
  }

  double[] column(String heading) throws InputException {
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = get(rows.get(i), heading).number();
    }
    return values;
  }

  Curve curve(String argument, String value) throws InputException {
    return new Curve(column(argument), column(value), headings.place());
  }

  /** The rows by the number in their first column. */
  Map<Integer, Row> byId() throws InputException {
    Map<Integer, Row> byId = new HashMap<>();
    for (Row row : rows) {
      Word id = row.get(0, headings.words().get(0));
      if (byId.put(id.integer(), row) != null) {
        throw id.expected("a number that no other row has");
      }
    }
    return byId;
  }

  static <T> T find(Map<Integer, T> byId, Word id) throws InputException {
    T found = byId.get(id.integer());
    if (found == null) {
      throw id.expected("a number that the file defines");
    }
    return found;
  }
}
