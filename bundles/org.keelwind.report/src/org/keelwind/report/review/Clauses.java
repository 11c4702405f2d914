package org.keelwind.report.review;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.Rule;

/** Puts rules in the order of the standard, each under the first clause that it names. */
public final class Clauses {
  private static final Pattern OWN =
      Pattern.compile("(?:Annex )?(\\d{1,2}|[A-Z])((?:\\.\\d{1,3})*)(?:$|[ ,;].*)");
  private static final Map<String, String> SUBJECTS =
      Map.ofEntries(
          Map.entry("3", "Terms"),
          Map.entry("5", "Principal elements"),
          Map.entry("6", "External conditions"),
          Map.entry("7", "Structural design"),
          Map.entry("8", "Control and protection"),
          Map.entry("9", "Mechanical systems"),
          Map.entry("10", "Electrical system"),
          Map.entry("11", "Anchors"),
          Map.entry("12", "Assembly, transport and installation"),
          Map.entry("13", "Commissioning, operation and maintenance"),
          Map.entry("14", "Station keeping"),
          Map.entry("15", "Floating stability"),
          Map.entry("16", "Materials"),
          Map.entry("17", "Marine support systems"));

  private Clauses() {}

  /** The rules under headings such as "Clause 15: Floating stability". */
  public static Map<String, List<Rule>> arrange(Collection<Rule> rules) {
    return rules.stream()
        .distinct()
        .sorted(Comparator.comparing(rule -> order(rule.clause())))
        .collect(
            Collectors.groupingBy(
                rule -> heading(rule.clause()), LinkedHashMap::new, Collectors.toList()));
  }

  /** A term of clause 3 gives way to the clause that asks for it. */
  private static Matcher own(String clause) {
    return OWN.matcher(clause.replaceFirst("^3\\.\\d+, ", ""));
  }

  private static String heading(String clause) {
    Matcher own = own(clause);
    if (!own.matches()) {
      return clause.isBlank() ? "Rules without a clause" : "Other documents";
    }
    String top = own.group(1);
    return Character.isLetter(top.charAt(0))
        ? "Annex " + top
        : "Clause " + top + (SUBJECTS.containsKey(top) ? ": " + SUBJECTS.get(top) : "");
  }

  private static String order(String clause) {
    Matcher own = own(clause);
    if (!own.matches()) {
      return clause.isBlank() ? "3" : "2" + clause;
    }
    return (Character.isLetter(own.group(1).charAt(0)) ? "1" : "0")
        + Stream.of((own.group(1) + own.group(2)).split("\\."))
            .map(part -> "0".repeat(3 - part.length()) + part)
            .collect(Collectors.joining());
  }
}
