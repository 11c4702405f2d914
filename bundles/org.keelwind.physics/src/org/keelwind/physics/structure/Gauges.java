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

  private final TipGaps gaps;
  private final Triple linear = new Triple();
  private final Triple angular = new Triple();
  private final Triple work = new Triple();
  private final Triple arm = new Triple();
  private double[] row = new double[0];
  private int next;

  Gauges(Turbine turbine, double gravity) {
    this.turbine = turbine;
    this.gravity = gravity;
    gaps = new TipGaps(turbine);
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
      blade.cuts.bend(TIP, state.amplitudes, state.speeds, blade.first);
      Triple tip = blade.cuts.positions[TIP];
      put(KILO, blade.root.moment);
      putUnpitched(1, tip, actuation.pitch[b]);
      blade
          .frame
          .toGlobal(tip.x - turbine.build.blades().tipPrebend(), tip.y, tip.z, arm)
          .add(blade.frame.origin);
      height = Math.min(height, arm.z);
      gap = Math.min(gap, gaps.next(b, arm));
    }
    putUnpitched(KILO, turbine.blades[0].root.moment, actuation.pitch[0]);
    put(gap);
    put(height);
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
