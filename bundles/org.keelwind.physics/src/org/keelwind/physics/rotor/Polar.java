package org.keelwind.physics.rotor;

/** An airfoil's lift, drag and moment coefficients against angle of attack, in radians. */
public final class Polar {
  /** A table counts as reaching this far past its ends, in radians: many stop at 3.14. */
  private static final double END_MARGIN = Math.toRadians(1);

  /** The normal force of attached flow, slope × angle + offset, as stated; NaN where it is not. */
  public record Attached(double slope, double offset) {
    static final Attached UNKNOWN = new Attached(Double.NaN, Double.NaN);
  }

  private final Curve lift;
  private final Curve drag;
  private final Curve moment;
  private final Attached attached;
  private final double leastAngle;
  private final double greatestAngle;

  private Polar(
      Curve lift,
      Curve drag,
      Curve moment,
      Attached attached,
      double leastAngle,
      double greatestAngle) {
    this.lift = lift;
    this.drag = drag;
    this.moment = moment;
    this.attached = attached;
    this.leastAngle = leastAngle;
    this.greatestAngle = greatestAngle;
  }

  /** From rows in rising order of angle, within -π to π. A single row holds at every angle. */
  public static Polar of(double[] angles, double[] lift, double[] drag) {
    Curve liftCurve = new Curve(angles, lift);
    Curve dragCurve = new Curve(angles, drag);
    double first = angles.length == 1 ? -Math.PI : angles[0];
    double last = angles.length == 1 ? Math.PI : angles[angles.length - 1];
    if (Math.max(-first, last) > Math.PI + END_MARGIN) {
      throw new IllegalArgumentException(
          "Expected angles of attack from -π to π rad, found " + first + " to " + last);
    }
    return new Polar(liftCurve, dragCurve, Curve.constant(0), Attached.UNKNOWN, first, last);
  }

  /** With a pitching moment about the quarter chord, nose up; without one it is 0. */
  public Polar withMoment(double[] angles, double[] values) {
    return new Polar(lift, drag, new Curve(angles, values), attached, leastAngle, greatestAngle);
  }

  /** With the normal force of attached flow: its slope per radian, and the angle of its zero. */
  public Polar withAttachedFlow(double slope, double zeroLift) {
    var line = new Attached(slope, -slope * zeroLift);
    return new Polar(lift, drag, moment, line, leastAngle, greatestAngle);
  }

  public Attached attached() {
    return attached;
  }

  /** This polar at weight 0, the other at weight 1, and their weighted mean between. */
  public Polar blend(Polar other, double weight) {
    if (!(weight >= 0 && weight <= 1)) {
      throw new IllegalArgumentException("Expected a weight from 0 to 1, found " + weight);
    }
    if (other == this || weight == 0 || weight == 1) {
      return weight == 0 ? this : other;
    }
    return new Polar(
        lift.blend(other.lift, weight),
        drag.blend(other.drag, weight),
        moment.blend(other.moment, weight),
        new Attached(
            attached.slope + weight * (other.attached.slope - attached.slope),
            attached.offset + weight * (other.attached.offset - attached.offset)),
        Math.max(leastAngle, other.leastAngle),
        Math.min(greatestAngle, other.greatestAngle));
  }

  public double lift(double angle) {
    return lift.at(wrapped(angle));
  }

  public double drag(double angle) {
    return drag.at(wrapped(angle));
  }

  public double moment(double angle) {
    return moment.at(wrapped(angle));
  }

  /** Whether the table has this angle. Beyond it the end values serve a search, not an answer. */
  public boolean covers(double angle) {
    double wrapped = wrapped(angle);
    return wrapped >= leastAngle - END_MARGIN && wrapped <= greatestAngle + END_MARGIN;
  }

  private static double wrapped(double angle) {
    return Math.abs(angle) <= Math.PI ? angle : Math.IEEEremainder(angle, 2 * Math.PI);
  }
}
