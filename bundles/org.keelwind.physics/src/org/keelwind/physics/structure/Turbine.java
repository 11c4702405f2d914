package org.keelwind.physics.structure;

import static org.keelwind.physics.structure.Frame.X;
import static org.keelwind.physics.structure.Frame.Y;
import static org.keelwind.physics.structure.Frame.Z;

import java.util.Arrays;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.AirForces;
import org.keelwind.physics.coupling.TurbineMotion;
import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.structure.BeamModes.TipBody;
import org.keelwind.physics.structure.TurbineBuild.Shaft;

/** Tower, nacelle, shaft and blades on a floater. */
final class Turbine {
  private static final int TOP = MassPoints.STRETCHES - 1;

  /** Of a blade's length. Its tip's slope is then some 45°, past which second order fails. */
  private static final double MOST_FLAP = 0.3;

  /** Of a tower's length, or a blade's edgewise: several times what either is designed for. */
  private static final double MOST_SWAY = 0.08;

  final TurbineBuild build;
  final Freedoms freedoms;
  final Beam tower;
  final Beam[] blades;
  final Body nacelle;
  final Body hub;

  /** At the hub centre, with x down the shaft; it does not turn. */
  final Frame shaft;

  /** At the tower top, after {@link #react}. */
  final SectionLoad yawBearing;

  /** Of hub and blades on the shaft, after {@link #react}. */
  final SectionLoad rotorLoad;

  final double[] stiffness;
  final double[] damping;

  private final Frame top;
  private final Body generator;
  private final double[] prebendSlopes;
  private final Triple work = new Triple();
  private final Triple rate = new Triple();

  Turbine(TurbineBuild build, AirNodes nodes) {
    this.build = build;
    TipBody head = head(build);
    BeamModes towerModes =
        new BeamModes(build.tower()).add(X, head).add(X, head).add(Y, head).add(Y, head);
    BeamModes bladeModes =
        new BeamModes(build.blades().table())
            .add(X, TipBody.NONE)
            .add(Y, TipBody.NONE)
            .add(X, TipBody.NONE);
    Shaft drive = build.shaft();
    freedoms =
        new Freedoms(
            towerModes.count(),
            drive.stiffness() > 0 ? 2 : 1,
            build.blades().count(),
            bladeModes.count());
    int count = freedoms.count();
    stiffness = new double[count];
    damping = new double[count];
    double[] heights = Arrays.stream(nodes.towerHeights()).map(z -> z - build.base().z()).toArray();
    tower = beam(towerModes, Freedoms.RIGID, heights, new double[heights.length]);
    double[] downwind = Arrays.stream(nodes.prebends()).map(upwind -> -upwind).toArray();
    blades = new Beam[freedoms.blades()];
    Arrays.setAll(blades, b -> beam(bladeModes, freedoms.firstOfBlade(b), nodes.spans(), downwind));
    prebendSlopes = slopes(nodes.spans(), downwind);
    nacelle = new Body(count, build.nacelle());
    hub = new Body(count, drive.hub());
    generator =
        new Body(
            count,
            new MassProperties(0, Vec3.ZERO, Tensor3.diagonal(drive.generatorInertia(), 0, 0)));
    top = new Frame(count);
    shaft = new Frame(count);
    yawBearing = new SectionLoad(top);
    rotorLoad = new SectionLoad(shaft);
    if (freedoms.hasTwist()) {
      stiffness[freedoms.twist()] = drive.stiffness();
      damping[freedoms.twist()] = drive.damping();
    }
  }

  /** Roughly: it only shapes the tower's Ritz basis. */
  private static TipBody head(TurbineBuild build) {
    Shaft drive = build.shaft();
    double rotor = drive.hub().mass() + build.blades().count() * build.blades().table().mass();
    MassProperties head = build.nacelle().plus(MassProperties.point(rotor, drive.hubCentre()));
    double geared = drive.generatorInertia() * drive.gearRatio() * drive.gearRatio();
    return new TipBody(
        head.mass(),
        head.mass() * head.centre().z(),
        head.inertiaAbout(Vec3.ZERO).yy() + (build.spinInertia() - geared) / 2);
  }

  private Beam beam(BeamModes basis, int first, double[] places, double[] offsets) {
    for (int k = 0; k < basis.count(); k++) {
      stiffness[first + k] = basis.stiffness(k);
      damping[first + k] = basis.damping(k);
    }
    return new Beam(basis, freedoms.count(), first, places, offsets);
  }

  private static double[] slopes(double[] places, double[] offsets) {
    double[] slopes = new double[places.length];
    for (int i = 0; i < slopes.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(slopes.length - 1, i + 1);
      double length = places[after] - places[before];
      slopes[i] = length > 0 ? (offsets[after] - offsets[before]) / length : 0;
    }
    return slopes;
  }

  double azimuth(State state) {
    return ofRotor(state.amplitudes);
  }

  double rotorSpeed(State state) {
    return ofRotor(state.speeds);
  }

  private double ofRotor(double[] values) {
    return values[freedoms.generator()] + (freedoms.hasTwist() ? values[freedoms.twist()] : 0);
  }

