package org.keelwind.campaign.deck;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.keelwind.api.NotAssessedException;

/** The lines of an input file. No user's text goes through it but a checked path. */
final class Text {
  /** A time that no run reaches, in s. */
  static final double NEVER = 999_999;

  private final StringBuilder text = new StringBuilder();
  private final String beforeKey;

  private Text(String beforeKey) {
    this.beforeKey = beforeKey;
  }

  static Text plain() {
    return new Text(" ");
  }

  static Text of(String module) {
    return plain().keys("#" + module + " input file").row("Written by Keelwind");
  }

  static Text forRosco() {
    return new Text(" ! ").row("! ROSCO settings, written by Keelwind");
  }

  /**
   * Adds a line for each entry, set apart by semicolons or line ends: {@code Key=value}, {@code
   * #title}, or else the line itself. {@code A,B=value} gives both keys that value. A value {@code
   * ?} takes the next argument.
   */
  Text keys(String entries, Object... values) {
    int next = 0;
    for (String entry : entries.strip().split("\\s*[;\n]\\s*", -1)) {
      int sign = entry.indexOf('=');
      if (entry.startsWith("#")) {
        row("------ " + entry.substring(1) + " ------");
      } else if (sign < 0) {
        row(entry);
      } else {
        String value = entry.endsWith("=?") ? cell(values[next++]) : entry.substring(sign + 1);
        for (String key : entry.substring(0, sign).split(",", -1)) {
          row("%-22s".formatted(value) + beforeKey + key);
        }
      }
    }
    if (next != values.length) {
      throw new IllegalArgumentException("Values are left over after " + entries);
    }
    return this;
  }

  Text row(Object... cells) {
    text.append(Arrays.stream(cells).map(Text::cell).collect(Collectors.joining("  ")))
        .append('\n');
    return this;
  }

  /** The headings, a line for the units, and the rows. */
  Text table(String headings, List<Object[]> rows) {
    row(headings).row(headings.replaceAll("\\S+", "(-)"));
    rows.forEach(this::row);
    return this;
  }

  Text outputs(List<String> channels) {
    row("OutList");
    channels.forEach(name -> row(quoted(name)));
    return row("END").keys("#End");
  }

  static Object[] cells(Object... cells) {
    return cells;
  }

  static String quoted(String text) {
    return '"' + text + '"';
  }

  private static String cell(Object value) {
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).mapToObj(Text::cell).collect(Collectors.joining(" "));
    }
    if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        throw new NotAssessedException("A value of the deck is not finite.");
      }
      return Double.toString(number + 0.0);
    }
    return value instanceof Boolean flag ? (flag ? "True" : "False") : value.toString();
  }

  byte[] bytes() {
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
