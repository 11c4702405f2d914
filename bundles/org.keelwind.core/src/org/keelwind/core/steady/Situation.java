package org.keelwind.core.steady;

import java.util.Arrays;
import java.util.List;
import org.keelwind.api.Rule;

/** The two steady states that the screening checks look at. */
public enum Situation {
  /** The rotor at its largest thrust, in the normal current, between the tides. */
  OPERATING("operating", "under rated thrust"),
  /** Parked in the 50-year wind and current, as in DLC 6.1, between the extreme water levels. */
  STORM("storm", "in the 50-year wind and current");

  private final String key;
  private final String phrase;

  Situation(String key, String phrase) {
    this.key = key;
    this.phrase = phrase;
  }

  /** The same rule for this situation: its id and title say which. */
  public Rule of(Rule rule) {
    return new Rule(
        rule.id() + "." + key, rule.clause(), rule.title() + " " + phrase, rule.method());
  }

  /** Each rule for each situation. */
  public static List<Rule> ofAll(Rule... rules) {
    return Arrays.stream(rules)
        .flatMap(rule -> Arrays.stream(values()).map(situation -> situation.of(rule)))
        .toList();
  }

  public String key() {
    return key;
  }

  public String phrase() {
    return phrase;
  }
}
