package org.keelwind.blades.structure;

import java.util.List;

/** The sum of the loads outboard of a cut, in the directions of a {@link Patch}. */
public record Resultant(
    double normal,
    double driving,
    double pull,
    double torque,
    double normalMoment,
    double drivingMoment) {
  public static Resultant outboard(double span, List<Patch> patches) {
    double normal = 0;
    double driving = 0;
    double pull = 0;
    double torque = 0;
    double normalMoment = 0;
    double drivingMoment = 0;
    for (Patch patch : patches) {
      if (patch.to() > span) {
        double from = Math.max(span, patch.from());
        double share = (patch.to() - from) / (patch.to() - patch.from());
        double arm = (from + patch.to()) / 2 - span;
        normal += share * patch.normal();
        driving += share * patch.driving();
        pull += share * patch.pull();
        torque += share * patch.torque();
        normalMoment += share * patch.normal() * arm;
        drivingMoment += share * patch.driving() * arm;
      }
    }
    return new Resultant(normal, driving, pull, torque, normalMoment, drivingMoment);
  }

  /** This with a multiple of another. */
  public Resultant plus(double factor, Resultant other) {
    return new Resultant(
        normal + factor * other.normal,
        driving + factor * other.driving,
        pull + factor * other.pull,
        torque + factor * other.torque,
        normalMoment + factor * other.normalMoment,
        drivingMoment + factor * other.drivingMoment);
  }

  /** As the loads of a {@link Section} that is set at this angle towards feather. */
  double[] inSection(double setting) {
    double cos = Math.cos(setting);
    double sin = Math.sin(setting);
    return new double[] {
      pull,
      drivingMoment * cos - normalMoment * sin,
      -normalMoment * cos - drivingMoment * sin,
      torque,
      normal * sin - driving * cos,
      normal * cos + driving * sin
    };
  }
}
