package org.keelwind.stability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.keelwind.api.Chart;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.physics.hull.Extent;
import org.keelwind.physics.hull.Immersion;
import org.keelwind.physics.hull.LiquidWeight;
import org.keelwind.physics.righting.FloatingBody;
import org.keelwind.physics.righting.Headings;
import org.keelwind.physics.righting.HeelAxis;
import org.keelwind.physics.righting.Heeling;
import org.keelwind.physics.righting.Openings;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * The highest centre of gravity that meets the intact criteria, against draught. The unit floats
 * upright with the condition's free surfaces and wind; the rest of its weight is one mass.
 */
record AllowableHeight(Variant variant, Heeling heeling, IntactLimits limits) {
  private static final int AXES = 36;
  private static final int STEPS_EACH_WAY = 4;

  /** The draughts reach this share of the way to the keel, or to the top of the hull if less. */
  private static final double REACH = 0.6;

  /** In m. */
  private static final double PRECISION = 0.005;

  /** The height that is allowed, from the keel in m, and the rule that sets it. */
  record Allowed(double height, String rule) {}

  void addTo(Result.Builder result) {
    FloatingBody body = variant.body();
    Extent extent = body.hull().extent(Pose.REST);
    double keel = extent.lowest().z();
    double level = body.uprightLevel();
    double step = REACH * Math.min(level - keel, extent.highest().z() - level) / STEPS_EACH_WAY;
    Table.Builder table =
        Table.builder("allowableKg", "Highest allowable centre of gravity, intact")
            .column("draught", "m")
            .column("displacement", "kg")
            .column("KG", "m")
            .column("set by", "");
    double[] draughts = new double[2 * STEPS_EACH_WAY + 1];
    double[] heights = new double[draughts.length];
    for (int i = 0; i < draughts.length; i++) {
      limits.context().progress((double) i / draughts.length);
      double z = level + (i - STEPS_EACH_WAY) * step;
      Allowed allowed = at(z);
      draughts[i] = z - keel;
      heights[i] = allowed.height;
      double mass =
          body.hull().below(Rotation.NONE, z).volume() * variant.unit().site().waterDensity();
      table.row(draughts[i], mass, allowed.height, allowed.rule);
    }
    double actual =
        (body.centre().z() * body.weight() + liquids(body).z()) / body.totalWeight() - keel;
    result
        .value("kg", actual, "m")
        .value("allowableKg", heights[STEPS_EACH_WAY], "m")
        .table(table.build())
        .chart(
            new Chart(
                "allowableKg",
                "Highest allowable centre of gravity, intact",
                Chart.Kind.PLAIN,
                new Chart.Axis("draught", "m"),
                new Chart.Axis("KG", "m"),
                List.of(
                    Chart.Curve.of("allowable", Chart.Style.LINE, draughts, heights),
                    Chart.Curve.of(
                        "this condition",
                        Chart.Style.POINTS,
                        new double[] {level - keel},
                        new double[] {actual}))));
  }

  /** With the water at a height in body axes; NaN if not even a centre at the keel will do. */
  private Allowed at(double level) {
    FloatingBody given = variant.body();
    Immersion wet = given.hull().below(Rotation.NONE, level);
    double total = wet.volume() * given.specificWeight();
    double weight = total - given.totalWeight() + given.weight();
    if (!(weight > 0)) {
      return new Allowed(Double.NaN, "the liquids alone are too heavy");
    }
    double keel = given.hull().extent(Pose.REST).lowest().z();
    Vec3 liquids = liquids(given);
    DoubleFunction<FloatingBody> withHeight =
        height -> {
          Vec3 moment =
              new Vec3(wet.centre().x(), wet.centre().y(), keel + height)
                  .times(total)
                  .minus(liquids);
          return new FloatingBody(
              given.hull(),
              given.specificWeight(),
              weight,
              moment.times(1 / weight),
              given.liquids(),
              List.of());
        };
    double metacentre =
        wet.centre().z() + wet.waterplane().leastSecondMoment() / wet.volume() - keel;
    var allowed = new Allowed(metacentre, Flotation.GM.id());
    Headings headings = Features.intact(variant, withHeight.apply(0)).headings();
    int steps = (int) Math.ceil(AXES * headings.span() / (2 * Math.PI));
    for (int i = 0; i <= steps && allowed.height >= 0; i++) {
      allowed =
          lowered(allowed, withHeight, headings.from() + headings.span() * i / Math.max(1, steps));
    }
    return allowed;
  }

  /** By bisection, if this heading allows less than the others so far. */
  private Allowed lowered(Allowed soFar, DoubleFunction<FloatingBody> withHeight, double heading) {
    Optional<Rule> broken = broken(withHeight.apply(soFar.height), heading);
    if (broken.isEmpty()) {
      return soFar;
    }
    Optional<Rule> atKeel = broken(withHeight.apply(0), heading);
    if (atKeel.isPresent()) {
      return new Allowed(Double.NaN, atKeel.get().id());
    }
    Rule rule = broken.get();
    double low = 0;
    double high = soFar.height;
    while (high - low > PRECISION) {
      double middle = (low + high) / 2;
      broken = broken(withHeight.apply(middle), heading);
      if (broken.isPresent()) {
        high = middle;
        rule = broken.get();
      } else {
        low = middle;
      }
    }
    return new Allowed(low, rule.id());
  }

  private Optional<Rule> broken(FloatingBody body, double heading) {
    Openings openings = Inlets.of(variant.unit().hull().floater(), List.of());
    var axis = new HeelAxis(body, Rotation.NONE, heeling, openings, heading);
    return limits.byRule().entrySet().stream()
        .filter(entry -> entry.getValue().get().margin(axis) <= 0)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The first moment of the free liquids' weight, upright, in N·m. */
  private static Vec3 liquids(FloatingBody body) {
    Vec3 moment = Vec3.ZERO;
    for (LiquidWeight liquid : body.liquids()) {
      Vec3 centre = liquid.tank().holding(Rotation.NONE, liquid.volume()).centre();
      moment = moment.plus(centre.times(liquid.volume() * liquid.specificWeight()));
    }
    return moment;
  }
}
