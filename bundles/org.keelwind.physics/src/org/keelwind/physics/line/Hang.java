package org.keelwind.physics.line;

/**
 * The piece of a line from where it leaves the seabed, at a tangent, up to an end.
 *
 * @param length unstretched, in m
 * @param reach the horizontal distance it covers, in m
 */
record Hang(double length, double reach, Rates lengthRates, Rates reachRates) {
  private static final double TOLERANCE = 2e-15;

  /** A piece that turns by less than this, in radians, is a parabola to the last digit. */
  private static final double SHALLOW = 1e-8;

  /** Lifting an end off the seabed starts infinitely stiff; the slope at this height stands in. */
  private static final double FIRST_LIFT = 1e-9;

  /** Derivatives by the touchdown tension, the end's clearance and the seabed's angle. */
  record Rates(double byTension, double byClearance, double byAngle) {
    static final Rates NONE = new Rates(0, 0, 0);

    double change(double tension, double clearance, double angle) {
      return byTension * tension + byClearance * clearance + byAngle * angle;
    }
  }

  private record Lift(Arc arc, double miss, double slope) implements Root.Trial {}

  /** The piece with this touchdown tension, over a seabed that rises towards the end. */
  static Hang of(LineProperties line, Incline bed, double tension, double clearance) {
    double weight = line.wetWeight();
    double stiffness = line.axialStiffness();
    // Over a level seabed, T + T² / 2 EA grows by w h from the touchdown point to the end.
    double stretch = 1 + tension / stiffness;
    double lift = weight * clearance;
    double gain = 2 * lift / (stretch + Math.sqrt(stretch * stretch + 2 * lift / stiffness));
    double length = Math.sqrt(gain * (gain + 2 * tension)) / weight;
    if (tension == 0) {
      return new Hang(length, 0, new Rates(0, 1 / (1 + gain / stiffness), 0), Rates.NONE);
    }
    if (weight * length < SHALLOW * tension) {
      return shallow(line, bed, tension, clearance, length);
    }
    Arc arc =
        bed.tan() == 0
            ? new Arc(line, tension, 0, length)
            : Root.find(s -> lift(line, bed, tension, clearance, s), length, TOLERANCE * length)
                .arc();
    return curved(line, bed, tension, arc);
  }

  private static Lift lift(
      LineProperties line, Incline bed, double tension, double clearance, double length) {
    Arc arc = new Arc(line, tension * bed.cos(), tension * bed.sin(), length);
    double weight = line.wetWeight();
    double slack = 1 / arc.endTension();
    double give = slack + 1 / line.axialStiffness();
    double slope = weight * length * give;
    double miss = arc.z() - bed.tan() * arc.x() - clearance;
    // Halley's correction to the slope, near enough to the root.
    double bend = weight * (give - weight * length * arc.endVertical() * slack * slack * slack);
    double correction = miss * bend / (2 * slope);
    return new Lift(arc, miss, Math.abs(correction) < slope / 2 ? slope - correction : slope);
  }

  private static Hang shallow(
      LineProperties line, Incline bed, double tension, double clearance, double length) {
    double stretch = 1 + tension / line.axialStiffness();
    double height = clearance == 0 ? FIRST_LIFT : clearance;
    double rate = 1 + Math.sqrt(tension / (2 * line.wetWeight() * stretch * height));
    return new Hang(
        length,
        bed.cos() * (stretch * length - bed.sin() * clearance),
        new Rates(0, rate, 0),
        new Rates(0, bed.cos() * (stretch * rate - bed.sin()), 0));
  }

  /** The rates follow from holding z − x tan α at the clearance. */
  private static Hang curved(LineProperties line, Incline bed, double tension, Arc arc) {
    double xx = arc.flexibilityXx();
    double xz = arc.flexibilityXz();
    double zz = arc.flexibilityZz();
    double reachByTension = xx * bed.cos() + xz * bed.sin();
    double riseByTension = xz * bed.cos() + zz * bed.sin();
    double reachByAngle = tension * (xz * bed.cos() - xx * bed.sin());
    double riseByAngle = tension * (zz * bed.cos() - xz * bed.sin());
    double give = 1 / arc.endTension() + 1 / line.axialStiffness();
    double perClearance = 1 / (line.wetWeight() * arc.length() * give);
    double bedByAngle = arc.x() / (bed.cos() * bed.cos());
    Rates length =
        new Rates(
            (bed.tan() * reachByTension - riseByTension) * perClearance,
            perClearance,
            (bedByAngle + bed.tan() * reachByAngle - riseByAngle) * perClearance);
    double reachByLength = arc.horizontal() * give;
    Rates reach =
        new Rates(
            reachByTension + reachByLength * length.byTension(),
            reachByLength * perClearance,
            reachByAngle + reachByLength * length.byAngle());
    return new Hang(arc.length(), arc.x(), length, reach);
  }
}
