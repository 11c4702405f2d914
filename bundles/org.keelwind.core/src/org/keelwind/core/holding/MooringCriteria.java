package org.keelwind.core.holding;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.core.steady.Weather;
import org.keelwind.model.AnchorType;

/**
 * Safety factors for lines and anchors, as strength over load, and the limits of station keeping.
 */
public final class MooringCriteria {
  private static final String ISO = "ISO 19901-7, as repeated in Korean Register GC-11-E (2025)";
  private static final String API = "API RP 2SK, as repeated by others";
  private static final String DNV = "DNV-ST-0119, as repeated by others";
  private static final String AS_PILES = "taken as for piles";

  /** A factor with all lines in place, and with one lost. */
  public record Pair(Criterion intact, Criterion damaged) {
    Stream<Criterion> both() {
      return Stream.of(intact, damaged);
    }
  }

  /** DNV's load factors on mean and dynamic tension. */
  public record LoadFactors(Pair mean, Pair dynamic) {}

  public static final Pair LINE =
      new Pair(
          factor("mooring.factor.intact", "intact safety factor", 2.0, ISO, Standing.SECONDARY),
          factor(
              "mooring.factor.damaged",
              "safety factor with a line lost",
              1.18,
              ISO + ": the quasi-static transient factor, which 14.2 allows",
              Standing.SECONDARY));
  public static final Pair LINE_IN_WAVES =
      new Pair(
          factor(
              "mooring.dynamic.intact",
              "intact safety factor, dynamic",
              1.67,
              ISO,
              Standing.SECONDARY),
          factor(
              "mooring.dynamic.damaged",
              "safety factor with a line lost, dynamic",
              1.05,
              ISO + ": the transient factor, which 14.2 allows",
              Standing.SECONDARY));
  public static final Criterion FIBRE =
      factor(
          "mooring.factor.fibre",
          "further factor on fibre rope",
          1.5,
          "Korean Register GC-11-E (2025); not known to be ISO's",
          Standing.SECONDARY);
  public static final Criterion NON_REDUNDANT =
      factor(
          "mooring.factor.non-redundant",
          "further factor without redundancy",
          1.2,
          "ABS and Bureau Veritas, from memory; 14.1 gives no number",
          Standing.UNVERIFIED);

  public static final LoadFactors DNV_CLASS_1 =
      new LoadFactors(
          pair(
              "mooring.dnv.class1.mean",
              "class 1 factor on mean tension",
              1.3,
              1.0,
              DNV,
              Standing.SECONDARY),
          pair(
              "mooring.dnv.class1.dynamic",
              "class 1 factor on dynamic tension",
              1.75,
              1.1,
              DNV,
              Standing.SECONDARY));
  public static final LoadFactors DNV_CLASS_2 =
      new LoadFactors(
          pair(
              "mooring.dnv.class2.mean",
              "class 2 factor on mean tension",
              1.5,
              1.0,
              DNV,
              Standing.SECONDARY),
          pair(
              "mooring.dnv.class2.dynamic",
              "class 2 factor on dynamic tension",
              2.2,
              1.25,
              DNV,
              Standing.SECONDARY));
  public static final Criterion DNV_STRENGTH =
      factor(
          "mooring.dnv.strength", "share of the breaking strength", 0.95, DNV, Standing.SECONDARY);
  public static final Criterion DNV_CLASS =
      factor(
          "mooring.dnv.non-redundant-class",
          "consequence class without redundancy",
          2,
          "DNV-ST-0119, from memory",
          Standing.UNVERIFIED);

  public static final Pair DRAG_ANCHOR =
      pair("anchor.factor.drag", "drag anchor factor", 1.5, 1.0, ISO, Standing.SECONDARY);
  public static final Pair PLATE_ANCHOR =
      pair("anchor.factor.plate", "plate anchor factor", 2.0, 1.5, ISO, Standing.SECONDARY);
  public static final Pair PILE_AXIAL =
      pair("anchor.factor.pile-axial", "axial pile factor", 2.0, 1.5, API, Standing.SECONDARY);
  public static final Pair PILE_LATERAL =
      pair("anchor.factor.pile-lateral", "lateral pile factor", 1.6, 1.2, API, Standing.SECONDARY);
  public static final Pair GRAVITY_AXIAL =
      pair(
          "anchor.factor.gravity-axial",
          "gravity anchor uplift factor",
          2.0,
          1.5,
          AS_PILES,
          Standing.UNVERIFIED);
  public static final Pair GRAVITY_LATERAL =
      pair(
          "anchor.factor.gravity-lateral",
          "gravity anchor sliding factor",
          1.6,
          1.2,
          AS_PILES,
          Standing.UNVERIFIED);

  public static final Criterion PULL_ANGLE =
      new Criterion(
          "anchor.pull-angle",
          "largest turn of the pull on a drag anchor",
          20,
          "deg",
          "a default; the anchor's maker gives the true figure",
          Standing.UNVERIFIED);
  public static final Criterion TILT =
      new Criterion(
          "redundancy.tilt",
          "largest tilt with a line lost",
          17,
          "deg",
          "borrowed from 2009 MODU Code, 3.4.3; Annex K gives no number",
          Standing.UNVERIFIED);
  public static final Criterion CLEARANCE =
      new Criterion(
          "mooring.clearance",
          "least clearance in plan",
          10,
          "m",
          "API RP 2SK, from memory",
          Standing.UNVERIFIED);
  public static final Criterion CABLE_CLEARANCE =
      new Criterion(
          "cable.clearance",
          "least clearance of the cable's axis",
          1,
          "m",
          "a default; 14.6 gives no number",
          Standing.UNVERIFIED);

  public static final List<Criterion> ALL =
      Stream.of(
              Stream.of(
                      LINE,
                      DNV_CLASS_1.mean(),
                      DNV_CLASS_1.dynamic(),
                      DNV_CLASS_2.mean(),
                      DNV_CLASS_2.dynamic(),
                      DRAG_ANCHOR,
                      PLATE_ANCHOR,
                      PILE_AXIAL,
                      PILE_LATERAL,
                      GRAVITY_AXIAL,
                      GRAVITY_LATERAL)
                  .flatMap(Pair::both),
              Stream.of(
                  FIBRE,
                  NON_REDUNDANT,
                  DNV_STRENGTH,
                  DNV_CLASS,
                  PULL_ANGLE,
                  TILT,
                  CLEARANCE,
                  CABLE_CLEARANCE),
              Weather.CRITERIA.stream())
          .flatMap(Function.identity())
          .toList();

  private MooringCriteria() {}

  private static Criterion factor(
      String id, String title, double value, String source, Standing standing) {
    return new Criterion(id, title, value, "", source, standing);
  }

  private static Pair pair(
      String id, String title, double intact, double damaged, String source, Standing standing) {
    return new Pair(
        factor(id, title, intact, source, standing),
        factor(id + ".damaged", title + " with a line lost", damaged, source, standing));
  }

  public static Pair holding(AnchorType type) {
    return switch (type) {
      case DRAG -> DRAG_ANCHOR;
      case PLATE -> PLATE_ANCHOR;
      case GRAVITY -> GRAVITY_LATERAL;
      default -> PILE_LATERAL;
    };
  }

  public static Pair uplift(AnchorType type) {
    return switch (type) {
      case PLATE -> PLATE_ANCHOR;
      case GRAVITY -> GRAVITY_AXIAL;
      default -> PILE_AXIAL;
    };
  }
}
