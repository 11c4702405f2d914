package org.keelwind.core.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a column, taken apart.
 *
 * @param index from 0
 * @param name as it stands in the file
 * @param key what the patterns of a {@link Field} see
 * @param unit from brackets, a suffix or a row of units; empty if none is stated
 */
public record Heading(int index, String name, String key, String unit) {
  private static final Pattern BRACKETS = Pattern.compile("(.+?)[(\\[]([^()\\[\\]]*)[)\\]]\\s*");
  private static final Pattern SUFFIX = Pattern.compile("(.+?)[\\s_,]+(?:in )?([^\\s_,]+)");
  private static final Pattern PER = Pattern.compile("(?i)_per_|(?<=_m)_(?=s$)");
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\d.]|(?<!\\d)\\.|\\.(?!\\d)");
  private static final int MAX_NAME = 200;

  static Heading of(int index, String cell) {
    String name = cell.substring(0, Math.min(cell.length(), MAX_NAME));
    Matcher brackets = BRACKETS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC));
    return brackets.matches()
        ? new Heading(index, name, key(brackets.group(1)), brackets.group(2).strip())
        : new Heading(index, name, key(name), "");
  }

  static String key(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return NOISE.matcher(plain).replaceAll("");
  }

  Heading withUnit(String stated) {
    return new Heading(index, name, key, stated);
  }

  /** The other reading of a name such as "speed_kn", whose last word is a unit. */
  Optional<Heading> withSuffixAsUnit() {
    Matcher suffix = SUFFIX.matcher(PER.matcher(name).replaceAll("/"));
    return suffix.matches() && Dimension.isUnit(suffix.group(2))
        ? Optional.of(new Heading(index, name, key(suffix.group(1)), suffix.group(2)))
        : Optional.empty();
  }
}
