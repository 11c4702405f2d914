package org.keelwind.collision;

import java.util.List;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Rule;

/** The rules and criteria of Annex S and 15.5. */
final class CollisionRules {
  static final Rule TOTAL_LOSS =
      new Rule(
          "collision.total-loss",
          "S.3",
          "Loss by ship collision is rarer than the target",
          "P1 by (S.1) to (S.4). The larger of P1·P2 (S.9) and the sum of P1·P2 over passages is below PS."
              + " It fails only where the design claims the waiver of 15.5.");
  static final Rule OBSERVATION =
      new Rule(
          "collision.observation",
          "S.5",
          "The traffic data can stand for a year",
          "It covers enough days, nearly all rows can be read and joined into tracks, its speeds and masses are plausible,"
              + " and ships pass every unit within a radius of several σ.");
  static final Rule WAIVER =
      new Rule(
          "collision.waiver",
          "15.5",
          "Damage stability may be waived",
          "The unit is unmanned, its loss harms nobody, it has leak monitoring, it is designed against cracks,"
              + " and Annex S is met on sufficient traffic data.");

  static final Criterion TARGET =
      new Criterion(
          "collision.target.class1",
          "target probability",
          1e-4,
          "1/year",
          "IEC 61400-3-2, S.4",
          Standing.TEXT);
  static final Criterion STRICTER_TARGET =
      new Criterion(
          "collision.target.class2",
          "target probability, consequence class 2",
          1e-5,
          "1/year",
          "IEC 61400-3-2, table S.1",
          Standing.TEXT);
  static final Criterion AVOIDANCE_FAILURE =
      new Criterion(
          "collision.avoidance-failure",
          "chance of not turning away",
          Math.pow(10, -3.7),
          "",
          "IEC 61400-3-2, S.5",
          Standing.TEXT);
  static final Criterion TRACK_DEVIATION =
      new Criterion(
          "collision.track-deviation",
          "assumed deviation of a track",
          500,
          "m",
          "Keelwind's assumption; Annex S gives none",
          Standing.UNVERIFIED);
  static final Criterion LEAST_OBSERVATION =
      new Criterion(
          "collision.least-observation",
          "least observation",
          28,
          "day",
          "Usual length of a marine traffic survey",
          Standing.UNVERIFIED);
  static final List<Criterion> CRITERIA =
      List.of(TARGET, STRICTER_TARGET, AVOIDANCE_FAILURE, TRACK_DEVIATION, LEAST_OBSERVATION);

  private CollisionRules() {}
}
