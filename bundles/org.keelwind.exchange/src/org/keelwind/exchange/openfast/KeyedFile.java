package org.keelwind.exchange.openfast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.SourceFile;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Spelling;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.file.InputException;

/** An input file of OpenFAST or ROSCO: lines of values followed by their key, and tables. */
final class KeyedFile {
  private static final Pattern KEY = Pattern.compile("!?([A-Za-z][\\w()]*+)(?:[-\u2013!:].*)?");
  private static final Pattern PLAIN_VALUE =
      Pattern.compile("(?i)\\.?(true|false|t|f|default)\\.?|@.*");
  private static final int MAX_INCLUDES = 100;

  /** The values of a key are the first words of its row. */
  private record Entry(String key, int row, int values) {}

  private final SourceFile file;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, List<Entry>> entries = new LinkedHashMap<>();
  private int includes;

  KeyedFile(SourceFile file) throws InputException {
    this.file = file;
    include(file);
  }

  private void include(SourceFile source) throws InputException {
    for (Row row : Row.allOf(source)) {
      String first = row.words().get(0);
      if (first.startsWith("@") && row.words().stream().noneMatch("NumCoords"::equalsIgnoreCase)) {
        if (++includes > MAX_INCLUDES) {
          throw row.place()
              .fault(
                  "more files are included than the limit of "
                      + MAX_INCLUDES
                      + ": does one include itself?");
        }
        include(
            Row.of(row.place(), String.join(" ", row.words()).substring(1))
                .get(0, "the file to include")
                .linked());
      } else if ("!#%".indexOf(first.charAt(0)) < 0) {
        rows.add(row);
        index(row);
      }
    }
  }

  private void index(Row row) {
    List<String> words = row.words();
    int values = 1;
    while (values < words.size() && isValue(words.get(values))) {
      values++;
    }
    int at = values < words.size() && words.get(values).equals("!") ? values + 1 : values;
    Matcher key = KEY.matcher(at < words.size() ? words.get(at) : "");
    if (key.matches() && !words.get(0).matches("[-=]{2,}.*")) {
      entries
          .computeIfAbsent(plain(key.group(1)), name -> new ArrayList<>())
          .add(new Entry(key.group(1), rows.size() - 1, values));
    }
  }

  private static boolean isValue(String word) {
    return Word.isNumber(word.replace(',', '.'))
        || Row.isQuoted(word)
        || PLAIN_VALUE.matcher(word).matches();
  }

  /** PreCone(1) and precone1 are one key. */
  private static String plain(String key) {
    return key.replace("(", "").replace(")", "").toLowerCase(Locale.ROOT);
  }

  SourceFile file() {
    return file;
  }

  boolean has(String key) {
    return entries.containsKey(plain(key));
  }

  /** The one value of the first of these keys that is there; one must be. */
  Word get(String... keys) throws InputException {
    Entry entry = entry(keys);
    Row row = rows.get(entry.row());
    if (entry.values() > 1) {
      throw row.place().fault(entry.key() + " has " + entry.values() + " values; expected one");
    }
    return row.get(0, entry.key());
  }

  double number(String... keys) throws InputException {
    return get(keys).number();
  }

  /** A key that not all versions have; empty too where its value is "default". */
  Optional<Word> optional(String key) throws InputException {
    if (has(key)) {
      return Optional.of(get(key)).filter(word -> !word.is("default"));
    }
    for (List<Entry> other : entries.values()) {
      Entry entry = other.get(0);
      if (isValue(rows.get(entry.row()).words().get(0))
          && Spelling.isWithin(plain(entry.key()), plain(key), 1)) {
        throw missing(key);
      }
    }
    return Optional.empty();
  }

  double number(String key, double ifAbsent) throws InputException {
    Optional<Word> word = optional(key);
    return word.isPresent() ? word.get().number() : ifAbsent;
  }

  /** Sets an attribute from a key that may be absent. */
  void copy(String key, EObject owner, EAttribute attribute, double factor) throws InputException {
    Optional<Word> word = optional(key);
    if (word.isPresent()) {
      word.get().into(owner, attribute, factor);
    }
  }

  Place place(String... keys) throws InputException {
    return rows.get(entry(keys).row()).place();
  }

  /** All the numbers on a key's line. */
  double[] numbers(String key) throws InputException {
    Entry entry = entry(key);
    return numbers(key, entry.values());
  }

