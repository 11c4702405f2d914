package org.keelwind.cli.format;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Proposal;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.core.engine.Outcome;
import org.keelwind.report.review.Acceptance;
import org.keelwind.report.review.AcceptedEntry;

/** The JSON of {@code check}, {@code run} and {@code list}. Keys are added, never renamed. */
public final class JsonFormat {
  private JsonFormat() {}

  public static String checks(List<Outcome> outcomes, Acceptance acceptance) {
    List<JsonObject> stale = acceptance.stale().stream().map(JsonFormat::stale).toList();
    return Json.text(Json.object("checks", allChecks(outcomes, acceptance), "stale", stale));
  }

  private static JsonObject stale(Acceptance.Stale stale) {
    AcceptedEntry entry = stale.entry();
    return Json.object(
        "rule",
        entry.rule(),
        "element",
        entry.element(),
        "line",
        entry.line(),
        "cause",
        stale.cause());
  }

  /** One analysis's whole result. */
  public static String result(Outcome outcome) {
    Result result = outcome.result();
    JsonObject values = new JsonObject();
    JsonObject units = new JsonObject();
    for (Value value : result.values()) {
      values.add(value.key(), Json.of(value.isArray() ? value.numbers() : value.number()));
      units.addProperty(value.key(), value.unit());
    }
    JsonObject json = Json.object("analysis", outcome.analysis(), "values", values, "units", units);
    json.add("tables", Json.of(result.tables().stream().map(JsonFormat::table).toList()));
    json.add("charts", Json.of(result.charts().stream().map(JsonFormat::chart).toList()));
    json.add("notes", Json.of(result.notes()));
    json.add("proposals", Json.of(result.proposals().stream().map(Proposal::title).toList()));
    json.add("checks", Json.of(allChecks(List.of(outcome), Acceptance.NONE)));
    return Json.text(json);
  }

  /** Each table under its key, as an object a row. */
  public static String records(List<Table> tables) {
    JsonObject json = new JsonObject();
    for (Table table : tables) {
      json.add(table.key(), Json.of(table.rows().stream().map(row -> record(table, row)).toList()));
    }
    return Json.text(json);
  }

  private static JsonObject record(Table table, List<Object> row) {
    JsonObject json = new JsonObject();
    for (int i = 0; i < row.size(); i++) {
      json.add(table.columns().get(i).name(), Json.of(row.get(i)));
    }
    return json;
  }

  private static List<JsonObject> allChecks(List<Outcome> outcomes, Acceptance acceptance) {
    return outcomes.stream()
        .flatMap(
            outcome ->
                outcome.result().checks().stream()
                    .map(check -> check(outcome.analysis(), check, acceptance)))
        .toList();
  }

  static JsonObject check(String analysis, Check check, Acceptance acceptance) {
    JsonObject json = Json.object("rule", check.rule().id(), "clause", check.rule().clause());
    json.addProperty("element", check.location().element());
    json.addProperty("verdict", check.verdict().key());
    json.add("demand", Json.of(check.demand()));
    json.add("capacity", Json.of(check.capacity()));
    json.add("utilisation", Json.of(check.utilisation()));
    json.addProperty("unit", check.unit());
    json.addProperty("message", check.message());
    json.addProperty("accepted", acceptance.reason(check).orElse(null));
    json.addProperty("analysis", analysis);
    json.addProperty("file", check.location().file().map(PlainText::path).orElse(null));
    json.add("line", Json.of(check.location().line() > 0 ? check.location().line() : Double.NaN));
    json.addProperty("method", check.rule().method());
    json.add("criteria", Json.of(check.criteria().stream().map(JsonFormat::criterion).toList()));
    json.add("inputs", Json.of(check.inputs().stream().map(JsonFormat::input).toList()));
    return json;
  }

  private static JsonObject criterion(Criterion criterion) {
    JsonObject json =
        Json.object("id", criterion.id(), "value", criterion.value(), "unit", criterion.unit());
    json.addProperty("standing", criterion.standing().name().toLowerCase(Locale.ROOT));
    json.addProperty("source", criterion.source());
    return json;
  }

  private static JsonObject input(Value input) {
    return Json.object("name", input.key(), "value", input.number(), "unit", input.unit());
  }

  private static JsonObject table(Table table) {
    List<JsonObject> columns =
        table.columns().stream().map(c -> named(c.name(), c.unit())).toList();
    return Json.object(
        "key", table.key(), "title", table.title(), "columns", columns, "rows", table.rows());
  }

  private static JsonObject chart(Chart chart) {
    JsonObject json = Json.object("key", chart.key(), "title", chart.title());
    json.add("x", named(chart.x().name(), chart.x().unit()));
    json.add("y", named(chart.y().name(), chart.y().unit()));
    json.add(
        "curves",
        Json.of(
            chart.curves().stream()
                .map(c -> Json.object("name", c.name(), "x", c.x().toArray(), "y", c.y().toArray()))
                .toList()));
    return json;
  }

  private static JsonObject named(String name, String unit) {
    return Json.object("name", name, "unit", unit);
  }
}
