package org.keelwind.report.drawing;

import java.util.regex.Pattern;

/** Users' text as HTML and SVG can hold it. */
public final class Markup {
  /** What XML forbids, and the marks that would turn the text around them backwards. */
  private static final Pattern UNFIT =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]");

  private Markup() {}

  public static String escape(String text) {
    return UNFIT
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
