package org.keelwind.mooring;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelwind.api.Rule;

/** The rules for a unit with one line lost (3.50, 7.4.10, Annex K). */
final class DamageRules {
  static final Rule VERDICT =
      new Rule(
          "redundancy.verdict",
          "3.50, K",
          "Redundancy of the station keeping",
          "Redundant if every rule for a lost line is met. A mooring that is not fails only where the design basis claims redundancy.");
  static final Rule REST =
      new Rule(
          "redundancy.rest",
          "7.4.10, K",
          "The unit comes to rest with a line lost",
          "With each leg parted at either end, in DLC F1.2 and F2.2 from every heading, the unit neither drifts away, sinks nor capsizes.");
  static final Rule TENSION =
      damaged(
          "tension",
          "14.2, 14.3",
          "Line tension",
          "Largest tension of each segment ≤ corroded breaking strength / safety factor; for a tendon, ≤ its allowable tension.");
  static final Rule PROGRESSIVE =
      damaged(
          "progressive",
          "3.50",
          "No further line fails",
          "The tension of every segment is below its corroded breaking strength.");
  static final Rule TAUT = like("taut", LineChecks.TAUT);
  static final Rule ROPE = like("rope", LineChecks.ROPE);
  static final Rule UPLIFT = like("uplift", AnchorChecks.UPLIFT);
  static final Rule HOLDING = like("holding", AnchorChecks.HOLDING);
  static final Rule DIRECTION =
      damaged(
          "direction",
          "11",
          "Direction of pull on a drag anchor",
          "The turn in plan of the pull from the way the anchor was set ≤ its limit.");
  static final Rule TILT =
      damaged(
          "tilt",
          "K",
          "Tilt",
          "The largest mean tilt ≤ the limit, and no opening that is not watertight is under water.");
  static final Rule OFFSET =
      damaged(
          "offset",
          "3.50, K",
          "Offset",
          "The largest mean offset ≤ the design basis's limit. Without one the site boundary must set the unit's area.");
  static final Rule CABLE_TENSION = like("cable.tension", CableChecks.TENSION);
  static final Rule CABLE_BEND = like("cable.bend", CableChecks.BEND);
  static final Rule CABLE_CLASH = like("cable.clash", CableChecks.CLASH);

  /** Those whose verdict is the same for all units of a design. */
  static final List<Rule> OF_DESIGN =
      List.of(
          REST,
          TENSION,
          PROGRESSIVE,
          TAUT,
          ROPE,
          UPLIFT,
          HOLDING,
          DIRECTION,
          TILT,
          OFFSET,
          CABLE_TENSION,
          CABLE_BEND,
          CABLE_CLASH);

  static final List<Rule> ALL =
      Stream.of(
              Stream.of(VERDICT),
              OF_DESIGN.stream(),
              Stream.of(Clearance.values()).map(Clearance::damaged))
          .flatMap(Function.identity())
          .toList();

  private DamageRules() {}

  private static Rule damaged(String key, String clause, String title, String method) {
    return new Rule("redundancy." + key, clause, title + " with a line lost", method);
  }

  private static Rule like(String key, Rule intact) {
    return damaged(key, intact.clause(), intact.title(), intact.method());
  }
}
