package org.keelwind.report.html;

import static org.keelwind.report.html.Html.all;
import static org.keelwind.report.html.Html.link;
import static org.keelwind.report.html.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Rule;
import org.keelwind.api.Verdict;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.report.review.Acceptance;
import org.keelwind.report.review.Clauses;
import org.keelwind.report.review.Finding;
import org.keelwind.report.review.Review;
import org.keelwind.report.review.Stated;

/** The verdicts at a glance, and the chapter on what they leave open. */
record Summary(Review review, Pages pages) {
  private static final int MOST_UTILISED = 8;

  /** For the first page. It never reads as a pass while a check is not assessed. */
  Html headline() {
    long accepted =
        review.findings().stream().filter(one -> review.acceptance().accepts(one.check())).count();
    Verdict worst =
        review.findings().stream()
            .map(Finding::verdict)
            .min(Comparator.naturalOrder())
            .orElse(Verdict.NOT_ASSESSED);
    return all(
        tag(
            "p.headline." + worst.key(),
            sentence(worst),
            accepted == 0
                ? ""
                : " The project accepts "
                    + Words.count(accepted, "finding", "findings")
                    + ", which changes no verdict."),
        tag(
            "div.tiles",
            Stream.of(Verdict.values())
                .map(
                    verdict ->
                        tag(
                            "div." + (review.findings(verdict).isEmpty() ? "none" : verdict.key()),
                            tag("b", review.findings(verdict).size()),
                            " ",
                            Words.of(verdict)))),
        tag(
            "p",
            "The verdicts use ",
            link(
                "open",
                Words.count(
                        used(Criterion.Standing.OVERRIDDEN).size(),
                        "overridden criterion",
                        "overridden criteria")
                    + " and "
                    + Words.count(
                        used(Criterion.Standing.UNVERIFIED).size(),
                        "unverified criterion",
                        "unverified criteria")),
            "."));
  }

  private String sentence(Verdict worst) {
    int failed = review.findings(Verdict.FAIL).size();
    int open = review.findings(Verdict.NOT_ASSESSED).size();
    String unassessed = Words.count(open, "check is", "checks are") + " not assessed";
    return switch (worst) {
      case FAIL ->
          Words.count(failed, "check fails", "checks fail")
              + (open > 0 ? ", and " + unassessed : "")
              + ".";
      case NOT_ASSESSED ->
          "The assessment is incomplete: " + unassessed + ". None of the others fails.";
      case WARNING ->
          "No check fails and all are assessed, with "
              + Words.count(review.findings(Verdict.WARNING).size(), "warning", "warnings")
              + ".";
      case PASS -> "Every check that applies passes.";
      case NOT_APPLICABLE -> "No check applies.";
    };
  }

  void write() {
    pages.chapter("summary", "Summary of verdicts");
    Map<Rule, List<Finding>> byRule = Words.grouped(review.findings(), one -> one.check().rule());
    List<Html> rows = new ArrayList<>();
    Clauses.arrange(byRule.keySet())
        .forEach(
            (heading, rules) ->
                rows.add(
                    clause(
                        heading,
                        rules,
                        rules.stream()
                            .flatMap(rule -> byRule.getOrDefault(rule, List.of()).stream())
                            .toList())));
    pages.say(
        "A check is one rule on one element. Utilisation is demand over capacity; for a rule of the form “at least”, the demand is the required value. A check that is not assessed is no pass.");
    pages.add(
        Html.table(
            "wide",
            List.of(
                "IEC 61400-3-2",
                "Worst",
                "#Fail",
                "#Not assessed",
                "#Warning",
                "#Pass",
                "#Not applicable"),
            rows));
    pages.section("Fails and warnings");
    pages.add(
        worstOfEachRule(
                Stream.concat(
                        review.findings(Verdict.FAIL).stream(),
                        review.findings(Verdict.WARNING).stream())
                    .toList())
            .orElse("No check that was assessed fails or warns."));
    List<Finding> measured =
        review.findings(Verdict.PASS).stream()
            .filter(one -> one.check().utilisation().isPresent())
            .sorted(Finding.WORST_FIRST)
            .toList();
    if (!measured.isEmpty()) {
      pages.section("Passes with the least margin");
      pages.add(
          Html.table(
              "wide",
              List.of("Rule", "Asks", "Element", "#Demand", "#Capacity", "#Utilisation"),
              Words.grouped(measured, Finding::rule).values().stream()
                  .limit(MOST_UTILISED)
                  .map(same -> margin(same.get(0).check()))
                  .toList()));
    }
    accepted();
  }

