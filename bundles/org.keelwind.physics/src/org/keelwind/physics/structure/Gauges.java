package org.keelwind.physics.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.Sensors;

/** The turbine's channels and sensors, in ElastoDyn's axes. */
final class Gauges {
  private static final double KILO = 1e-3;
  private static final double RPM = 30 / Math.PI;
  private static final int TIP = MassPoints.STRETCHES - 1;

  private final Turbine turbine;
  private final double gravity;

  /** Of the tower at its base and at each cut, in m. */
  private final double[] radii = new double[MassPoints.STRETCHES + 1];

  private final Triple linear = new Triple();
  private final Triple angular = new Triple();
  private final Triple work = new Triple();
  private final Triple arm = new Triple();
  private double[] row = new double[0];
  private int next;

  Gauges(Turbine turbine, double gravity) {
    this.turbine = turbine;
    this.gravity = gravity;
    BeamTable tower = turbine.build.tower();
    Arrays.setAll(
        radii,
        i -> tower.at(turbine.build.towerRadii(), tower.length() * i / MassPoints.STRETCHES));
  }

  List<Channel> channels() {
    List<Channel> all = new ArrayList<>();
    add(all, "deg", "Azimuth");
    add(all, "rpm", "RotSpeed", "GenSpeed");
    add(all, "kN", "RotThrust");
    add(all, "kN-m", "RotTorq");
    add(all, "m/s^2", "NcIMUTAxs", "NcIMUTAys", "NcIMUTAzs");
    add(all, "m", "TTDspFA", "TTDspSS");
    add(all, "kN", "YawBrFxp", "YawBrFyp", "YawBrFzp");
    add(all, "kN-m", "YawBrMxp", "YawBrMyp", "YawBrMzp");
    add(all, "kN", "TwrBsFxt", "TwrBsFyt", "TwrBsFzt");
    add(all, "kN-m", "TwrBsMxt", "TwrBsMyt", "TwrBsMzt");
    for (int cut = 1; cut < MassPoints.STRETCHES; cut++) {
      add(all, "kN", "TwHt" + cut + "FLzt");
      add(all, "kN-m", "TwHt" + cut + "MLxt", "TwHt" + cut + "MLyt");
    }
    for (int blade = 1; blade <= turbine.blades.length; blade++) {
      add(all, "kN-m", "RootMxb" + blade, "RootMyb" + blade, "RootMzb" + blade);
      add(all, "m", "OoPDefl" + blade, "IPDefl" + blade);
    }
    add(all, "kN-m", "RootMxc1", "RootMyc1");
    add(all, "m", "TipGap", "TipHeight");
    return all;
  }

  private static void add(List<Channel> all, String unit, String... names) {
    Arrays.stream(names).forEach(name -> all.add(new Channel(name, unit)));
  }

  void sense(State state, Sensors sensors) {
    sensors.rotorSpeed = turbine.rotorSpeed(state);
    sensors.generatorSpeed = state.speeds[turbine.freedoms.generator()];
    double turns = turbine.azimuth(state) / (2 * Math.PI);
    sensors.azimuth = 2 * Math.PI * (turns - Math.floor(turns));
    Frame nacelle = turbine.nacelle.frame;
    trueAccelerations(nacelle, state);
    sensors.foreAftAcceleration = linear.x;
    sensors.sideAcceleration = linear.y;
    sensors.noddingRate = nacelle.spin.dot(nacelle.axes[Frame.Y]);
    sensors.noddingAcceleration = angular.y;
    for (int b = 0; b < turbine.blades.length; b++) {
      sensors.rootMoment[b] = turbine.blades[b].root.moment.y;
    }
  }

  private void trueAccelerations(Frame frame, State state) {
    frame.accelerations(state.rates, linear, angular);
    linear.add(frame.toLocal(work.set(0, 0, -gravity), work));
  }

  void read(State state, Actuation actuation, double[] into, int from) {
    row = into;
    next = from;
    double turns = turbine.azimuth(state) / (2 * Math.PI);
    put(360 * (turns - Math.floor(turns)));
    put(RPM * turbine.rotorSpeed(state));
    put(RPM * turbine.build.shaft().gearRatio() * state.speeds[turbine.freedoms.generator()]);
    put(KILO * turbine.rotorLoad.force.x);
    put(KILO * turbine.rotorLoad.moment.x);
    readAccelerometer(state);
    readTower();
    readBlades(state, actuation);
  }

