package org.keelwind.cli.format;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.keelwind.api.Check;
import org.keelwind.api.Location;
import org.keelwind.api.Rule;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Outcome;
import org.keelwind.report.review.Acceptance;

/** SARIF 2.1.0, for code-scanning views. */
public final class SarifFormat {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private SarifFormat() {}

  /** Findings only: viewers show every result as an alert, so passes are left out. */
  public static String checks(List<Outcome> outcomes, Set<Verdict> failing, Acceptance acceptance) {
    Set<Rule> rules = new LinkedHashSet<>();
    List<JsonObject> results = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      for (Check check : outcome.result().checks()) {
        rules.add(check.rule());
        if (check.verdict() != Verdict.PASS && check.verdict() != Verdict.NOT_APPLICABLE) {
          boolean error =
              outcome.broke() || failing.contains(check.verdict()) && !acceptance.accepts(check);
          results.add(result(outcome.analysis(), check, error ? "error" : "warning", acceptance));
        }
      }
    }
    JsonObject driver = Json.object("name", Product.NAME, "version", Product.VERSION);
    driver.add("rules", Json.of(rules.stream().map(SarifFormat::rule).toList()));
    boolean whole =
        outcomes.stream().noneMatch(outcome -> outcome.broke() || outcome.hadBadInput());
    JsonObject run = Json.object("tool", Json.object("driver", driver));
    List<JsonObject> stale =
        acceptance.stale().stream()
            .map(
                one ->
                    Json.object(
                        "level",
                        "warning",
                        "message",
                        text("Accepted findings: " + one.describe())))
            .toList();
    run.add(
        "invocations",
        Json.of(
            List.of(
                Json.object(
                    "executionSuccessful", whole, "toolConfigurationNotifications", stale))));
    run.add("results", Json.of(results));
    return Json.text(Json.object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)));
  }

  private static JsonObject rule(Rule rule) {
    JsonObject json = Json.object("id", rule.id(), "shortDescription", text(rule.title()));
    json.add("fullDescription", text(rule.method()));
    json.add("properties", Json.object("clause", rule.clause()));
    return json;
  }

  private static JsonObject result(
      String analysis, Check check, String level, Acceptance acceptance) {
    JsonObject json = Json.object("ruleId", check.rule().id(), "level", level);
    json.add(
        "message",
        text(
            check.verdict().key()
                + ", "
                + check.location().element()
                + ": "
                + check.message()
                + acceptance.reason(check).map(reason -> " Accepted: " + reason).orElse("")));
    acceptance
        .reason(check)
        .ifPresent(
            reason ->
                json.add(
                    "suppressions",
                    Json.of(
                        List.of(
                            Json.object(
                                "kind",
                                "external",
                                "status",
                                "accepted",
                                "justification",
                                reason)))));
    json.add("locations", Json.of(List.of(location(check.location()))));
    json.add("properties", JsonFormat.check(analysis, check, acceptance));
    return json;
  }

  private static JsonObject location(Location location) {
    JsonObject json =
        Json.object("logicalLocations", List.of(Json.object("name", location.element())));
    if (location.file().isPresent()) {
      JsonObject physical =
          Json.object("artifactLocation", Json.object("uri", uri(location.file().get())));
      physical.add("region", Json.object("startLine", Math.max(1, location.line())));
      json.add("physicalLocation", physical);
    }
    return json;
  }

  /** Relative to the working folder, which on a build server is the repository. */
  private static String uri(Path file) {
    return Path.of("").toAbsolutePath().toUri().relativize(file.toUri()).toASCIIString();
  }

  /** A viewer would take "[a](b)" for a link and "{0}" for a placeholder. */
  private static JsonObject text(String text) {
    return Json.object("text", text.replace("](", "] (").replace("{", "{{").replace("}", "}}"));
  }
}
