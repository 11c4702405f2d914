package org.keelwind.exchange.moordyn;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.keelwind.api.SourceFile;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.file.InputException;

/** A MoorDyn or MAP++ file, cut at its ruled lines. */
final class Sections {
  private static final Pattern RULE = Pattern.compile("#?[-\u2013\u2014]{3,}+.*");

  private final Map<Part, List<Row>> rows = new EnumMap<>(Part.class);
  private final Map<Part, Place> titles = new EnumMap<>(Part.class);
  private final List<Row> heading = new ArrayList<>();
  private Place end;
  private boolean closed;

  Sections(SourceFile file) throws InputException {
    end = new Place(file, 1);
    List<Row> current = new ArrayList<>();
    Row unknown = null;
    for (Row row : Row.allOf(file)) {
      end = row.place();
      String text = String.join(" ", row.words());
      if (isRule(text)) {
        Optional<Part> part = Part.titled(text);
        closed =
            part.isEmpty()
                && (has(Part.OPTIONS) || text.toLowerCase(Locale.ROOT).contains("need this line"));
        current = part.isPresent() ? open(part.get()) : new ArrayList<>();
        unknown = part.isPresent() || rows.isEmpty() ? null : row;
      } else if (row.words().get(0).equalsIgnoreCase("END") && has(Part.LINES)) {
        closed = true;
        break;
      } else if (unknown != null
          && row.before("#!").words().stream().limit(2).anyMatch(Word::isNumber)) {
        throw unknown
            .place()
            .fault(
                "values follow, but this is not the title of a section; expected one such as LINE TYPES, POINTS, LINES or OPTIONS");
      } else {
        (rows.isEmpty() ? heading : current).add(row);
      }
    }
  }

  static boolean isRule(String line) {
    return RULE.matcher(line.strip()).matches();
  }

  /** A title may recur only while its section is empty, as in a file's own heading. */
  private List<Row> open(Part part) throws InputException {
    if (rows(part).stream()
        .anyMatch(row -> row.words().stream().filter(Word::isNumber).count() > 2)) {
      throw end.fault("there is a second " + part.words() + " section");
    }
    titles.put(part, end);
    return rows.computeIfAbsent(part, key -> new ArrayList<>());
  }

  /** The free text before the first section. */
  List<Row> heading() {
    return heading;
  }

  boolean has(Part part) {
    return rows.containsKey(part);
  }

  /** Empty if the file has no such section. */
  List<Row> rows(Part part) {
    return rows.getOrDefault(part, List.of());
  }

  /** Where a section begins, or else the end of the file. */
  Place place(Part part) {
    return titles.getOrDefault(part, end);
  }

  void require(Part... parts) throws InputException {
    for (Part part : parts) {
      if (!has(part)) {
        throw end.fault(
            "the file has no "
                + part.words()
                + " section"
                + (closed ? ", and so no mooring" : ": is it cut short?"));
      }
    }
  }

  void requireClosed() throws InputException {
    if (!closed) {
      throw end.fault(
          "the file ends inside a section: is it cut short? Expected a last line '--- need this line ---'");
    }
  }
}
