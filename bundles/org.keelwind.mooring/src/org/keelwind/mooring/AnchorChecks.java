package org.keelwind.mooring;

import java.util.function.ToDoubleFunction;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Rule;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.model.Anchor;
import org.keelwind.model.AnchorType;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.rigid.Vec3;

/** Loads on anchors (clause 11), over the mean positions of one situation. */
record AnchorChecks(AnalysisContext context, MooringModel model, Screening screening) {
  static final Rule UPLIFT =
      new Rule(
          "mooring.uplift",
          "11",
          "Anchor uplift",
          "The pull away from the seabed is 0 on a drag anchor, and otherwise ≤ uplift capacity / safety factor.");
  static final Rule HOLDING =
      new Rule(
          "mooring.holding",
          "11",
          "Anchor holding",
          "The pull along the seabed ≤ horizontal capacity / safety factor.");

  /** A pull under this, in N, is rounding. */
  private static final double NO_PULL = 1;

  Check uplift(Check.Builder check, Anchor anchor) {
    ToDoubleFunction<MeanPosition> uplift = at -> at.lines().uplift(model.nameOf(anchor));
    MeanPosition position = screening.worst(uplift);
    double pull = uplift.applyAsDouble(position);
    if (pull < NO_PULL) {
      return check
          .compare(0, 0, "N")
          .judge("No uplift at any heading." + screening.weather().disclaimer());
    }
    AnchorType type = Inputs.required(anchor, Literals.ANCHOR__TYPE, AnchorType.class);
    if (type == AnchorType.DRAG) {
      return position
          .trace(check)
          .compare(pull, 0, "N")
          .judge(
              "Uplift %s %s; a drag anchor takes none.%s"
                  .formatted(
                      Figures.show(pull, "N"),
                      position.describe(),
                      screening.weather().disclaimer()));
    }
    return judge(
        check,
        "Uplift",
        pull,
        position,
        Inputs.number(anchor, Literals.ANCHOR__UPLIFT_CAPACITY),
        MooringCriteria.uplift(type));
  }

  Check holding(Check.Builder check, Anchor anchor) {
    Vec3 normal = model.network().seabed().normal();
    ToDoubleFunction<MeanPosition> along =
        at -> at.lines().forceOn(model.nameOf(anchor)).cross(normal).length();
    MeanPosition position = screening.worst(along);
    double capacity = Inputs.number(anchor, Literals.ANCHOR__HORIZONTAL_CAPACITY);
    AnchorType type = Inputs.required(anchor, Literals.ANCHOR__TYPE, AnchorType.class);
    return judge(
        check,
        "Pull along the seabed",
        along.applyAsDouble(position),
        position,
        capacity,
        MooringCriteria.holding(type));
  }

  private Check judge(
      Check.Builder check,
      String what,
      double pull,
      MeanPosition position,
      double capacity,
      Criterion standard) {
    Criterion factor = context.criterion(standard);
    double allowed = capacity / factor.value();
    return position
        .trace(check)
        .using(factor)
        .compare(pull, allowed, "N")
        .judge(
            "%s %s %s; allowed %s, the capacity of %s over %s.%s"
                .formatted(
                    what,
                    Figures.show(pull, "N"),
                    position.describe(),
                    Figures.show(allowed, "N"),
                    Figures.show(capacity, "N"),
                    Figures.show(factor.value()),
                    screening.weather().disclaimer()));
  }
}
