package org.keelwind.ui.results;

import java.util.Arrays;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keelwind.api.Figures;
import org.keelwind.api.Value;
import org.keelwind.ui.Messages;

/** The strings of these views, from {@code messages.properties}. */
public final class Words {
  private static final ResourceBundle STRINGS =
      ResourceBundle.getBundle("org.keelwind.ui.results.messages");

  private Words() {}

  public static String get(String key, Object... arguments) {
    return String.format(Locale.ROOT, STRINGS.getString(key), arguments);
  }

  /** A key such as {@code areaRatio} as a title, such as "Area ratio". */
  public static String title(String key) {
    return Messages.capitalised(
        Pattern.compile("(?<=\\p{Ll})[\\p{Lu}\\d]")
            .matcher(key)
            .replaceAll(start -> " " + start.group().toLowerCase(Locale.ROOT)));
  }

  /** A value with its unit; "none" stands for a number that could not be found. */
  public static String figure(Value value) {
    return Arrays.stream(value.numbers())
        .mapToObj(number -> Double.isNaN(number) ? get("none") : Figures.show(number, value.unit()))
        .collect(Collectors.joining(", "));
  }
}
