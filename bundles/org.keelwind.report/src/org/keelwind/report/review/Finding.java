package org.keelwind.report.review;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Outcome;

/**
 * A check, with what tells it from the others when it is looked for in another revision.
 *
 * @param project the name of the project's file
 * @param file that of its element, from the project's folder
 * @param message with paths from the project's folder
 * @param alone whether it is its rule's only check of its element
 */
public record Finding(Check check, String project, String file, String message, boolean alone) {
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)'[^']+'");
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*(e-?\\d+)?");

  /** By verdict, then the most utilised first. */
  public static final Comparator<Finding> WORST_FIRST =
      Comparator.comparing(Finding::verdict)
          .thenComparingDouble(one -> -one.check.utilisation().orElse(Double.POSITIVE_INFINITY));

  /** Every check of one project's outcomes, in their order. */
  public static List<Finding> of(List<Outcome> outcomes, Places places) {
    List<Check> checks = outcomes.stream().flatMap(one -> one.result().checks().stream()).toList();
    Function<Check, List<?>> key =
        check -> List.of(check.rule().id(), check.location().element(), check.location().file());
    Map<List<?>, Long> counts =
        checks.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
    return checks.stream()
        .map(
            check ->
                new Finding(
                    check,
                    places.project(),
                    places.file(check.location()),
                    places.portable(check.message()),
                    counts.getOrDefault(key.apply(check), 0L) == 1))
        .toList();
  }

  public String rule() {
    return check.rule().id();
  }

  public String element() {
    return check.location().element();
  }

  public Verdict verdict() {
    return check.verdict();
  }

  /** Whether it asks for attention: a fail, a warning or not assessed. */
  public boolean isOpen() {
    return verdict() != Verdict.PASS && verdict() != Verdict.NOT_APPLICABLE;
  }

  /** Demand less capacity. It measures a finding whose capacity is not positive. */
  public OptionalDouble shortfall() {
    return check.demand().isPresent() && check.capacity().isPresent()
        ? OptionalDouble.of(check.demand().getAsDouble() - check.capacity().getAsDouble())
        : OptionalDouble.empty();
  }

  /**
   * What tells checks of one rule and element apart: the first name quoted, such as a loading
   * condition, or else the words.
   */
  public static String subject(String message) {
    Matcher quoted = QUOTED.matcher(message);
    return quoted.find() ? quoted.group() : NUMBER.matcher(message).replaceAll("#");
  }

  /** To three decimals, and never 1.000 for a utilisation above 1. */
  public static String show(double utilisation) {
    BigDecimal shown = BigDecimal.valueOf(utilisation).setScale(3, RoundingMode.HALF_UP);
    if (utilisation > 1 && shown.compareTo(BigDecimal.ONE) == 0) {
      return "1.001";
    }
    return Math.abs(utilisation) < 1000 ? shown.toPlainString() : Figures.show(utilisation);
  }
}
