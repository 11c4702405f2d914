package org.keelwind.mooring;

import java.util.function.ToDoubleFunction;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.Places;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.Factors.Allowance;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.model.Anchor;
import org.keelwind.model.AnchorType;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MooringPoint;
import org.keelwind.physics.rigid.Vec3;

/** Loads on anchors (clause 11). */
record AnchorChecks(MooringModel model, Cases cases, Factors factors) {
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
    String name = model.nameOf(anchor);
    Vec3 normal = model.network().seabed().normal();
    MeanPosition position = cases.worst(at -> at.lines().forceOn(name).dot(normal));
    double pull = position.lines().uplift(name);
    if (pull < NO_PULL) {
      return check.compare(0, 0, "N").judge("No uplift at any heading." + cases.disclaimer());
    }
    if (type(anchor) == AnchorType.DRAG) {
      return position
          .trace(check)
          .compare(pull, 0, "N")
          .judge(
              "Uplift "
                  + Figures.show(pull, "N")
                  + cases.at(position, "; a drag anchor takes none."));
    }
    double capacity = Inputs.number(anchor, Literals.ANCHOR__UPLIFT_CAPACITY);
    return judge(
        check,
        "Uplift ",
        pull,
        position,
        factors.ofAnchor(capacity, MooringCriteria.uplift(type(anchor))));
  }

  Check holding(Check.Builder check, Anchor anchor) {
    String name = model.nameOf(anchor);
    Vec3 normal = model.network().seabed().normal();
    ToDoubleFunction<MeanPosition> along = at -> at.lines().forceOn(name).cross(normal).length();
    MeanPosition position = cases.worst(along);
    double capacity = Inputs.number(anchor, Literals.ANCHOR__HORIZONTAL_CAPACITY);
    return judge(
        check,
        "Pull along the seabed ",
        along.applyAsDouble(position),
        position,
        factors.ofAnchor(capacity, MooringCriteria.holding(type(anchor))));
  }

  /** A drag anchor holds only in about the direction in which it was set. */
  Check direction(Check.Builder check, Anchor anchor) {
    if (type(anchor) != AnchorType.DRAG) {
      return check.notApplicable("It is not a drag anchor.");
    }
    String name = model.nameOf(anchor);
    Vec3 set = setTowards(anchor);
    ToDoubleFunction<MeanPosition> turn =
        at -> {
          Vec3 pull = at.lines().forceOn(name);
          return pull.horizontalLength() < NO_PULL
              ? 0
              : Math.toDegrees(Math.abs(Math.atan2(set.cross(pull).z(), set.dot(pull))));
        };
    MeanPosition position = cases.worst(turn);
    double allowed;
    if (anchor.getMaxPullAngle() == null) {
      Criterion standard = factors.context().criterion(MooringCriteria.PULL_ANGLE);
      check.using(standard);
      allowed = standard.value();
    } else {
      allowed = Math.toDegrees(Inputs.number(anchor, Literals.ANCHOR__MAX_PULL_ANGLE));
    }
    double angle = turn.applyAsDouble(position);
    return position
        .trace(check)
        .compare(angle, allowed, "deg")
        .judge(
            "The pull turns by "
                + Figures.show(angle, "deg")
                + cases.at(position, "; allowed " + Figures.show(allowed, "deg") + "."));
  }

  /** In plan, towards the far ends of its legs as drawn. */
  private Vec3 setTowards(Anchor anchor) {
    Vec3 sum = Vec3.ZERO;
    for (Leg leg : Leg.of(model.mooring())) {
      if (leg.outer() == anchor || leg.inner() == anchor) {
        MooringPoint far = leg.outer() == anchor ? leg.inner() : leg.outer();
        sum = sum.plus(Places.inPlan(far).minus(Places.inPlan(anchor)).unit());
      }
    }
    return sum;
  }

  private static AnchorType type(Anchor anchor) {
    return Inputs.required(anchor, Literals.ANCHOR__TYPE, AnchorType.class);
  }

  private Check judge(
      Check.Builder check, String what, double pull, MeanPosition position, Allowance allowed) {
    return position
        .trace(check)
        .using(allowed.criteria())
        .compare(pull, allowed.load(), "N")
        .judge(
            what
                + Figures.show(pull, "N")
                + cases.at(
                    position,
                    "; allowed " + Figures.show(allowed.load(), "N") + ", " + allowed.account()));
  }
}
