package org.keelwind.physics.structure;

import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Vec3;

/**
 * A turbine's structure, in m, kg and radians.
 *
 * @param base of the tower, in the floater's axes
 * @param towerRadii in each row of the tower's table; 0 where unknown
 * @param nacelle about the tower top, facing a wind along x
 */
public record TurbineBuild(
    Vec3 base,
    BeamTable tower,
    double[] towerRadii,
    MassProperties nacelle,
    Shaft shaft,
    Blades blades) {
  /**
   * What turns, but for the blades.
   *
   * @param hubCentre from the tower top, facing a wind along x
   * @param tilt positive with the upwind end raised
   * @param hub about its centre, with x down the shaft
   * @param generatorInertia about its own, fast shaft
   * @param stiffness in N·m/rad; 0 for a rigid shaft
   * @param damping in N·m·s/rad
   */
  public record Shaft(
      Vec3 hubCentre,
      double tilt,
      MassProperties hub,
      double gearRatio,
      double generatorInertia,
      double stiffness,
      double damping) {}

  /**
   * Blades that are all alike.
   *
   * @param cone positive with the tips upwind
   * @param tipPrebend upwind of the pitch axis; their mass lies on that axis
   */
  public record Blades(
      int count, double hubRadius, double cone, double tipPrebend, BeamTable table) {}

  /** The same with a rigid tower, shaft and blades. */
  public TurbineBuild rigid() {
    return new TurbineBuild(
        base,
        tower.rigid(),
        towerRadii,
        nacelle,
        new Shaft(
            shaft.hubCentre, shaft.tilt, shaft.hub, shaft.gearRatio, shaft.generatorInertia, 0, 0),
        new Blades(
            blades.count, blades.hubRadius, blades.cone, blades.tipPrebend, blades.table.rigid()));
  }

  /** The same with rigid blades. */
  public TurbineBuild withRigidBlades() {
    return new TurbineBuild(base, tower, towerRadii, nacelle, shaft, rigid().blades);
  }

  /** Of rotor and generator about the shaft, as at the rotor's speed, in kg·m². */
  public double spinInertia() {
    double blade = blades.table.massMoment(0, blades.table.length(), -blades.hubRadius, 2);
    return shaft.hub.inertia().xx()
        + shaft.generatorInertia * shaft.gearRatio * shaft.gearRatio
        + blades.count * blade * Math.pow(Math.cos(blades.cone), 2);
  }
}
