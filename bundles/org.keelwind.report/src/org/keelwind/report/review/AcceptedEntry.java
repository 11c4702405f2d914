package org.keelwind.report.review;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One accepted finding, as its file has it.
 *
 * @param line where it begins; 0 for one that is not yet in the file
 */
public record AcceptedEntry(int line, JsonObject json) {
  static final List<String> TEXTS =
      List.of("rule", "element", "verdict", "project", "file", "message", "reason");
  static final List<String> NUMBERS = List.of("utilisation", "shortfall");

  /** Rounded up, so that the last digits of another machine's arithmetic are no new finding. */
  private static final int DECIMALS = 4;

  private static final double NOISE = 1e-9;

  /** An entry for a finding as it is now, which lacks only its reason. */
  static AcceptedEntry draft(Finding finding) {
    var json = new JsonObject();
    json.addProperty("rule", finding.rule());
    json.addProperty("element", finding.element());
    json.addProperty("project", finding.project());
    json.addProperty("file", finding.file());
    json.addProperty("verdict", finding.verdict().key());
    OptionalDouble utilisation = finding.check().utilisation();
    // A demand of 0 has the utilisation 0 however little capacity there is.
    if (utilisation.orElse(0) > 1) {
      json.addProperty("utilisation", roundedUp(utilisation.getAsDouble()));
    } else if (finding.shortfall().orElse(0) > 0) {
      json.addProperty("shortfall", roundedUp(finding.shortfall().getAsDouble()));
    }
    json.addProperty("message", finding.message());
    json.addProperty("reason", "");
    return new AcceptedEntry(0, json);
  }

  private static BigDecimal roundedUp(double value) {
    return BigDecimal.valueOf(value).setScale(DECIMALS, RoundingMode.CEILING);
  }

  String text(String key) {
    return json.has(key) ? json.get(key).getAsString() : "";
  }

  public String rule() {
    return text("rule");
  }

  public String element() {
    return text("element");
  }

  public String verdict() {
    return text("verdict");
  }

  public String reason() {
    return text("reason").strip();
  }

  /** The most that it accepts, or 0 if it has no figure. */
  double bound() {
    return NUMBERS.stream()
        .filter(json::has)
        .mapToDouble(key -> json.get(key).getAsDouble())
        .findFirst()
        .orElse(0);
  }

  boolean concerns(String project) {
    return allows("project", project);
  }

  private boolean allows(String key, String value) {
    return text(key).isEmpty() || text(key).equals(value);
  }

  /** Whether it is about this check, whatever the verdict and figures are now. */
  boolean isAbout(Finding finding) {
    return rule().equals(finding.rule())
        && element().equals(finding.element())
        && concerns(finding.project())
        && allows("file", finding.file())
        && (finding.alone()
            || !json.has("message")
            || Finding.subject(text("message")).equals(Finding.subject(finding.message())));
  }

  /**
   * Whether the finding is this one, and no worse. Without a figure, only the same words show that.
   */
  boolean covers(Finding finding) {
    if (!isAbout(finding) || !verdict().equals(finding.verdict().key())) {
      return false;
    }
    if (json.has("utilisation")) {
      return finding.check().utilisation().orElse(Double.NaN) <= bound() + NOISE;
    }
    return json.has("shortfall")
        ? finding.shortfall().orElse(Double.NaN) <= bound() + NOISE
        : text("message").equals(finding.message());
  }

  /** Such as "fail up to a utilisation of 1.07". */
  String extent() {
    return verdict()
        + NUMBERS.stream()
            .filter(json::has)
            .map(key -> " up to a " + key + " of " + text(key))
            .findFirst()
            .orElse(" with another message");
  }
}
