package org.keelwind.report.html;

import static org.keelwind.report.html.Html.all;
import static org.keelwind.report.html.Html.link;
import static org.keelwind.report.html.Html.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.api.Verdict;
import org.keelwind.report.review.Review;

/** The load cases, and a section for each analysis, from nothing but its result. */
record ResultChapters(Review review, Pages pages) {
  private static final int MAX_ROWS = 100;
  private static final int MAX_CASES = 250;
  private static final int MAX_CHARTS = 12;
  private static final int MAX_TABLES = 24;
  private static final int MAX_NOTES = 30;
  private static final int MAX_NUMBERS = 72;
  private static final int HOPELESS_ROWS = 400;

  /** In a row of numbers, this share of the largest is 0. */
  private static final double ROUND_OFF = 1e-12;

  void writeLoadCases() {
    pages.chapter("load-cases", "Design load cases");
    Optional<Review.Part> plan =
        review.parts().stream()
            .filter(part -> part.analysis().id().equals(Review.PLAN))
            .findFirst();
    if (plan.isEmpty() || !plan.get().absence().isEmpty()) {
      pages.add(
          tag(
              "p.gap",
              "There is no plan of load cases. "
                  + plan.map(Review.Part::absence).orElse("The planner is not installed.")));
      return;
    }
    pages.say(
        "This is the plan that Table 2 gives for the design and its site. A complete case is wholly planned, not run: the verdicts on stored results, or their absence, are in the ",
        link("matrix", "matrix"),
        ".");
    if (review.hasManyDesigns()) {
      pages.add(
          tag(
              "p.gap",
              "The layout has many units that differ in parts or seabed, so the runs are counted for the reduced preset. 'keelwind campaign plan' counts the full one."));
    }
    result(plan.get(), MAX_CASES);
  }

  void writeAnalyses() {
    pages.chapter("analyses", "Analyses");
    List<Review.Part> parts =
        review.parts().stream().filter(part -> !part.analysis().id().equals(Review.PLAN)).toList();
    List<Html> terse = new ArrayList<>();
    for (Review.Part part : parts) {
      if (part.absence().isEmpty() && showsMore(part.outcome().result())) {
        pages.section(title(part));
        pages.add(
            tag(
                "p.origin",
                "Analysis ",
                tag("code", part.analysis().id()),
                " of ",
                tag("code", part.analysis().plugIn()),
                ". ",
                verdicts(part)));
        result(part, MAX_ROWS);
      } else if (part.absence().isEmpty()) {
        terse.add(Html.row(title(part), tag("code", part.analysis().id()), verdicts(part)));
      }
    }
    if (!terse.isEmpty()) {
      pages.section("Analyses that give only verdicts");
      pages.add(Html.table("wide", List.of("Analysis", "Id", "Checks in the matrix"), terse));
    }
    List<Review.Part> absent = parts.stream().filter(part -> !part.absence().isEmpty()).toList();
    if (!absent.isEmpty()) {
      pages.section("Analyses without a result");
      pages.add(
          Html.table(
              "wide.halves",
              List.of("Analysis", "Reason"),
              Words.grouped(
                      absent, part -> part.started() ? part.absence() : "Long, so not started.")
                  .entrySet()
                  .stream()
                  .map(
                      same ->
                          Html.row(
                              all(
                                  same.getValue().stream()
                                      .map(
                                          part ->
                                              tag(
                                                  "div",
                                                  title(part),
                                                  " ",
                                                  tag("code", part.analysis().id())))),
                              same.getKey()))
                  .toList()));
    }
  }

  private static String title(Review.Part part) {
    return part.analysis().name() + (part.unit().isEmpty() ? "" : ", '" + part.unit() + "'");
  }

  private static boolean showsMore(Result result) {
    return !Stream.of(result.values(), result.charts(), result.notes()).allMatch(List::isEmpty)
        || result.tables().stream().anyMatch(table -> !table.rows().isEmpty());
  }

  private static Html verdicts(Review.Part part) {
    Map<Verdict, List<Check>> byVerdict =
        new TreeMap<>(Words.grouped(part.outcome().result().checks(), Check::verdict));
    return all(
        byVerdict.values().stream()
            .map(
                same ->
                    all(
                        link(
                            Words.anchor(same.get(0).rule()),
                            same.size(),
                            " ",
                            Words.badge(same.get(0).verdict())),
                        " ")));
  }

  private void result(Review.Part part, int maxRows) {
    Result result = part.outcome().result();
    String command =
        "keelwind run "
            + part.analysis().id()
            + " "
            + review.places().project()
            + (part.unit().isEmpty() ? "" : " --unit " + part.unit());
    pages.add(ModelTables.pairs(result.values().stream().map(ResultChapters::value).toList()));
    first(result.charts(), MAX_CHARTS, "plots", command).forEach(pages::chart);
    first(result.tables(), MAX_TABLES, "tables", command)
        .forEach(
            table ->
                pages.add(
                    new ResultTable(table, review.places())
                        .html(command, isEndless(table) ? 0 : maxRows)));
    if (!result.notes().isEmpty()) {
      List<String> notes = first(result.notes(), MAX_NOTES, "notes", command);
      pages.titled(
          "Notes",
          tag("ul.notes", notes.stream().map(note -> tag("li", review.places().portable(note)))));
    }
  }

  /** Its first rows would say nothing of it. The load cases of a farm repeat for each design. */
  private static boolean isEndless(Table table) {
    return table.rows().size() > HOPELESS_ROWS && !table.key().equals("cases");
  }

  private <T> List<T> first(List<T> items, int most, String kind, String command) {
    if (items.size() > most) {
      pages.add(
          tag(
              "p.small",
              "The first " + most + " of " + items.size() + " " + kind + " follow; ",
              tag("code", command + " --format json"),
              " gives all."));
    }
    return items.subList(0, Math.min(most, items.size()));
  }

  private static Html value(Value value) {
    String name = Words.capitalised(Words.ofKey(value.key()));
    double[] numbers = value.numbers();
    if (!value.isArray()) {
      return ModelTables.pair(
          name,
          all(
              Double.isNaN(numbers[0])
                  ? "unknown"
                  : value.unit().isEmpty()
                      ? ResultTable.number(numbers[0], "")
                      : Figures.show(numbers[0], value.unit())));
    }
    double noise =
        ROUND_OFF * Arrays.stream(numbers).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    Stream<Html> shown =
        Arrays.stream(numbers)
            .limit(MAX_NUMBERS)
            .mapToObj(
                one ->
                    tag("span", ResultTable.number(Math.abs(one) < noise ? 0 : one, value.unit())));
    return tag(
        "div.whole",
        tag("dt", name + (value.unit().isEmpty() ? "" : " [" + value.unit() + "]")),
        tag(
            "dd.numbers",
            shown,
            numbers.length > MAX_NUMBERS ? "and " + (numbers.length - MAX_NUMBERS) + " more" : ""));
  }
}
