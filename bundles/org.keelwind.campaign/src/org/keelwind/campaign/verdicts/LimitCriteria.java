package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.campaign.plan.Safety;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.core.response.GapCriteria;

/** The factors of the limit states. Those on loads are the plan's. */
final class LimitCriteria {
  private static final List<Criterion> LISTED = new ArrayList<>();
  private static final String ISO = "ISO 19901-7, as repeated in Korean Register GC-11-E (2025)";
  private static final String ANNEX_L = "IEC 61400-3-2, Table L.1";
  private static final String EUROCODE = "EN 1993-1-6, fabrication class B, as repeated by WISDEM";
  private static final String DNV = "DNV-ST-0119, from memory";

  /** A row of Table 3. */
  record WorkingStress(Criterion normal, Criterion abnormal, Criterion transport) {
    /** The table has no column for the 500-year cases, which take the lowest one. */
    Criterion of(Safety safety) {
      return switch (safety) {
        case ABNORMAL, ROBUSTNESS -> abnormal;
        case TRANSPORT -> transport;
        default -> normal;
      };
    }
  }

  static final Criterion LINE_INTACT = listed(MooringCriteria.LINE_IN_WAVES.intact());
  static final Criterion LINE_DAMAGED = listed(MooringCriteria.LINE_IN_WAVES.damaged());
  static final Criterion LINE_TRANSIENT =
      secondary("mooring.dynamic.transient", "safety factor as a line breaks, dynamic", 1.05, ISO);
  static final Criterion LINE_ROBUSTNESS =
      unverified(
          "mooring.dynamic.robustness",
          "safety factor in 500-year weather",
          1.05,
          "taken as for a line that breaks; the standard gives no number");
  static final Criterion DRAG_UPLIFT =
      unverified(
          "anchor.drag-uplift",
          "share of its pull that may lift a drag anchor",
          0.01,
          "a default for the ripple of lumped lines; ISO 19901-7 allows none");

  static final Criterion STEEL = text("strength.steel", "material factor on yield", 1.1, ANNEX_L);
  static final Criterion BUCKLING =
      text("strength.buckling", "material factor on shell buckling", 1.2, ANNEX_L);
  static final Criterion CONSEQUENCE =
      secondary(
          "strength.consequence",
          "consequence factor",
          1,
          "IEC 61400-1, component class 2, as repeated by others");
  static final Criterion QUALITY =
      secondary("strength.shell-quality", "fabrication quality Q", 25, EUROCODE);
  static final Criterion SHEAR_IMPERFECTION =
      secondary("strength.shell-shear", "imperfection factor in shear", 0.65, EUROCODE);
  static final Criterion DEFLECTION =
      unverified(
          "strength.deflection",
          "material factor on a blade's deflection",
          1.1,
          "IEC 61400-1, 7.6.5, from memory");

  static final WorkingStress NORMAL_STRESS = working("bending", "bending", 1.5, 1.25, 1.67);
  static final WorkingStress SHEAR_STRESS = working("shear", "shear", 2.26, 1.89, 2.52);
  static final WorkingStress VON_MISES = working("von-mises", "von Mises", 1.33, 1.11, 1.48);
  static final WorkingStress BUCKLING_STRESS = working("buckling", "buckling", 1.5, 1.25, 1.67);

  static final Criterion GAP_SHARE = listed(GapCriteria.SHARE);
  static final Criterion LEAST_GAP = listed(GapCriteria.LEAST);
  static final Criterion RETURN_PERIOD =
      add(
          "extrapolation.return-period",
          "return period of DLC 1.1",
          50,
          "years",
          "IEC 61400-1, 7.6.2, as repeated by others",
          Standing.SECONDARY);

  static final Criterion TOWER_LIFE =
      unverified("fatigue.factor.tower", "design fatigue factor of the tower", 2, DNV);
  static final Criterion LINE_LIFE =
      unverified(
          "fatigue.factor.line", "design fatigue factor of lines", 3, "ISO 19901-7, from memory");
  static final Criterion CLASS_1_LIFE =
      unverified("fatigue.factor.class1", "design fatigue factor of lines in class 1", 5, DNV);
  static final Criterion CLASS_2_LIFE =
      unverified("fatigue.factor.class2", "design fatigue factor of lines in class 2", 10, DNV);
  static final Criterion TENDON_LIFE =
      unverified(
          "fatigue.factor.tendon",
          "design fatigue factor of tendons",
          10,
          "API RP 2T, from memory");
  static final Criterion REFERENCE_THICKNESS =
      add(
          "fatigue.reference-thickness",
          "reference thickness of a weld",
          0.025,
          "m",
          "DNV-RP-C203, from memory",
          Standing.UNVERIFIED);

  static final List<Criterion> ALL = List.copyOf(LISTED);

  private LimitCriteria() {}

  private static WorkingStress working(
      String key, String name, double normal, double abnormal, double transport) {
    String id = "working-stress." + key;
    String title = name + " safety factor, ";
    String source = "IEC 61400-3-2, 7.6.2.5";
    return new WorkingStress(
        text(id + ".normal", title + "normal", normal, source),
        text(id + ".abnormal", title + "abnormal", abnormal, source),
        text(id + ".transport", title + "transport", transport, source));
  }

  private static Criterion text(String id, String title, double value, String source) {
    return add(id, title, value, "", source, Standing.TEXT);
  }

  private static Criterion secondary(String id, String title, double value, String source) {
    return add(id, title, value, "", source, Standing.SECONDARY);
  }

  private static Criterion unverified(String id, String title, double value, String source) {
    return add(id, title, value, "", source, Standing.UNVERIFIED);
  }

  private static Criterion add(
      String id, String title, double value, String unit, String source, Standing standing) {
    return listed(new Criterion(id, title, value, unit, source, standing));
  }

  private static Criterion listed(Criterion criterion) {
    LISTED.add(criterion);
    return criterion;
  }
}
