package org.keelwind.report.html;

import static org.keelwind.report.html.Html.all;
import static org.keelwind.report.html.Html.tag;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Rule;
import org.keelwind.report.review.Clauses;
import org.keelwind.report.review.Finding;
import org.keelwind.report.review.Review;
import org.keelwind.report.review.Stated;

/** Every rule in the order of the standard, with its checks, method and criteria. */
record Matrix(Review review, Pages pages) {
  /**
   * Of one rule and verdict, the checks after these share a row, so a farm's matrix stays short.
   */
  private static final int OPEN_ROWS = 12;

  private static final int SETTLED_ROWS = 4;
  private static final List<String> HEADINGS =
      List.of("Element", "Verdict", "#Demand", "#Capacity", "#Utilisation");

  void write() {
    pages.chapter("matrix", "Clause-by-clause matrix");
    pages.say(
        "Each rule stands under the first clause that it names. Checks with the same outcome share a row, the worst first. A criterion's standing is ",
        Words.badge(Criterion.Standing.TEXT),
        " if it was read in the rule's own wording, ",
        Words.badge(Criterion.Standing.SECONDARY),
        " if in a source that repeats the rule, ",
        Words.badge(Criterion.Standing.UNVERIFIED),
        " if no source was opened, and ",
        Words.badge(Criterion.Standing.OVERRIDDEN),
        " if the project sets it. ",
        tag("code", "keelwind check --format json"),
        " gives every check in full.");
    Map<Rule, List<Finding>> byRule = Words.grouped(review.findings(), one -> one.check().rule());
    Clauses.arrange(byRule.keySet())
        .forEach(
            (heading, rules) -> {
              pages.section(heading);
              rules.forEach(rule -> pages.add(rule(rule, byRule.getOrDefault(rule, List.of()))));
            });
  }

  private Html rule(Rule rule, List<Finding> findings) {
    List<Finding> sorted = findings.stream().sorted(Finding.WORST_FIRST).toList();
    boolean measured = findings.stream().anyMatch(one -> one.shortfall().isPresent());
    List<Html> rows = new ArrayList<>();
    for (List<Finding> ofVerdict : Words.grouped(sorted, Finding::verdict).values()) {
      List<List<Finding>> alike = List.copyOf(Words.grouped(ofVerdict, this::outcome).values());
      int room = ofVerdict.get(0).isOpen() ? OPEN_ROWS : SETTLED_ROWS;
      int shown = alike.size() <= room + 1 ? alike.size() : room;
      alike.subList(0, shown).forEach(same -> rows.add(check(same, measured)));
      if (shown < alike.size()) {
        Set<Finding> rest =
            alike.subList(shown, alike.size()).stream()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        rows.add(others(findings.stream().filter(rest::contains).toList(), measured));
      }
    }
    Html header =
        measured
            ? tag(
                "thead",
                tag(
                    "tr",
                    HEADINGS.stream()
                        .map(
                            one ->
                                one.startsWith("#")
                                    ? tag("th.number", one.substring(1))
                                    : tag("th", one))))
            : Html.NONE;
    return Html.with(
        "section.rule",
        "id",
        Words.anchor(rule),
        tag(
            "h4",
            tag("span.clause", rule.clause()),
            " ",
            rule.title(),
            " ",
            tag("code", rule.id())),
        tag("p.method", tag("b", "Method. "), rule.method()),
        tag("table.checks" + (measured ? ".measured" : ""), header, rows),
        criteria(findings));
  }

  private List<?> outcome(Finding finding) {
    Check check = finding.check();
    return List.of(
        finding.message(),
        Words.figure(check.demand(), check.unit()),
        Words.figure(check.capacity(), check.unit()),
        Words.utilisation(check),
        inputs(check),
        review.acceptance().reason(check));
  }

  private Html check(List<Finding> same, boolean measured) {
    Finding first = same.get(0);
    Check check = first.check();
    int line = check.location().line();
    Html account =
        all(
            first.message(),
            inputs(check).isEmpty() ? Html.NONE : tag("div.small", "From: " + inputs(check) + "."),
            review
                .acceptance()
                .reason(check)
                .map(
                    reason ->
                        tag(
                            "div.accepted",
                            tag("b", "Accepted, and still " + Words.of(check.verdict()) + ": "),
                            reason))
                .orElse(Html.NONE));
    Set<Finding> these = Set.copyOf(same);
    Html elements =
        all(
            Words.elements(review.findings().stream().filter(these::contains).toList()),
            first.file().isEmpty()
                ? Html.NONE
                : tag(
                    "span.small",
                    " (" + first.file() + (line > 0 && same.size() == 1 ? ":" + line : "") + ")"));
    if (!measured) {
      return tag("tbody", Html.row(elements, Words.badge(check.verdict()), account));
    }
    return tag(
        "tbody",
        Html.row(
            elements,
            Words.badge(check.verdict()),
            Html.number(Words.figure(check.demand(), check.unit())),
            Html.number(Words.figure(check.capacity(), check.unit())),
            Html.number(Words.utilisation(check))),
        tag("tr", Html.with("td.account", "colspan", "5", account)));
  }

  private Html others(List<Finding> rest, boolean measured) {
    DoubleSummaryStatistics range =
        rest.stream()
            .flatMapToDouble(one -> one.check().utilisation().stream())
            .summaryStatistics();
    long accepted = rest.stream().filter(one -> review.acceptance().accepts(one.check())).count();
    String account =
        rest.size()
            + " more checks"
            + (range.getCount() == 0
                ? ""
                : ", with utilisations from "
                    + Finding.show(range.getMin())
                    + " to "
                    + Finding.show(range.getMax()))
            + (accepted == 0 ? "" : ", " + accepted + " of them accepted")
            + ", on "
            + Words.elements(rest)
            + ".";
    return tag(
        "tbody",
        Html.row(
            "Others",
            Words.badge(rest.get(0).verdict()),
            Html.with("td", "colspan", measured ? "3" : "1", account)));
  }

  private static String inputs(Check check) {
    return check.inputs().stream()
        .map(input -> input.key() + " " + Figures.show(input.number(), input.unit()))
        .collect(Collectors.joining("; "));
  }

  private static Html criteria(List<Finding> findings) {
    List<Html> items =
        findings.stream()
            .flatMap(one -> one.check().criteria().stream())
            .distinct()
            .map(
                one ->
                    tag(
                        "li",
                        Words.capitalised(one.title()),
                        " ",
                        tag("b", Stated.exactly(one.value(), one.unit())),
                        " ",
                        Words.badge(one.standing()),
                        " ",
                        one.source()))
            .toList();
    return items.isEmpty() ? Html.NONE : tag("ul.criteria", items);
  }
}
