package org.keelwind.exchange.moordyn;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sections of a MoorDyn file, by the titles that its versions give them. */
enum Part {
  LINE_TYPES("LINE ?(TYPES?|DICTIONARY)"),
  ROD_TYPES("ROD ?(TYPES?|DICTIONARY)"),
  BODIES("BODIES|BODY (LIST|PROPERTIES)"),
  RODS("RODS|ROD (LIST|PROPERTIES)"),
  POINTS("POINTS|CONNECTIONS|CONNECTS|NODES|(POINT|CONNECTION|CONNECT|NODE) (LIST|PROPERTIES)"),
  LINES("LINES|LINE (LIST|PROPERTIES)"),
  FAILURE("FAILURES?"),
  CONTROL("CONTROL"),
  LOADS("EXTERNAL LOADS"),
  ROPE_HISTORY("SYROPE IC"),
  OPTIONS("OPTIONS"),
  OUTPUTS("OUTPUTS?");

  private final String title;

  Part(String title) {
    this.title = "(?i)\\b(" + title + ")\\b";
  }

  /** The section whose title comes first in a ruled line. */
  static Optional<Part> titled(String line) {
    Part first = null;
    int firstAt = Integer.MAX_VALUE;
    for (Part part : values()) {
      Matcher matcher = Pattern.compile(part.title).matcher(line);
      if (matcher.find() && matcher.start() < firstAt) {
        first = part;
        firstAt = matcher.start();
      }
    }
    return Optional.ofNullable(first);
  }

  String words() {
    return name().replace('_', ' ');
  }
}