  private static Html margin(Check check) {
    return Html.row(
        Words.rule(check.rule()),
        check.rule().title(),
        check.location().element(),
        Html.number(Words.figure(check.demand(), check.unit())),
        Html.number(Words.figure(check.capacity(), check.unit())),
        Html.number(Words.utilisation(check)));
  }

  private static Html clause(String heading, List<Rule> rules, List<Finding> findings) {
    Verdict worst =
        findings.stream().map(Finding::verdict).min(Comparator.naturalOrder()).orElseThrow();
    return tag(
        "tr",
        tag("td", link(Words.anchor(rules.get(0)), heading)),
        tag("td", Words.badge(worst)),
        Stream.of(Verdict.values())
            .map(verdict -> findings.stream().filter(one -> one.verdict() == verdict).count())
            .map(count -> Html.number(count == 0 ? "" : count)));
  }

  private Html worstOfEachRule(List<Finding> findings) {
    List<Html> rows = new ArrayList<>();
    for (List<Finding> same :
        Words.grouped(
                findings.stream().sorted(Finding.WORST_FIRST).toList(),
                one -> List.of(one.rule(), one.verdict()))
            .values()) {
      Finding worst = same.get(0);
      long accepted = same.stream().filter(one -> review.acceptance().accepts(one.check())).count();
      rows.add(
          Html.row(
              all(
                  Words.badge(worst.verdict()),
                  accepted == 0
                      ? Html.NONE
                      : tag("div.small", accepted + " of " + same.size() + " accepted")),
              all(
                  Words.rule(worst.check().rule()),
                  tag("div.small", worst.check().rule().clause())),
              all(
                  tag("b", worst.element()),
                  same.size() > 1 ? ", the worst of " + same.size() + " checks: " : ": ",
                  worst.message()),
              Html.number(Words.utilisation(worst.check()))));
    }
    return Html.table("wide", List.of("Verdict", "Rule", "Finding", "#Utilisation"), rows);
  }

  private void accepted() {
    Acceptance acceptance = review.acceptance();
    List<Finding> accepted =
        review.findings().stream()
            .filter(one -> acceptance.accepts(one.check()))
            .sorted(Comparator.comparing(Finding::verdict))
            .toList();
    if (accepted.isEmpty() && acceptance.stale().isEmpty()) {
      return;
    }
    pages.section("Accepted findings");
    pages.say("The project has chosen to live with these. Each keeps its verdict.");
    List<Html> rows = new ArrayList<>();
    for (List<Finding> same :
        Words.grouped(accepted, one -> List.of(one.verdict(), acceptance.reason(one.check())))
            .values()) {
      Finding first = same.get(0);
      rows.add(
          Html.row(
              all(
                  Words.badge(first.verdict()),
                  " ",
                  acceptance.reason(first.check()).orElseThrow()),
              places(same)));
    }
    pages.add(
        Html.table(
            "wide.reasons", List.of("Verdict and reason", "Rules, clauses and elements"), rows));
    acceptance
        .stale()
        .forEach(stale -> pages.add(tag("p.gap", Words.capitalised(stale.describe()) + ".")));
  }

  /** A line for each rule, with its clause and elements. */
  private static Html places(List<Finding> findings) {
    List<Html> lines = new ArrayList<>();
    Words.grouped(findings, one -> one.check().rule())
        .forEach(
            (rule, same) -> {
              String clause = rule.clause().isEmpty() ? "" : " (" + rule.clause() + ")";
              lines.add(
                  tag(
                      "div",
                      Words.rule(rule),
                      tag("span.small", clause, " on ", Words.elements(same))));
            });
    return all(lines);
  }

  void writeOpenPoints() {
    pages.chapter("open", "What the verdicts leave open");
    pages.section("Not assessed");
    List<Html> rows = new ArrayList<>();
    Words.grouped(review.findings(Verdict.NOT_ASSESSED), Finding::message)
        .forEach((reason, same) -> rows.add(Html.row(reason, places(same))));
    pages.add(
        Html.table("wide.reasons", List.of("Reason", "Rules, clauses and elements"), rows)
            .orElse("Every check of the installed rules was assessed."));
    pages.say(
        "A requirement for which no installed analysis has a rule is not assessed either. The ",
        link("matrix", "matrix"),
        " holds every rule that there is.");
    pages.section("Overridden criteria");
    pages.add(
        all(criteria(Criterion.Standing.OVERRIDDEN), unusedOverrides())
            .orElse("No criterion is overridden."));
    pages.section("Unverified criteria");
    Html unverified = criteria(Criterion.Standing.UNVERIFIED);
    if (!unverified.isEmpty()) {
      pages.say(
          "No source was opened for these values. Confirm each, or override it in the design basis.");
    }
    pages.add(unverified.orElse("No verdict uses an unverified criterion."));
    pages.add(uncited());
  }

