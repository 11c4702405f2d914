package org.keelwind.physics.rotor;

import java.util.List;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** Steady loads on a rigid rotor by blade-element momentum. Immutable. */
public final class Rotor {
  /** Positions in a turn: tilt and shear vary a blade's load gently, yaw and parking sharply. */
  private static final int FEW_AZIMUTHS = 4;

  private static final int MANY_AZIMUTHS = 24;

  private final RotorShape shape;
  private final List<BladeElement> elements;

  public Rotor(RotorShape shape) {
    this.shape = shape;
    this.elements = BladeElement.of(shape);
  }

  public RotorShape shape() {
    return shape;
  }

  /** The loads on the rotor standing still; see {@link #loads}. */
  public RotorLoads parked(Wind wind, double pitch, double yaw) {
    return loads(wind, 0, pitch, yaw);
  }

  /**
   * The loads averaged over a turn.
   *
   * @param speed in rad/s; at 0 there is no induction
   * @param pitch towards feather, in radians
   * @param yaw of the shaft's downwind end from the wind, about z, in radians
   * @throws NoSolutionException if a polar lacks an angle that is met, or a blade reaches the water
   *     in a sheared wind
   */
  public RotorLoads loads(Wind wind, double speed, double pitch, double yaw) {
    if (!(speed >= 0 && Double.isFinite(speed + pitch + yaw))) {
      throw new IllegalArgumentException(
          "Expected a finite rotor speed of 0 or more, pitch and yaw, found "
              + speed
              + " rad/s, "
              + pitch
              + " and "
              + yaw
              + " rad");
    }
    int azimuths = speed > 0 && yaw == 0 ? FEW_AZIMUTHS : MANY_AZIMUTHS;
    Wrench sum = Wrench.ZERO;
    for (int i = 0; i < azimuths; i++) {
      Rotation blade = Rotation.of(2 * Math.PI * i / azimuths, shape.tilt(), yaw);
      sum = sum.plus(bladeLoad(wind, speed, pitch, blade));
    }
    Wrench hub = sum.times(wind.density() * shape.blades() / azimuths);
    if (!hub.isFinite()) {
      throw new NoSolutionException("The rotor's load is not finite at " + wind.speed() + " m/s");
    }
    Vec3 shaft = Rotation.of(0, shape.tilt(), yaw).xAxis();
    double torque = hub.moment().dot(shaft);
    return new RotorLoads(hub.force().dot(shaft), torque, torque * speed, hub);
  }

  /** One blade's load over air density. */
  private Wrench bladeLoad(Wind wind, double speed, double pitch, Rotation blade) {
    Vec3 downwind = blade.applyInverse(Vec3.X);
    Vec3 up = blade.applyInverse(Vec3.Z);
    Wrench sum = Wrench.ZERO;
    for (BladeElement element : elements) {
      double local = speedAt(wind, element.position().dot(up));
      double through = local * downwind.dot(element.normal());
      double across = local * downwind.y() + speed * element.position().z();
      ElementFlow flow = new ElementFlow(element, pitch, through, across);
      sum =
          sum.plus(
              Wrench.at(element.position(), speed > 0 ? flow.inducedForce() : flow.freeForce()));
    }
    return new Wrench(blade.apply(sum.force()), blade.apply(sum.moment()));
  }

  private double speedAt(Wind wind, double aboveHub) {
    if (wind.shear() == 0) {
      return wind.speed();
    }
    if (shape.hubHeight() <= Math.abs(aboveHub)) {
      throw new NoSolutionException(
          "The blades reach the water from a hub height of " + shape.hubHeight() + " m");
    }
    return wind.speed() * Math.pow(1 + aboveHub / shape.hubHeight(), wind.shear());
  }
}
