package org.keelwind.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.keelwind.model.internal.NumberText;

/** A setting of one run: {@code --name VALUE} on the command line, a field in the IDE. */
public final class Option<T> {
  private final String name;
  private final String label;
  private final String help;
  private final Function<String, T> parser;
  private final List<String> choices;
  private final boolean repeatable;

  private Option(
      String name,
      String label,
      String help,
      Function<String, T> parser,
      List<String> choices,
      boolean repeatable) {
    this.name = name;
    this.label = label;
    this.help = help;
    this.parser = parser;
    this.choices = choices;
    this.repeatable = repeatable;
  }

  /**
   * An option of any type.
   *
   * @param name without the leading dashes
   * @param label stands for the value in help, as a rule its unit
   * @param parser throws {@link IllegalArgumentException} with what it expected
   */
  public static <T> Option<T> of(
      String name, String label, String help, Function<String, T> parser) {
    return new Option<>(name, label, help, parser, List.of(), false);
  }

  public static Option<String> text(String name, String label, String help) {
    return of(name, label, help, text -> text);
  }

  public static Option<Path> file(String name, String help) {
    return of(name, "FILE", help, Path::of);
  }

  public static Option<Double> number(
      String name, String label, double min, double max, String help) {
    return of(name, label, help, text -> within(NumberText.PLAIN.parse(text), min, max));
  }

  public static Option<Integer> integer(String name, int min, int max, String help) {
    return of(
        name,
        "N",
        help,
        text -> {
          double value = within(NumberText.PLAIN.parse(text), min, max);
          if (value != Math.rint(value)) {
            throw new IllegalArgumentException("expected a whole number");
          }
          return (int) value;
        });
  }

  /** As many numbers, set apart by commas, as the label has parts, such as {@code LAT,LON}. */
  public static Option<double[]> numbers(String name, String label, String help) {
    return of(
        name,
        label,
        help,
        text -> {
          String[] parts = text.split(",", -1);
          if (parts.length != label.split(",").length) {
            throw new IllegalArgumentException("expected " + label);
          }
          return Arrays.stream(parts).mapToDouble(NumberText.PLAIN::parse).toArray();
        });
  }

  public static Option<String> choice(String name, List<String> choices, String help) {
    List<String> allowed = List.copyOf(choices);
    Function<String, String> parser =
        text ->
            allowed.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "expected one of " + String.join(", ", allowed)));
    return new Option<>(name, String.join("|", allowed), help, parser, allowed, false);
  }

  private static double within(double value, double min, double max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          "expected " + NumberText.PLAIN.format(min) + " to " + NumberText.PLAIN.format(max));
    }
    return value;
  }

  /** The same option, allowed more than once. */
  public Option<T> repeatable() {
    return new Option<>(name, label, help, parser, choices, true);
  }

  /**
   * Reads a value as typed.
   *
   * @throws IllegalArgumentException with what was expected
   */
  public T parse(String text) {
    return parser.apply(text);
  }

  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** The allowed values; empty unless it is a choice. */
  public List<String> choices() {
    return choices;
  }

  public boolean isRepeatable() {
    return repeatable;
  }
}
