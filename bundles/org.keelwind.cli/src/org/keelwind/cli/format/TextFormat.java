package org.keelwind.cli.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.output.Csv;
import org.keelwind.model.internal.NumberText;
import org.keelwind.report.review.Acceptance;
import org.keelwind.report.review.Finding;

/** For people. Its layout may change; scripts should read JSON. */
public final class TextFormat {
  private static final MathContext DIGITS = new MathContext(6);
  private static final int NUMBERS_A_LINE = 6;

  private TextFormat() {}

  public static String checks(List<Outcome> outcomes) {
    return checks(outcomes, Acceptance.NONE);
  }

  /** The checks, worst last so that a terminal leaves them in view, and a count by verdict. */
  public static String checks(List<Outcome> outcomes, Acceptance acceptance) {
    StringBuilder text = new StringBuilder();
    outcomes.stream()
        .flatMap(outcome -> outcome.result().checks().stream())
        .sorted(Comparator.comparing(Check::verdict).thenComparing(acceptance::accepts).reversed())
        .forEach(
            check -> {
              text.append(check(check));
              acceptance
                  .reason(check)
                  .ifPresent(
                      reason ->
                          text.append(
                              " ".repeat(15) + "ACCEPTED: " + PlainText.printable(reason) + "\n"));
            });
    return text + "\n" + counts(outcomes, acceptance) + "\n";
  }

  /** Such as "9 checks: 2 fail (1 accepted), 0 not-assessed, ...". */
  public static String counts(List<Outcome> outcomes, Acceptance acceptance) {
    List<Check> checks =
        outcomes.stream().flatMap(outcome -> outcome.result().checks().stream()).toList();
    List<String> counts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      List<Check> these = checks.stream().filter(check -> check.verdict() == verdict).toList();
      long accepted = these.stream().filter(acceptance::accepts).count();
      counts.add(
          these.size()
              + " "
              + verdict.key()
              + (accepted > 0 ? " (" + accepted + " accepted)" : ""));
    }
    return checks.size() + " checks: " + String.join(", ", counts);
  }

  private static String check(Check check) {
    List<String> heading = new ArrayList<>(List.of(check.rule().id(), check.location().element()));
    check.utilisation().ifPresent(u -> heading.add("utilisation " + Finding.show(u)));
    if (!check.rule().clause().isEmpty()) {
      heading.add("[" + check.rule().clause() + "]");
    }
    heading.add(PlainText.place(check.location()));
    return "%-14s %s\n               %s\n"
        .formatted(
            check.verdict().key().toUpperCase(Locale.ROOT),
            PlainText.printable(String.join("  ", heading)).strip(),
            PlainText.printable(check.message()));
  }

  /** Values, tables, notes and checks. */
  public static String result(Outcome outcome) {
    Result result = outcome.result();
    List<String> parts = new ArrayList<>();
    parts.add(values(result.values()));
    parts.add(tables(result.tables()));
    parts.add(
        result.notes().stream()
            .map(note -> "Note: " + PlainText.printable(note) + "\n")
            .collect(Collectors.joining()));
    parts.add(
        result.proposals().stream()
            .map(proposal -> "Proposed (--apply): " + PlainText.printable(proposal.title()) + "\n")
            .collect(Collectors.joining()));
    parts.add(result.checks().isEmpty() ? "" : checks(List.of(outcome)));
    parts.removeIf(String::isEmpty);
    return String.join("\n", parts);
  }

  private static String values(List<Value> values) {
    List<List<String>> rows = new ArrayList<>();
    for (Value value : values) {
      List<String> numbers = Arrays.stream(value.numbers()).mapToObj(TextFormat::cell).toList();
      for (int from = 0; from == 0 || from < numbers.size(); from += NUMBERS_A_LINE) {
        int to = Math.min(numbers.size(), from + NUMBERS_A_LINE);
        String unit = to == numbers.size() ? " " + value.unit() : "";
        rows.add(
            List.of(
                from == 0 ? value.key() : "", String.join("  ", numbers.subList(from, to)) + unit));
      }
    }
    return aligned(rows);
  }

  /** Each under its title, in aligned columns. */
  public static String tables(List<Table> tables) {
    return tables.stream().map(TextFormat::table).collect(Collectors.joining("\n"));
  }

  private static String table(Table table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(Csv::heading).toList());
    table.rows().forEach(row -> rows.add(row.stream().map(TextFormat::cell).toList()));
    return PlainText.printable(table.title()) + "\n" + aligned(rows).indent(2);
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? NumberText.PLAIN.format(new BigDecimal(number).round(DIGITS).doubleValue())
          : "-";
    }
    return PlainText.printable(value.toString());
  }

  private static String aligned(List<List<String>> rows) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
