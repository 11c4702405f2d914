package org.keelwind.physics.aero;

import static org.keelwind.physics.aero.AirfoilTable.ATTACHMENT;
import static org.keelwind.physics.aero.AirfoilTable.DRAG;
import static org.keelwind.physics.aero.AirfoilTable.LIFT;
import static org.keelwind.physics.aero.AirfoilTable.MOMENT;
import static org.keelwind.physics.aero.AirfoilTable.STALL_LOSS;

/**
 * The coefficients of one section, by the Beddoes-Leishman model in the four states of Hansen,
 * Gaunaa and Madsen: two for the shed wake, and one each for the lag of pressure and of separation.
 * Each state is the amount by which something trails its steady value.
 */
final class DynamicStall {
  /** The indicial lift is 1 − A1·exp(−B1·s) − A2·exp(−B2·s), s in half chords travelled. */
  private static final double A1 = 0.3;

  private static final double A2 = 0.7;
  private static final double B1 = 0.14;
  private static final double B2 = 0.53;

  /** In half chords. */
  private static final double PRESSURE_LAG = 1.7;

  private static final double SEPARATION_LAG = 3;

  /** The static polar takes over between these angles of attack. */
  private static final double FADE_FROM = Math.toRadians(35);

  private static final double FADE_TO = Math.toRadians(45);

  /** In m/s. */
  private static final double SPEED_OF_SOUND = 340;

  double lift;
  double drag;
  double moment;

  private final AirfoilTable table;
  private boolean running;
  private double lastAngle;
  private double lastEffective;
  private double lastAttachment;
  private double slowWake;
  private double fastWake;
  private double pressure;
  private double separation;

  DynamicStall(AirfoilTable table) {
    this.table = table;
  }

  /** Takes the static polar at an angle of attack, and forgets the past. */
  void rest(double angle) {
    double place = AirfoilTable.place(angle);
    lift = table.value(place, LIFT);
    drag = table.value(place, DRAG);
    moment = table.value(place, MOMENT);
    running = false;
  }

  /**
   * Moves on to an angle of attack at three quarters of the chord, within ±π.
   *
   * @param travel since the last call, in half chords; 0 forgets the past
   * @param speed of the air, in m/s
   */
  void advance(double angle, double travel, double speed) {
    if (!(Math.abs(angle) < FADE_TO && table.lifts())) {
      rest(angle);
      return;
    }
    if (!running || travel == 0) {
      start(angle);
    }
    slowWake = trail(slowWake, A1 * (angle - lastAngle), B1 * travel);
    fastWake = trail(fastWake, A2 * (angle - lastAngle), B2 * travel);
    double effective = angle - slowWake - fastWake;
    pressure = trail(pressure, effective - lastEffective, travel * (1 / PRESSURE_LAG));
    double attachment = table.value(AirfoilTable.place(effective - pressure), ATTACHMENT);
    separation = trail(separation, attachment - lastAttachment, travel * (1 / SEPARATION_LAG));
    lastAngle = angle;
    lastEffective = effective;
    lastAttachment = attachment;
    coefficients(angle, effective, Numbers.clamped(attachment - separation, 0, 1), speed);
    if (Math.abs(angle) > FADE_FROM) {
      fade(angle);
    }
  }

  private void start(double angle) {
    running = true;
    lastAngle = angle;
    lastEffective = angle;
    lastAttachment = table.value(AirfoilTable.place(angle), ATTACHMENT);
    slowWake = 0;
    fastWake = 0;
    pressure = 0;
    separation = 0;
  }

  /**
   * A first-order lag's shortfall after its input has changed evenly over some time constants. It
   * is of second order, exact on a ramp, and does not ring however long the step.
   */
  private static double trail(double shortfall, double change, double time) {
    double half = 1 + time / 2;
    return (shortfall + change * half) / (1 + time * half);
  }

  private void coefficients(double angle, double effective, double attached, double speed) {
    double place = AirfoilTable.place(effective);
    double steady = table.value(place, ATTACHMENT);
    double steadyDrag = table.value(place, DRAG);
    double steadyLift = table.value(place, LIFT);
    lift = steadyLift + (attached - steady) * table.value(place, STALL_LOSS);
    double form = (Math.sqrt(steady) - Math.sqrt(attached)) / 2 - (steady - attached) / 4;
    drag = steadyDrag + (angle - effective) * lift + (steadyDrag - table.leastDrag()) * form;
    moment = table.value(place, MOMENT);
    double stated = table.statedAttached(effective);
    if (!Double.isNaN(stated)) {
      double mach = speed * (1 / SPEED_OF_SOUND);
      bound(effective, steadyLift, steadyDrag, stated * (1 + mach * mach / 2));
    }
  }

  /**
   * No flow is more than attached: takes off what the polar's normal force, and the suction along
   * its chord, have beyond that.
   */
  private void bound(double angle, double steadyLift, double steadyDrag, double most) {
    double cos = 1 - angle * angle / 2;
    double sin = angle * (1 - angle * angle * (1.0 / 6));
    double formDrag = steadyDrag - table.leastDrag();
    double normal = steadyLift * cos + formDrag * sin;
    double excess = normal - Numbers.clamped(normal, most < 0 ? most : 0, most < 0 ? 0 : most);
    double mostSuction = most * sin / cos;
    double beyond = steadyLift * sin - formDrag * cos - mostSuction;
    double suction = beyond * mostSuction > 0 ? beyond : 0;
    lift -= excess * cos + suction * sin;
    drag -= excess * sin - suction * cos;
  }

  private void fade(double angle) {
    double share = Numbers.smoothStep((Math.abs(angle) - FADE_FROM) / (FADE_TO - FADE_FROM));
    double place = AirfoilTable.place(angle);
    lift += share * (table.value(place, LIFT) - lift);
    drag += share * (table.value(place, DRAG) - drag);
    moment += share * (table.value(place, MOMENT) - moment);
  }
}
