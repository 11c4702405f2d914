package org.keelwind.report.html;

import static org.keelwind.report.html.Html.link;
import static org.keelwind.report.html.Html.tag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Rule;
import org.keelwind.api.Verdict;
import org.keelwind.report.review.Finding;

/** How the report words verdicts, figures and lists. */
final class Words {
  private static final int FEW = 6;
  private static final Pattern NUMBERED = Pattern.compile("(.*?)([1-9]\\d{0,8})");

  private Words() {}

  static String of(Enum<?> value) {
    return value.name().replace('_', ' ').toLowerCase(Locale.ROOT);
  }

  /** A key such as {@code metacentricHeight} as words. Anything else is left as it is. */
  static String ofKey(String key) {
    return key.matches("[a-z]+([A-Z][a-z]+)+")
        ? key.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT)
        : key;
  }

  static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** In words as well as colour, for print in black and white. */
  static Html badge(Verdict verdict) {
    return tag("span.badge." + verdict.key(), of(verdict));
  }

  static Html badge(Criterion.Standing standing) {
    return tag("span.standing." + of(standing), of(standing));
  }

  static String figure(OptionalDouble value, String unit) {
    return value.isPresent() ? Figures.show(value.getAsDouble(), unit) : "–";
  }

  static String utilisation(Check check) {
    return check.utilisation().isPresent() ? Finding.show(check.utilisation().getAsDouble()) : "–";
  }

  static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  /** The first few, and how many more there are. */
  static String some(List<String> items, String between) {
    return String.join(between, items.subList(0, Math.min(FEW, items.size())))
        + (items.size() > FEW ? " and " + (items.size() - FEW) + " more" : "");
  }

  /** Every name once, with three or more that count up as "unit-1 to unit-9". */
  static String names(Stream<String> names) {
    List<String> all = names.distinct().toList();
    List<String> runs = new ArrayList<>();
    int from = 0;
    while (from < all.size()) {
      int to = from;
      while (to + 1 < all.size() && all.get(to + 1).equals(next(all.get(to)))) {
        to++;
      }
      to = to - from < 2 ? from : to;
      runs.add(to == from ? all.get(from) : all.get(from) + " to " + all.get(to));
      from = to + 1;
    }
    return String.join(", ", runs);
  }

  private static String next(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    if (!numbered.matches()) {
      return "";
    }
    String number = String.valueOf(Integer.parseInt(numbered.group(2)) + 1);
    String stem = numbered.group(1);
    boolean fillsPadding = number.length() > numbered.group(2).length() && stem.endsWith("0");
    return (fillsPadding ? stem.substring(0, stem.length() - 1) : stem) + number;
  }

  static String elements(List<Finding> findings) {
    return names(findings.stream().map(Finding::element));
  }

  /** Leads to the rule in the matrix. */
  static Html rule(Rule rule) {
    return link(anchor(rule), tag("code", rule.id()));
  }

  static String anchor(Rule rule) {
    return "rule-" + rule.id().replaceAll("\\s", "_");
  }

  /** In the order in which the keys first come. */
  static <T, K> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
