package org.keelwind.exchange.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;

/**
 * One value of a file.
 *
 * @param name its key or column heading, for messages
 */
public record Word(Place place, String name, String text) {
  /** Radians in a degree. */
  public static final double DEGREE = Math.PI / 180;

  /** Radians a second in a turn a minute. */
  public static final double RPM = Math.PI / 30;

  private static final int LONGEST_SHOWN = 60;
  private static final Pattern NUMBER =
      Pattern.compile("[-+\u2212]?+(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][-+\u2212]?+\\d++)?+");

  /** Whether text is a number, with Fortran's D exponent allowed. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  public boolean isNumber() {
    return isNumber(text);
  }

  /** Whether the text is one of these, in any case. */
  public boolean is(String... choices) {
    return Arrays.stream(choices).anyMatch(text::equalsIgnoreCase);
  }

  public String lower() {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Another text at the same place, such as a part of this one. */
  public Word with(String other) {
    return new Word(place, name, other);
  }

  public double number() throws InputException {
    if (!isNumber()) {
      throw expected(
          isNumber(text.replace(',', '.')) ? "a number with a decimal point" : "a number");
    }
    double value = Double.parseDouble(lower().replace('d', 'e').replace('\u2212', '-'));
    if (!Double.isFinite(value)) {
      throw expected("a finite number");
    }
    return value;
  }

  public double positive() throws InputException {
    if (number() <= 0) {
      throw expected("a number above 0");
    }
    return number();
  }

  public int integer() throws InputException {
    double value = number();
    if (value != (int) value) {
      throw expected("a whole number");
    }
    return (int) value;
  }

  public boolean flag() throws InputException {
    if (is("true", "t", ".true.", "yes")) {
      return true;
    }
    if (is("false", "f", ".false.", "no")) {
      return false;
    }
    throw expected("true or false");
  }

  /** The file that this word names. */
  public SourceFile linked() throws InputException {
    return place.file().linked(text, place.line());
  }

  /** Sets an attribute, or refuses a value that is out of its range. */
  public void into(EObject owner, EAttribute attribute) throws InputException {
    if (attribute.getEAttributeType().getInstanceClass() == Integer.class) {
      place.store(owner, attribute, integer());
    } else {
      into(owner, attribute, 1);
    }
  }

  /** The same, times a factor that gives the model's unit and sign. */
  public void into(EObject owner, EAttribute attribute, double factor) throws InputException {
    place.set(owner, attribute, number() * factor);
  }

  public InputException expected(String what) {
    String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return place.fault("%s is '%s'; expected %s".formatted(name, shown, what));
  }
}
