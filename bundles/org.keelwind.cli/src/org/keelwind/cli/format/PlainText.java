package org.keelwind.cli.format;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.keelwind.api.Location;

/** Users' text and paths as a terminal or an XML file can hold them. */
public final class PlainText {
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private PlainText() {}

  /** On one line and without control characters, so that it cannot pose as other output. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** Relative to the working folder if it is inside, with forward slashes. */
  static String path(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return (file.startsWith(here) ? here.relativize(file) : file).toString().replace('\\', '/');
  }

  /** As {@code file:line}, or as much of it as is known. */
  static String place(Location location) {
    return location.file().map(PlainText::path).orElse("")
        + (location.line() > 0 ? ":" + location.line() : "");
  }
}
