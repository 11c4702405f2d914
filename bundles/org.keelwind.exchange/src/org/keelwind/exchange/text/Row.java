package org.keelwind.exchange.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;

/** The words of one line of a text file, without its comment. */
public record Row(Place place, List<String> words) {
  private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|'[^']*+'|[^\\s\\h;]++");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+]?+\\d++,\\d++([eEdD][-+]?+\\d++)?+");

  /** Splits at spaces, semicolons and commas. A decimal comma stays, so that it is refused. */
  public static Row of(Place place, String line) {
    List<String> words = new ArrayList<>();
    Matcher matcher = WORD.matcher(line);
    while (matcher.find()) {
      String word = matcher.group();
      if (isQuoted(word) || word.indexOf(',') < 0 || DECIMAL_COMMA.matcher(word).matches()) {
        words.add(word);
      } else {
        Arrays.stream(word.split(",", -1)).filter(part -> !part.isEmpty()).forEach(words::add);
      }
    }
    return new Row(place, List.copyOf(words));
  }

  /** Every line of a file that is not empty. */
  public static List<Row> allOf(SourceFile file) throws InputException {
    List<Row> rows = new ArrayList<>();
    int number = 0;
    for (String line : file.lines()) {
      Row row = of(new Place(file, ++number), line);
      if (row.size() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }

  public static boolean isQuoted(String word) {
    return word.length() > 1
        && "\"'".indexOf(word.charAt(0)) >= 0
        && word.endsWith(word.substring(0, 1));
  }

  /** The words before the first that begins with one of these characters. */
  public Row before(String commentMarks) {
    return new Row(
        place, words.stream().takeWhile(word -> commentMarks.indexOf(word.charAt(0)) < 0).toList());
  }

  public int size() {
    return words.size();
  }

  /** A word that must be there, without its quotes. */
  public Word get(int index, String name) throws InputException {
    if (index >= size()) {
      throw place.fault(
          "the row ends after %d values; expected %s as value %d"
              .formatted(size(), name, index + 1));
    }
    String word = words.get(index);
    return new Word(
        place, name, isQuoted(word) ? word.substring(1, word.length() - 1).strip() : word);
  }
}
