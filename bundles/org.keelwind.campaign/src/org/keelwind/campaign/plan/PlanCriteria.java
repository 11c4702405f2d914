package org.keelwind.campaign.plan;

import java.util.List;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.core.design.TurbulenceCategories;

/** The figures of the plan that a design basis may override. */
final class PlanCriteria {
  private static final String FACTORS = "IEC 61400-1:2019, Table 3";
  private static final String STANDARD = "IEC 61400-3-2, ";
  private static final String OWN = "usual practice; the standard leaves it to the designer";

  static final Criterion NORMAL = factor("normal", 1.35, FACTORS, Standing.SECONDARY);
  static final Criterion ABNORMAL = factor("abnormal", 1.1, FACTORS, Standing.SECONDARY);
  static final Criterion FATIGUE = factor("fatigue", 1, FACTORS, Standing.SECONDARY);
  static final Criterion EXTRAPOLATED =
      factor("extrapolated", 1.25, STANDARD + "Table 2", Standing.TEXT);
  static final Criterion ROBUSTNESS =
      factor("robustness", 1, STANDARD + "Tables 2 and G.1", Standing.TEXT);

  static final Criterion SEEDS = stated("seeds", "seeds of a condition", 6, "", "7.5.6.1");
  static final Criterion AVAILABILITY =
      stated("availability", "low availability", 0.9, "", "7.6.3");
  static final Criterion WIND_MARGIN =
      stated("wind-margin", "margin on the wind of work at sea", 5, "m/s", "7.4.9.1");
  static final Criterion CUT_IN_CYCLES =
      stated("cut-in-cycles", "starts and stops at cut-in", 1000, "1/year", "7.4.4, 7.4.5");
  static final Criterion OTHER_CYCLES =
      stated(
          "other-cycles", "starts and stops at rated and at cut-out", 50, "1/year", "7.4.4, 7.4.5");
  static final Criterion OVERSPEEDS =
      stated("overspeeds", "stops for overspeed", 10, "1/year", "7.4.3.4");
  static final Criterion GRID_LOSSES =
      stated("grid-losses", "grid losses", 20, "1/year", "7.4.3.4");
  static final Criterion FAULT_HOURS =
      stated(
          "fault-hours", "time with a yaw fault, and with a pitch fault", 24, "h/year", "7.4.3.4");

  static final Criterion SETTLING = own("settling-time", "start transient", 300, "s");
  static final Criterion YAW_ERROR = own("yaw-error", "yaw error in production", 8, "deg");
  static final Criterion YAW_FAULT = own("yaw-fault", "yaw error with a fault", 30, "deg");
  static final Criterion PITCH_FAULT =
      own("pitch-fault", "pitch error of one blade with a fault", 3, "deg");
  static final Criterion START_TIME = own("start-time", "time from a start to 95 % power", 60, "s");
  static final Criterion STOP_TIME = own("stop-time", "time from a stop to half power", 5, "s");

  static final List<Criterion> ALL =
      List.of(
          NORMAL,
          ABNORMAL,
          FATIGUE,
          EXTRAPOLATED,
          ROBUSTNESS,
          SEEDS,
          AVAILABILITY,
          WIND_MARGIN,
          CUT_IN_CYCLES,
          OTHER_CYCLES,
          OVERSPEEDS,
          GRID_LOSSES,
          FAULT_HOURS,
          SETTLING,
          YAW_ERROR,
          YAW_FAULT,
          PITCH_FAULT,
          START_TIME,
          STOP_TIME,
          TurbulenceCategories.A_PLUS,
          TurbulenceCategories.A,
          TurbulenceCategories.B,
          TurbulenceCategories.C);

  private PlanCriteria() {}

  private static Criterion factor(String kind, double value, String source, Standing standing) {
    return new Criterion(
        "campaign.factor-" + kind, kind + " load factor", value, "", source, standing);
  }

  private static Criterion stated(String id, String title, double value, String unit, String at) {
    return new Criterion("campaign." + id, title, value, unit, STANDARD + at, Standing.TEXT);
  }

  private static Criterion own(String id, String title, double value, String unit) {
    return new Criterion("campaign." + id, title, value, unit, OWN, Standing.UNVERIFIED);
  }
}
