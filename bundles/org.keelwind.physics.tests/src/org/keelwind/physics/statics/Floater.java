package org.keelwind.physics.statics;

import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.Moorings;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** Synthetic loads for tests. */
final class Floater {
  private Floater() {}

  /** A hull with a linear heave spring and constant buoyancy and weight at points on its axis. */
  static BodyLoad hull(double weight, double spareBuoyancy, double heaveStiffness, double gm) {
    BodyLoad gravity = BodyLoad.pointForce(Vec3.Z.times(-gm), Vec3.Z.times(-weight));
    double[] stiffness = new double[36];
    stiffness[14] = heaveStiffness;
    return pose -> {
      double lift = weight + spareBuoyancy - heaveStiffness * pose.position().z();
      return new LoadState(new Wrench(Vec3.Z.times(lift), Vec3.ZERO), Matrix6.ofRows(stiffness))
          .plus(gravity.at(pose));
    };
  }

  /** A load that reports no stiffness, whatever it has. */
  static BodyLoad withoutStiffness(BodyLoad load) {
    return pose -> new LoadState(load.at(pose).wrench(), Matrix6.ZERO);
  }

  static BodyLoad push(Vec3 point, double force, double degrees) {
    return BodyLoad.pointForce(point, Vec3.heading(Math.toRadians(degrees)).times(force));
  }

  /** Weightless vertical tendons, 150 m long as drawn, at a radius of 30 m. */
  static Mooring tendons(double pretension, double ea) {
    Moorings builder = new Moorings(Seabed.level(190));
    LineProperties tendon = new LineProperties(150 / (1 + pretension / ea), 0, ea, 0);
    for (int i = 0; i < 4; i++) {
      Vec3 at = Vec3.heading(i * Math.PI / 2).times(30);
      builder.anchor("a" + i, at.x(), at.y()).fairlead("f" + i, at.x(), at.y(), -40);
      builder.join("a" + i, "f" + i, tendon);
    }
    return builder.build();
  }
}
