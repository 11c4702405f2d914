package org.keelwind.mooring;

import java.util.List;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.model.AnchorType;

/** Safety factors for lines and anchors: strength over load. */
final class MooringCriteria {
  private static final String ISO = "ISO 19901-7, as repeated in Korean Register GC-11-E (2025)";
  private static final String API = "API RP 2SK, as repeated by others";

  static final Criterion LINE =
      factor("mooring.factor.intact", "intact safety factor", 2.0, ISO, Standing.SECONDARY);
  static final Criterion FIBRE =
      factor(
          "mooring.factor.fibre",
          "further factor on fibre rope",
          1.5,
          "Korean Register GC-11-E (2025); not known to be ISO's",
          Standing.SECONDARY);
  static final Criterion DRAG_ANCHOR =
      factor("anchor.factor.drag", "drag anchor factor", 1.5, ISO, Standing.SECONDARY);
  static final Criterion PLATE_ANCHOR =
      factor("anchor.factor.plate", "plate anchor factor", 2.0, ISO, Standing.SECONDARY);
  static final Criterion PILE_AXIAL =
      factor("anchor.factor.pile-axial", "axial pile factor", 2.0, API, Standing.SECONDARY);
  static final Criterion PILE_LATERAL =
      factor("anchor.factor.pile-lateral", "lateral pile factor", 1.6, API, Standing.SECONDARY);
  static final Criterion GRAVITY_AXIAL =
      factor(
          "anchor.factor.gravity-axial",
          "gravity anchor uplift factor",
          2.0,
          "taken as for piles",
          Standing.UNVERIFIED);
  static final Criterion GRAVITY_LATERAL =
      factor(
          "anchor.factor.gravity-lateral",
          "gravity anchor sliding factor",
          1.6,
          "taken as for piles",
          Standing.UNVERIFIED);

  static final List<Criterion> ALL =
      List.of(
          LINE,
          FIBRE,
          DRAG_ANCHOR,
          PLATE_ANCHOR,
          PILE_AXIAL,
          PILE_LATERAL,
          GRAVITY_AXIAL,
          GRAVITY_LATERAL);

  private MooringCriteria() {}

  private static Criterion factor(
      String id, String title, double value, String source, Standing standing) {
    return new Criterion(id, title, value, "", source, standing);
  }

  static Criterion holding(AnchorType type) {
    return switch (type) {
      case DRAG -> DRAG_ANCHOR;
      case PLATE -> PLATE_ANCHOR;
      case GRAVITY -> GRAVITY_LATERAL;
      default -> PILE_LATERAL;
    };
  }

  static Criterion uplift(AnchorType type) {
    return switch (type) {
      case PLATE -> PLATE_ANCHOR;
      case GRAVITY -> GRAVITY_AXIAL;
      default -> PILE_AXIAL;
    };
  }
}
