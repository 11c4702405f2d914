package org.keelwind.physics.mass;

import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.hull.VolumeMoments;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/**
 * The mass of a rigid part, in body axes.
 *
 * @param mass in kg
 * @param centre of gravity, in m
 * @param inertia about the centre, in kg·m²; its xy entry is minus the integral of x y
 */
public record MassProperties(double mass, Vec3 centre, Tensor3 inertia) {
  public static final MassProperties ZERO = point(0, Vec3.ZERO);

  /** Refuses a mass that is negative or not finite. */
  public MassProperties {
    if (!(mass >= 0 && Double.isFinite(mass) && centre.isFinite())) {
      throw new IllegalArgumentException(
          "Expected a mass of 0 kg or more at a finite point, found " + mass + " at " + centre);
    }
  }

  public static MassProperties point(double mass, Vec3 centre) {
    return new MassProperties(mass, centre, Tensor3.ZERO);
  }

  /** A solid of one density, in kg/m³. */
  public static MassProperties of(Solid solid, double density) {
    return of(solid.moments(), density);
  }

  /** A volume of one density, in kg/m³. */
  public static MassProperties of(VolumeMoments moments, double density) {
    if (moments.volume() <= 0) {
      return ZERO;
    }
    Vec3 centre = moments.first().times(1 / moments.volume());
    Tensor3 central = moments.second().plus(Tensor3.outer(centre).times(-moments.volume()));
    return new MassProperties(
        density * moments.volume(), centre, inertiaOf(central.times(density)));
  }

  public MassProperties plus(MassProperties other) {
    double total = mass + other.mass;
    Vec3 common =
        total == 0 ? centre : centre.plus(other.centre.minus(centre).times(other.mass / total));
    return new MassProperties(total, common, inertiaAbout(common).plus(other.inertiaAbout(common)));
  }

  /** The same part at a multiple of its density. */
  public MassProperties times(double factor) {
    return new MassProperties(mass * factor, centre, inertia.times(factor));
  }

  /** The same part carried to a pose. */
  public MassProperties moved(Pose pose) {
    return new MassProperties(mass, pose.toGlobal(centre), inertia.turned(pose.rotation()));
  }

  /** The inertia about a point (parallel axis theorem). */
  public Tensor3 inertiaAbout(Vec3 point) {
    return inertia.plus(inertiaOf(Tensor3.outer(centre.minus(point)).times(mass)));
  }

  /** The weight under a gravity in m/s². */
  public BodyLoad weight(double gravity) {
    return BodyLoad.pointForce(centre, Vec3.Z.times(-mass * gravity));
  }

  /** From the integral of r rᵀ over the mass. */
  private static Tensor3 inertiaOf(Tensor3 second) {
    double trace = second.xx() + second.yy() + second.zz();
    return Tensor3.diagonal(trace, trace, trace).plus(second.times(-1));
  }
}
