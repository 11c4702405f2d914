package org.keelwind.physics.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.structure.AirNodes;
import org.keelwind.physics.structure.BeamTable;
import org.keelwind.physics.structure.Structure;
import org.keelwind.physics.structure.TurbineBuild;
import org.keelwind.physics.structure.TurbineBuild.Shaft;

/** A synthetic turbine of uniform beams, whose behaviour has closed forms. */
final class Rig {
  static final MassProperties GROUND =
      new MassProperties(1e16, Vec3.ZERO, Tensor3.diagonal(1e20, 1e20, 1e20));
  static final MassProperties HULL =
      new MassProperties(4e6, new Vec3(0, 0, -30), Tensor3.diagonal(3e9, 4e9, 5e9));
  static final double TOWER_LENGTH = 80;
  static final double BLADE_LENGTH = 60;

  BeamTable tower = beam(TOWER_LENGTH, 3000, 3e11, 4e11, 0);
  BeamTable blade = beam(BLADE_LENGTH, 200, 4e9, 9e9, 0.2);
  MassProperties nacelle = new MassProperties(2e5, new Vec3(2, 0, 2), Tensor3.diagonal(0, 0, 2e6));
  Shaft shaft =
      new Shaft(
          new Vec3(-6, 0, 2.5),
          0.09,
          new MassProperties(5e4, Vec3.ZERO, Tensor3.diagonal(1e5, 0, 0)),
          90,
          500,
          9e8,
          0);
  int blades = 3;
  double hubRadius = 2;
  double cone = 0.05;

  static BeamTable beam(double length, double mass, double soft, double stiff, double twist) {
    return new BeamTable(
        new double[] {0, length},
        new double[] {mass, mass},
        new double[] {soft, soft},
        new double[] {stiff, stiff},
        new double[] {twist, 0},
        0);
  }

  /**
   * With a rigid shaft along x whose hub sits on the tower top, and flat blades from its centre.
   */
  static Rig plain() {
    var rig = new Rig();
    rig.blade = beam(BLADE_LENGTH, 200, 4e9, 9e9, 0);
    rig.nacelle = MassProperties.point(2e5, Vec3.ZERO);
    rig.shaft = new Shaft(Vec3.ZERO, 0, MassProperties.ZERO, 1, 1e6, 0, 0);
    rig.hubRadius = 0;
    rig.cone = 0;
    return rig;
  }

  TurbineBuild build() {
    return new TurbineBuild(
        new Vec3(0, 0, 10),
        tower,
        new double[] {3, 2},
        nacelle,
        shaft,
        new TurbineBuild.Blades(blades, hubRadius, cone, 0, blade));
  }

  Structure on(MassProperties floater, double gravity) {
    return new Structure(floater, build(), AirNodes.NONE, gravity);
  }

  /** Starts upright at the origin with the rotor at a speed in rad/s. */
  static TimeLoop start(Structure structure, double rotorSpeed, double step, HullLoad... loads) {
    return new TimeLoop(
        new Parts(structure, List.of(loads), null, null),
        new Release(Pose.REST, rotorSpeed, null, 0.3),
        step);
  }

  static double channel(TimeLoop loop, String name) {
    double[] row = new double[loop.channels().size()];
    loop.read(row);
    return row[loop.channels().stream().map(Channel::name).toList().indexOf(name)];
  }

  /** In rad/s, from ten upward crossings of zero. */
  static double frequency(TimeLoop loop, DoubleSupplier signal) {
    List<Double> crossings = new ArrayList<>();
    while (crossings.size() < 11 && loop.time() < 1000) {
      double before = signal.getAsDouble();
      double time = loop.time();
      loop.advance();
      double after = signal.getAsDouble();
      if (before < 0 && after >= 0) {
        crossings.add(time + (loop.time() - time) * before / (before - after));
      }
    }
    return 20 * Math.PI / (crossings.get(10) - crossings.get(0));
  }

  /** A load with no states, and with no stiffness told to the integrator. */
  static HullLoad load(String name, BodyLoad load, double failsAt) {
    return new HullLoad() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public BodyLoad mean() {
        return load;
      }

      @Override
      public void settle(Motion motion, double[] sum) {
        advance(motion, sum);
      }

      @Override
      public void advance(Motion motion, double[] sum) {
        double[] own = load.at(motion.pose()).wrench().toArray();
        Arrays.setAll(sum, i -> sum[i] + (motion.time < failsAt ? own[i] : Double.NaN));
      }

      @Override
      public List<Channel> channels() {
        return List.of();
      }

      @Override
      public void read(double[] row, int from) {}
    };
  }
}