  void move(Frame floater, State state, Actuation actuation) {
    Vec3 base = build.base();
    tower.frame.from(floater).shift(base.x(), base.y(), base.z());
    tower.bend(state.amplitudes, state.speeds);
    moveTop(state);
    nacelle.frame.from(top).turn(Z, actuation.yaw, state.yawRate);
    Shaft drive = build.shaft();
    Vec3 centre = drive.hubCentre();
    shaft.from(nacelle.frame).shift(centre.x(), centre.y(), centre.z()).turn(Y, drive.tilt(), 0);
    int turning = freedoms.generator();
    generator.frame.from(shaft).turn(X, 1, 0, drive.gearRatio() * state.speeds[turning]);
    generator.frame.extendTo(turning + 1);
    generator.frame.partialSpins[turning].add(drive.gearRatio(), shaft.axes[X]);
    hub.frame.from(shaft).turn(X, azimuth(state), rotorSpeed(state));
    hub.frame.extendTo(freedoms.firstOfBlade(0));
    for (int i = turning; i < hub.frame.reach; i++) {
      hub.frame.partialSpins[i].set(shaft.axes[X]);
    }
    for (int b = 0; b < blades.length; b++) {
      blades[b]
          .frame
          .from(hub.frame)
          .turn(X, 2 * Math.PI * b / blades.length, 0)
          .turn(Y, -build.blades().cone(), 0)
          .shift(0, 0, build.blades().hubRadius())
          .turn(Z, -actuation.pitch[b], 0);
      blades[b].bend(state.amplitudes, state.speeds);
    }
  }

  private void moveTop(State state) {
    BeamPoints cuts = tower.cuts;
    cuts.bend(state.amplitudes, state.speeds, tower.first);
    Triple at = cuts.positions[TOP];
    Triple sliding = cuts.velocities[TOP];
    top.from(tower.frame)
        .shift(at.x, at.y, at.z)
        .slide(sliding.x, sliding.y, sliding.z, cuts.rising[TOP]);
    top.extendTo(tower.first + tower.modes);
    for (int k = 0; k < tower.modes; k++) {
      Triple partial = cuts.partials[TOP][k];
      top.toGlobal(partial.x, partial.y, partial.z, top.partialVelocities[tower.first + k]);
      top.partialSpins[tower.first + k].add(-cuts.slopes[TOP][k].y, top.axes[X]);
    }
    cuts.slope(TOP, state.amplitudes, tower.first, work);
    cuts.slope(TOP, state.speeds, tower.first, rate);
    top.turn(X, -work.y, -rate.y).turn(Y, work.x, rate.x);
    for (int k = 0; k < tower.modes; k++) {
      top.partialSpins[tower.first + k].add(cuts.slopes[TOP][k].x, top.axes[Y]);
    }
  }

  void describe(State state, Actuation actuation, TurbineMotion motion) {
    motion.time = state.motion.time;
    motion.rotorSpeed = rotorSpeed(state);
    shaft.origin.store(motion.hubPosition, 0);
    shaft.velocity.store(motion.hubVelocity, 0);
    shaft.axes[X].store(motion.shaft, 0);
    tower.locateNodes(motion.towerPosition, motion.towerVelocity, 0);
    tower.frame.axes[Z].store(motion.towerAxis, 0);
    Vec3 centre = build.nacelle().centre();
    nacelle.frame.toGlobal(centre.x(), centre.y(), centre.z(), work);
    rate.set(nacelle.frame.velocity)
        .addCross(1, nacelle.frame.spin, work)
        .store(motion.nacelleVelocity, 0);
    work.add(nacelle.frame.origin).store(motion.nacellePosition, 0);
    for (int b = 0; b < blades.length; b++) {
      Beam blade = blades[b];
      int from = b * blade.nodes.count;
      motion.pitch[b] = actuation.pitch[b];
      blade.frame.axes[Z].store(motion.pitchAxis, 3 * b);
      work.clear().addCross(1, shaft.axes[X], blade.frame.axes[Z]);
      work.times(1 / Math.sqrt(work.dot(work))).store(motion.forward, 3 * b);
      blade.locateNodes(motion.bladePosition, motion.bladeVelocity, from);
      for (int i = 0; i < blade.nodes.count; i++) {
        blade.nodes.slope(i, state.amplitudes, blade.first, work);
        blade.frame.toGlobal(work.x + prebendSlopes[i], work.y, 1, work);
        work.times(1 / Math.sqrt(work.dot(work))).store(motion.bladeTangent, 3 * (from + i));
      }
    }
  }

  void addTo(Equations equations, AirForces air) {
    tower.load(air.tower, 0, 0);
    tower.addTo(equations);
    nacelle.frame.toLocal(work.set(air.nacelle, 0), nacelle.force);
    nacelle.torque.clear().addCross(1, work.set(build.nacelle().centre()), nacelle.force);
    nacelle.addTo(equations);
    generator.addTo(equations);
    hub.addTo(equations);
    for (int b = 0; b < blades.length; b++) {
      int from = b * blades[b].nodes.count;
      double torque = 0;
      for (int i = 0; i < blades[b].nodes.count; i++) {
        torque += air.bladeMoment[from + i];
      }
      blades[b].load(air.blade, from, torque);
      blades[b].addTo(equations);
    }
  }

  /** Finds the loads at each cut by summing forces, which needs far fewer modes than strains do. */
  void react(double[] rates) {
    rotorLoad.clear();
    hub.addReaction(rates, rotorLoad);
    for (Beam blade : blades) {
      blade.root.clear();
      blade.react(rates);
      rotorLoad.add(blade.root);
    }
    yawBearing.clear();
    yawBearing.add(rotorLoad);
    generator.addReaction(rates, yawBearing);
    nacelle.addReaction(rates, yawBearing);
    tower.root.clear();
    tower.root.add(yawBearing);
    tower.react(rates);
  }

  void requireInRange(State state) {
    for (Beam blade : blades) {
      blade.requireWithin(MOST_FLAP, MOST_SWAY, state, freedoms);
    }
    tower.requireWithin(MOST_SWAY, MOST_SWAY, state, freedoms);
  }

  double massHeight() {
    return tower.massHeight()
        + nacelle.massHeight()
        + hub.massHeight()
        + Arrays.stream(blades).mapToDouble(Beam::massHeight).sum();
  }
}
