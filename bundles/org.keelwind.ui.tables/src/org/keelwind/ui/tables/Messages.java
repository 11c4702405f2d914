package org.keelwind.ui.tables;

import java.util.ResourceBundle;

/** The tables' strings, from {@code messages.properties}. */
final class Messages {
  private static final ResourceBundle STRINGS =
      ResourceBundle.getBundle("org.keelwind.ui.tables.messages");

  private Messages() {}

  static String get(String key, Object... arguments) {
    return STRINGS.getString(key).formatted(arguments);
  }
}