  /** They may shape a value or the plan of the load cases, which later verdicts rest on. */
  private Html uncited() {
    Set<String> cited =
        review.findings().stream()
            .flatMap(one -> one.check().criteria().stream())
            .map(Criterion::id)
            .collect(Collectors.toCollection(HashSet::new));
    review
        .basis()
        .ifPresent(basis -> basis.getOverrides().forEach(one -> cited.add(one.getCriterion())));
    List<Html> rows =
        review.parts().stream()
            .filter(part -> part.absence().isEmpty())
            .flatMap(part -> Review.ask(part.analysis(), Analysis::criteria).stream())
            .filter(one -> one.standing() == Criterion.Standing.UNVERIFIED && cited.add(one.id()))
            .map(
                one ->
                    Html.row(
                        all(one.title(), " ", tag("code.small", one.id())),
                        Html.number(Stated.exactly(one.value(), one.unit())),
                        one.source()))
            .toList();
    return Html.table(
        "wide.data",
        List.of(
            "Unverified, and available to the analyses, but cited by no verdict",
            "#Value",
            "Source"),
        rows);
  }

  private Map<Criterion, Set<Rule>> used(Criterion.Standing standing) {
    Map<Criterion, Set<Rule>> used =
        new TreeMap<>(Comparator.comparing(Criterion::id).thenComparing(Criterion::toString));
    for (Finding finding : review.findings()) {
      finding.check().criteria().stream()
          .filter(one -> one.standing() == standing)
          .forEach(
              one ->
                  used.computeIfAbsent(one, key -> new LinkedHashSet<>())
                      .add(finding.check().rule()));
    }
    return used;
  }

  private String standardValue(String id) {
    return review.parts().stream()
        .flatMap(part -> Review.ask(part.analysis(), Analysis::criteria).stream())
        .filter(one -> one.id().equals(id))
        .map(one -> "in place of " + Stated.exactly(one.value(), one.unit()))
        .findFirst()
        .orElse("");
  }

  private Html criteria(Criterion.Standing standing) {
    boolean overridden = standing == Criterion.Standing.OVERRIDDEN;
    List<Html> rows = new ArrayList<>();
    used(standing)
        .forEach(
            (one, rules) ->
                rows.add(
                    Html.row(
                        all(one.title(), tag("div.small", tag("code", one.id()))),
                        Html.number(
                            all(
                                Stated.exactly(one.value(), one.unit()),
                                overridden
                                    ? tag("div.small", standardValue(one.id()))
                                    : Html.NONE)),
                        one.source(),
                        tag("td.small", rules.stream().map(rule -> all(Words.rule(rule), " "))))));
    return Html.table(
        "wide.sources",
        List.of("Criterion", "#Value", overridden ? "Reason" : "Source", "Used by"),
        rows);
  }

  /** They may still shape a value or the plan of the load cases. */
  private Html unusedOverrides() {
    Set<String> shown =
        used(Criterion.Standing.OVERRIDDEN).keySet().stream()
            .map(Criterion::id)
            .collect(Collectors.toSet());
    List<Html> rows =
        review.basis().stream()
            .flatMap(basis -> basis.getOverrides().stream())
            .filter(one -> !shown.contains(one.getCriterion()))
            .map(
                one ->
                    Html.row(
                        ModelTables.value(one, Literals.CRITERION_OVERRIDE__CRITERION),
                        Html.number(
                            all(
                                ModelTables.value(one, Literals.CRITERION_OVERRIDE__VALUE),
                                tag(
                                    "div.small",
                                    standardValue(String.valueOf(one.getCriterion()))))),
                        ModelTables.value(one, Literals.CRITERION_OVERRIDE__REASON)))
            .toList();
    return Html.table(
        "wide", List.of("Overridden, but cited by no verdict", "#Value", "Reason"), rows);
  }
}
