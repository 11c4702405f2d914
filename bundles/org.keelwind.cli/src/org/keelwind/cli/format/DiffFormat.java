package org.keelwind.cli.format;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.report.diff.InputChange;
import org.keelwind.report.diff.VerdictChange;
import org.keelwind.report.review.Finding;
import org.keelwind.report.review.Stated;

/** What {@code diff} prints. */
public final class DiffFormat {
  private static final int LONGEST = 200;
  private static final String ARROW = " -> ";

  private DiffFormat() {}

  /**
   * Inputs by element, then verdicts with the most pressing last. Checks that changed alike share a
   * line.
   */
  public static String text(List<InputChange> inputs, List<VerdictChange> verdicts) {
    if (inputs.isEmpty() && verdicts.isEmpty()) {
      return "No input and no verdict changed.\n";
    }
    List<String> lines = new ArrayList<>(List.of("Inputs"));
    String last = "";
    for (InputChange change : inputs) {
      String heading = "  " + change.element() + " (" + change.type() + ")";
      if (!heading.equals(last)) {
        lines.add(heading);
        last = heading;
      }
      lines.add("    " + input(change));
    }
    lines.addAll(
        inputs.isEmpty() ? List.of("  none changed", "", "Verdicts") : List.of("", "Verdicts"));
    Map<List<String>, List<VerdictChange>> alike =
        verdicts.stream()
            .filter(one -> !isSlight(one))
            .sorted(Comparator.comparing(VerdictChange::trend).reversed())
            .collect(
                Collectors.groupingBy(
                    one ->
                        List.of(
                            one.trend().key(), one.latest().rule(), movement(one), account(one)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    long slight = verdicts.stream().filter(DiffFormat::isSlight).count();
    if (slight > 0) {
      lines.add("  CHANGED  " + slight + " without a finding, by less than the digits shown");
    }
    alike.values().forEach(same -> lines.addAll(verdict(same)));
    lines.addAll(verdicts.isEmpty() ? List.of("  none changed", "") : List.of(""));
    lines.add(
        inputs.size()
            + (inputs.size() == 1 ? " change" : " changes")
            + " of input; checks: "
            + Stream.of(VerdictChange.Trend.values())
                .map(trend -> count(verdicts, trend) + " " + trend.key())
                .collect(Collectors.joining(", ")));
    return lines.stream().map(PlainText::printable).collect(Collectors.joining("\n", "", "\n"));
  }

  private static boolean isSlight(VerdictChange change) {
    return !change.latest().isOpen()
        && change.before().map(DiffFormat::state).equals(change.after().map(DiffFormat::state));
  }

  private static long count(List<VerdictChange> verdicts, VerdictChange.Trend trend) {
    return verdicts.stream().filter(one -> one.trend() == trend).count();
  }

  private static String input(InputChange change) {
    String before = change.before().map(Stated::show).orElse("unset");
    String after = change.after().map(Stated::show).orElse("unset");
    int same = Math.max(0, Arrays.mismatch(before.toCharArray(), after.toCharArray()));
    int from = same > LONGEST / 2 ? same - LONGEST / 10 : 0;
    if (change.property().isEmpty() && !change.kind().equals("changed")) {
      return change.kind() + ": " + cut(change.after().isPresent() ? after : before, 0);
    }
    return (change.property().isEmpty() ? "" : change.property() + ": ")
        + cut(before, from)
        + ARROW
        + cut(after, from);
  }

  private static String cut(String text, int from) {
    int to = Math.min(text.length(), from + LONGEST);
    return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
  }

  private static List<String> verdict(List<VerdictChange> same) {
    VerdictChange first = same.get(0);
    String elements =
        same.stream()
            .map(one -> one.latest().element())
            .distinct()
            .collect(Collectors.joining(", "));
    String line =
        "  %-8s %s  %s  %s"
            .formatted(
                first.trend().name(), first.latest().rule(), cut(elements, 0), movement(first));
    return account(first).isEmpty()
        ? List.of(line)
        : List.of(line, " ".repeat(11) + account(first));
  }

  private static String account(VerdictChange change) {
    Finding latest = change.latest();
    if (latest.isOpen()) {
      return latest.message();
    }
    String subject = Finding.subject(latest.message());
    return !latest.alone() && subject.startsWith("'") ? subject : "";
  }

  private static String movement(VerdictChange change) {
    return change.before().map(DiffFormat::state).orElse("none")
        + ARROW
        + change.after().map(DiffFormat::state).orElse("none");
  }

  private static String state(Finding finding) {
    Check check = finding.check();
    if (finding.shortfall().isEmpty()) {
      return check.verdict().key();
    }
    return check.verdict().key()
        + (check.utilisation().isPresent()
            ? " " + Finding.show(check.utilisation().getAsDouble())
            : "")
        + " ("
        + Figures.show(check.demand().getAsDouble(), check.unit())
        + " / "
        + Figures.show(check.capacity().getAsDouble(), check.unit())
        + ")";
  }

  /** Keys are added, never renamed. */
  public static String json(List<InputChange> inputs, List<VerdictChange> verdicts) {
    JsonObject summary = Json.object("inputs", inputs.size());
    Stream.of(VerdictChange.Trend.values())
        .forEach(trend -> summary.addProperty(trend.key(), count(verdicts, trend)));
    return Json.text(
        Json.object(
            "summary",
            summary,
            "inputs",
            inputs.stream().map(DiffFormat::json).toList(),
            "verdicts",
            verdicts.stream().map(DiffFormat::json).toList()));
  }

  private static JsonObject json(InputChange change) {
    JsonObject json =
        Json.object(
            "change",
            change.kind(),
            "element",
            change.element(),
            "type",
            change.type(),
            "property",
            change.property());
    json.add("before", change.before().map(DiffFormat::json).orElse(JsonNull.INSTANCE));
    json.add("after", change.after().map(DiffFormat::json).orElse(JsonNull.INSTANCE));
    json.addProperty("unit", change.after().or(change::before).orElseThrow().unit());
    return json;
  }

  private static JsonElement json(Stated value) {
    return switch (value.kind()) {
      case TEXT -> Json.of(value.text());
      case NUMBER -> Json.of(Double.valueOf(value.text()));
      case SERIES ->
          Json.of(
              Stream.of(value.text().split(" "))
                  .filter(one -> !one.isEmpty())
                  .map(Double::valueOf)
                  .toList());
    };
  }

  private static JsonObject json(VerdictChange change) {
    Finding latest = change.latest();
    JsonObject json =
        Json.object(
            "change",
            change.trend().key(),
            "rule",
            latest.rule(),
            "clause",
            latest.check().rule().clause(),
            "element",
            latest.element());
    json.add("before", change.before().map(DiffFormat::json).orElse(JsonNull.INSTANCE));
    json.add("after", change.after().map(DiffFormat::json).orElse(JsonNull.INSTANCE));
    return json;
  }

  private static JsonElement json(Finding finding) {
    Check check = finding.check();
    JsonObject json =
        Json.object(
            "verdict",
            check.verdict().key(),
            "demand",
            check.demand(),
            "capacity",
            check.capacity());
    json.add("utilisation", Json.of(check.utilisation()));
    json.addProperty("unit", check.unit());
    json.addProperty("message", finding.message());
    return json;
  }
}