  /** So many numbers, from a key's line and those after it. */
  double[] numbers(String key, int count) throws InputException {
    Entry entry = entry(key);
    double[] numbers = new double[count];
    int found = 0;
    for (int at = entry.row(); found < count; at++) {
      Row row = row(at, key);
      int width =
          at == entry.row()
              ? entry.values()
              : Math.max(1, (int) row.words().stream().takeWhile(KeyedFile::isValue).count());
      if (found + width > count || (at > entry.row() && width != entry.values())) {
        throw row.place()
            .fault(
                "the row has %d values; expected %s to have %d in rows of equal length"
                    .formatted(width, key, count));
      }
      for (int i = 0; i < width; i++) {
        numbers[found++] = row.get(i, key).number();
      }
    }
    return numbers;
  }

  /** So many rows, beginning with that of a key's first use. */
  List<Row> rowsFrom(String key, int count) throws InputException {
    int first = uses(key).get(0).row();
    row(first + Math.min(count, rows.size()) - 1, key);
    return rows.subList(first, first + count);
  }

  /** The table that follows a count, whose first heading is given. */
  Grid table(String heading, String... countKeys) throws InputException {
    Entry entry = entry(countKeys);
    return table(heading, entry.row(), count(get(countKeys)));
  }

  /** The table whose headings directly follow its count. */
  Grid tableAfter(String... countKeys) throws InputException {
    return table(row(entry(countKeys).row() + 1, countKeys[0]).words().get(0), countKeys);
  }

  /** The one row under the first line that has a heading. */
  Grid tableOfOne(String heading) throws InputException {
    return table(heading, 0, 1);
  }

  private Grid table(String heading, int after, int count) throws InputException {
    if (count == 0) {
      return new Grid(rows.get(after), List.of());
    }
    int at = after;
    while (!row(at, "the table " + heading).words().get(0).equalsIgnoreCase(heading)) {
      at++;
    }
    Row headings = rows.get(at);
    if (!Word.isNumber(row(at + 1, heading).words().get(0).replace(',', '.'))) {
      at++;
    }
    row(at + Math.min(count, rows.size()), "the table " + heading);
    // The NREL 5 MW blade file keeps a spare node, so AeroDyn checks that table by its length.
    if (at + 1 + count < rows.size() && !heading.equals("BlSpn")) {
      Row next = rows.get(at + 1 + count);
      if (next.size() > 2 && next.words().stream().limit(3).allMatch(Word::isNumber)) {
        throw next.place()
            .fault("the table " + heading + " has more rows than its count, " + count);
      }
    }
    return new Grid(headings, rows.subList(at + 1, at + 1 + count));
  }

  static int count(Word word) throws InputException {
    if (word.integer() < 0 || word.integer() > 1_000_000) {
      throw word.expected("a count from 0 to 1000000");
    }
    return word.integer();
  }

  /** Refuses a file that stops before the END of its output list. */
  KeyedFile closed() throws InputException {
    if (rows.stream().noneMatch(row -> row.words().get(0).matches("(?i)\"?END\\b.*"))) {
      throw end().fault("the file has no END line: is it cut short?");
    }
    return this;
  }

  private Row row(int index, String what) throws InputException {
    if (index >= rows.size()) {
      throw end().fault("the file ends before all of " + what + " is read: is it cut short?");
    }
    return rows.get(index);
  }

  private List<Entry> uses(String... keys) throws InputException {
    for (String key : keys) {
      List<Entry> uses = entries.get(plain(key));
      if (uses != null) {
        return uses;
      }
    }
    throw missing(keys[0]);
  }

  /** A word of a title may look like a key; it has no value before it. */
  private Entry entry(String... keys) throws InputException {
    List<Entry> uses = uses(keys);
    List<Entry> sound =
        uses.stream().filter(use -> isValue(rows.get(use.row()).words().get(0))).toList();
    for (Entry again : sound) {
      if (!rows.get(again.row())
          .words()
          .get(0)
          .equals(rows.get(sound.get(0).row()).words().get(0))) {
        throw rows.get(again.row())
            .place()
            .fault(again.key() + " is given twice, with different values");
      }
    }
    return sound.isEmpty() ? uses.get(uses.size() - 1) : sound.get(0);
  }

  private InputException missing(String key) {
    for (List<Entry> other : entries.values()) {
      Entry entry = other.get(0);
      if (Spelling.isWithin(plain(entry.key()), plain(key), 1)) {
        return rows.get(entry.row())
            .place()
            .fault(
                "the key %s is missing; is '%s' that key, mistyped, or the file cut short?"
                    .formatted(key, entry.key()));
      }
    }
    return end().fault("the key " + key + " is missing: is it mistyped, or the file cut short?");
  }

  private Place end() {
    return rows.isEmpty() ? new Place(file, 1) : rows.get(rows.size() - 1).place();
  }
}