  /** It sits where the shaft crosses the tower's axis. */
  private void readAccelerometer(State state) {
    Frame shaft = turbine.shaft;
    TurbineBuild.Shaft drive = turbine.build.shaft();
    trueAccelerations(shaft, state);
    arm.set(-drive.hubCentre().x() / Math.cos(drive.tilt()), 0, 0);
    put(
        1,
        linear.addCross(1, angular, arm).addCentripetal(1, shaft.toLocal(shaft.spin, work), arm));
  }

  private void readTower() {
    Beam tower = turbine.tower;
    put(tower.cuts.positions[TIP].x);
    put(tower.cuts.positions[TIP].y);
    put(KILO, turbine.yawBearing.force);
    put(KILO, turbine.yawBearing.moment);
    put(KILO, tower.root.force);
    put(KILO, tower.root.moment);
    for (int cut = 1; cut < MassPoints.STRETCHES; cut++) {
      work.set(tower.cutMoments[cut])
          .addCross(-1, tower.cuts.positions[cut - 1], tower.cutForces[cut]);
      put(KILO * tower.cutForces[cut].z);
      put(KILO * work.x);
      put(KILO * work.y);
    }
  }

  private void readBlades(State state, Actuation actuation) {
    double gap = Double.POSITIVE_INFINITY;
    double height = Double.POSITIVE_INFINITY;
    for (int b = 0; b < turbine.blades.length; b++) {
      Beam blade = turbine.blades[b];
      blade.cuts.bend(state.amplitudes, state.speeds, blade.first);
      Triple tip = blade.cuts.positions[TIP];
      put(KILO, blade.root.moment);
      putUnpitched(1, tip, actuation.pitch[b]);
      blade
          .frame
          .toGlobal(tip.x - turbine.build.blades().tipPrebend(), tip.y, tip.z, arm)
          .add(blade.frame.origin);
      height = Math.min(height, arm.z);
      gap = Math.min(gap, gapToTower(arm));
    }
    putUnpitched(KILO, turbine.blades[0].root.moment, actuation.pitch[0]);
    put(gap);
    put(height);
  }

  /** From a global point to the bent tower's wall; negative once a tip has swept into it. */
  private double gapToTower(Triple point) {
    Beam tower = turbine.tower;
    tower.frame.toLocal(point.add(-1, tower.frame.origin), point);
    double length = turbine.build.tower().length();
    double place = Math.max(0, Math.min(1, point.z / length)) * MassPoints.STRETCHES;
    int below = Math.min(TIP, (int) place);
    double share = place - below;
    point.add(-share, tower.cuts.positions[below]);
    if (below > 0) {
      point.add(share - 1, tower.cuts.positions[below - 1]);
    }
    double distance = Math.sqrt(point.dot(point));
    double radius = radii[below] + share * (radii[below + 1] - radii[below]);
    // A tip moves metres in a step, so within a step's travel of the tower it counts as abreast.
    Frame nacelle = turbine.nacelle.frame;
    tower.frame.toLocal(nacelle.axes[Frame.Y], work);
    if (Math.abs(point.dot(work)) < radius + turbine.build.blades().table().length() / 20
        && place < MassPoints.STRETCHES) {
      double side = Math.signum(turbine.build.shaft().hubCentre().x());
      distance = side * point.dot(tower.frame.toLocal(nacelle.axes[Frame.X], work));
    }
    return distance - radius;
  }

  private void putUnpitched(double factor, Triple vector, double pitch) {
    double cos = Math.cos(pitch);
    double sin = Math.sin(pitch);
    put(factor * (cos * vector.x + sin * vector.y));
    put(factor * (cos * vector.y - sin * vector.x));
  }

  private void put(double factor, Triple vector) {
    put(factor * vector.x);
    put(factor * vector.y);
    put(factor * vector.z);
  }

  private void put(double value) {
    row[next++] = value;
  }
}
