package org.keelwind.site.checks;

import java.util.List;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.core.design.TurbulenceCategories;

/** The limits of the site checks. */
public final class SiteCriteria {
  private static final String CLASSES = "IEC 61400-1:2019, Table 1";
  private static final String WAKES = "IEC 61400-1:2019, Annex E";
  private static final String OWN = "Keelwind's default; the standard gives no figure";

  public static final Criterion CLASS_I = speed("i", "I", 50);
  static final Criterion CLASS_II = speed("ii", "II", 42.5);
  static final Criterion CLASS_III = speed("iii", "III", 37.5);
  public static final Criterion CLASS_T = speed("t", "T", 57);
  static final Criterion INCLINATION =
      new Criterion(
          "site.inclination",
          "largest flow inclination",
          8,
          "deg",
          "IEC 61400-1:2005, 6.3",
          Standing.TEXT);
  static final Criterion WAKE_PROBABILITY =
      new Criterion(
          "site.wake-probability",
          "share of the time in one wake",
          0.06,
          "",
          WAKES,
          Standing.SECONDARY);
  static final Criterion WAKE_SLOPE =
      new Criterion(
          "site.wake-slope",
          "effective turbulence by Annex E, with S-N slope",
          10,
          "",
          WAKES,
          Standing.UNVERIFIED);
  public static final Criterion WIND_VARIATION =
      new Criterion(
          "site.wind-variation",
          "largest variation of the yearly highest wind",
          0.15,
          "",
          "IEC 61400-3-2, 7.6.2.2",
          Standing.TEXT);
  public static final Criterion CYCLONE_YEARS =
      new Criterion(
          "site.cyclone-years",
          "shortest record where cyclones occur",
          30,
          "year",
          "IEC 61400-3-2, F.1",
          Standing.TEXT);
  static final Criterion RECORD_YEARS =
      new Criterion("site.record-years", "shortest record", 10, "year", OWN, Standing.UNVERIFIED);
  static final Criterion RECORD_DISTANCE =
      new Criterion(
          "site.record-distance",
          "farthest record",
          50_000,
          "m",
          "IEC 61400-3-2, 6.4.2",
          Standing.TEXT);
  static final Criterion BORED_SHARE =
      new Criterion(
          "site.bored-share",
          "share of the anchor positions with a boring",
          0.1,
          "",
          "IEC 61400-3-2, 6.4.7",
          Standing.TEXT);
  static final Criterion PROBE_REACH =
      new Criterion(
          "site.probe-reach",
          "farthest probe that stands for an anchor",
          50,
          "m",
          OWN,
          Standing.UNVERIFIED);
  static final Criterion PAIR_DISTANCE =
      new Criterion(
          "site.cpt-distance",
          "farthest CPT that is beside a boring",
          20,
          "m",
          OWN,
          Standing.UNVERIFIED);

  static final List<Criterion> ALL =
      List.of(
          CLASS_I,
          CLASS_II,
          CLASS_III,
          CLASS_T,
          TurbulenceCategories.A_PLUS,
          TurbulenceCategories.A,
          TurbulenceCategories.B,
          TurbulenceCategories.C,
          INCLINATION,
          WAKE_PROBABILITY,
          WAKE_SLOPE,
          WIND_VARIATION,
          CYCLONE_YEARS,
          RECORD_YEARS,
          RECORD_DISTANCE,
          BORED_SHARE,
          PROBE_REACH,
          PAIR_DISTANCE);

  private SiteCriteria() {}

  private static Criterion speed(String id, String name, double value) {
    return new Criterion(
        "site.class-" + id, "Vref of class " + name, value, "m/s", CLASSES, Standing.SECONDARY);
  }
}
