package org.keelwind.ui;

import java.util.ResourceBundle;
import org.eclipse.emf.ecore.ENamedElement;
import org.keelwind.model.Elements;

/** The workbench's strings, from {@code messages.properties}. */
public final class Messages {
  private static final ResourceBundle STRINGS =
      ResourceBundle.getBundle("org.keelwind.ui.messages");

  private Messages() {}

  public static String get(String key, Object... arguments) {
    return STRINGS.getString(key).formatted(arguments);
  }

  /** The name of a class or feature as a title, such as "Hub height". */
  public static String title(ENamedElement named) {
    return capitalised(Elements.words(named));
  }

  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Text for a widget that would take an ampersand for a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }
}
