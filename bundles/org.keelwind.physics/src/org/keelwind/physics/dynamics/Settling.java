package org.keelwind.physics.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.keelwind.physics.coupling.AirLoad;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.coupling.Regulator;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;
import org.keelwind.physics.statics.NoEquilibriumException;
import org.keelwind.physics.structure.Equations;
import org.keelwind.physics.structure.Freedoms;
import org.keelwind.physics.structure.State;
import org.keelwind.physics.structure.Structure;

/**
 * Brings the parts to rest under their mean loads. The pose comes from the static solver, corrected
 * in turns by what the bent structure and the simulation's own loads add to its simpler ones.
 */
public final class Settling {
  private static final int MOST_ROUNDS = 25;
  private static final int MOST_BENDING_ROUNDS = 60;

  /** Under-relaxed, since spinning can make a blade much stiffer than its elasticity. */
  private static final double RELAXATION = 0.7;

  /** In m, and in radians times {@link #REACH}. */
  private static final double TOLERANCE = 1e-4;

  private static final double REACH = 100;

  private final Parts parts;
  private final Release release;
  private final Structure structure;
  private final State state;
  private final List<BodyLoad> means;
  private Set<Freedom> free = Freedom.ALL;
  private boolean balanced = true;

  private Settling(Parts parts, Release release) {
    this.parts = parts;
    this.release = release;
    structure = parts.structure();
    state = structure.state;
    means = new ArrayList<>(parts.hullLoads().stream().map(HullLoad::mean).toList());
  }

  /**
   * Leaves the parts in their starting state.
   *
   * @throws org.keelwind.physics.rigid.NoSolutionException if the unit sinks or capsizes
   */
  public static Settling of(Parts parts, Release release) {
    var settling = new Settling(parts, release);
    settling.run();
    return settling;
  }

  /**
   * False if nothing holds it in place, or the rounds did not close: it then starts off balance.
   */
  public boolean isBalanced() {
    return balanced;
  }

  /** Of the mean loads on the hull and of the weight, at the starting pose. */
  public Matrix6 stiffness() {
    return total(state.motion.pose()).stiffness();
  }

  private void run() {
    standTurbine(Pose.REST);
    means.add(weight());
    Pose pose = release.pose();
    if (pose != null) {
      for (int round = 0; round < 3; round++) {
        unbalanced(pose);
      }
      return;
    }
    bend();
    pose =
        balance(
            Pose.REST,
            ofStructure().plus(means.get(means.size() - 1).at(Pose.REST).wrench().times(-1)));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Pose next = balance(pose, unbalanced(pose).plus(total(pose).wrench().times(-1)));
      if (distance(pose, next) < TOLERANCE) {
        unbalanced(next);
        return;
      }
      pose = next;
    }
    balanced = false;
    unbalanced(pose);
  }

  private LoadState total(Pose pose) {
    return means.stream().map(load -> load.at(pose)).reduce(LoadState.ZERO, LoadState::plus);
  }

  /** Of the whole structure as it now stands upright, read off its mass matrix. */
  private BodyLoad weight() {
    structure.assemble();
    Equations equations = structure.equations;
    double mass = equations.mass(0, 0);
    var centre = new Vec3(equations.mass(5, 1), equations.mass(3, 2), equations.mass(4, 0));
    return MassProperties.point(mass, centre.times(1 / mass)).weight(structure.gravity());
  }

  private Pose balance(Pose from, Wrench correction) {
    List<BodyLoad> loads = new ArrayList<>(means);
    loads.add(pose -> new LoadState(correction, Matrix6.ZERO));
    try {
      return Equilibrium.find(loads, free, from).pose();
    } catch (NoEquilibriumException e) {
      if (free.equals(Freedom.FLOATING)) {
        throw e;
      }
      free = Freedom.FLOATING;
      balanced = false;
      return balance(from, correction);
    }
  }

  private static double distance(Pose one, Pose other) {
    return Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
        .map(axis -> axis.times(REACH))
        .mapToDouble(point -> one.toGlobal(point).minus(other.toGlobal(point)).length())
        .max()
        .orElseThrow();
  }

  /** Settles every part at a pose, and gives the load that is left on the floater. */
  private Wrench unbalanced(Pose pose) {
    standTurbine(pose);
    bend();
    double[] load = new double[Freedoms.RIGID];
    parts.hullLoads().forEach(part -> part.settle(state.motion, load));
    return ofStructure().plus(wrench(load));
  }

  private Wrench ofStructure() {
    return wrench(structure.equations.force);
  }

  private static Wrench wrench(double[] load) {
    return new Wrench(new Vec3(load[0], load[1], load[2]), new Vec3(load[3], load[4], load[5]));
  }

  private void standTurbine(Pose pose) {
    state.motion.place(pose);
    AirLoad air = parts.air();
    Regulator regulator = parts.regulator();
    if (structure.freedoms.hasRotor()) {
      double speed =
          regulator == null
              ? 0
              : regulator.settle(
                  air == null ? 0 : air.meanWindSpeed(),
                  state.motion.angles[2],
                  structure.actuation);
      state.speeds[structure.freedoms.generator()] =
          Objects.requireNonNullElse(release.rotorSpeed(), speed);
      state.amplitudes[structure.freedoms.generator()] = release.azimuth();
      Double pitch = release.bladePitch();
      if (pitch != null) {
        Arrays.fill(structure.actuation.pitch, pitch);
      }
    }
    structure.move();
    if (air != null) {
      air.settle(structure.turbineMotion, structure.air);
    }
  }

  /** Under the air's forces as they stand. */
  private void bend() {
    for (int round = 0; round < MOST_BENDING_ROUNDS; round++) {
      structure.move();
      structure.assemble();
      double largest = 0;
      for (int i = Freedoms.RIGID; i < state.amplitudes.length; i++) {
        if (structure.stiffness(i) > 0) {
          double more = structure.equations.force[i] / structure.stiffness(i);
          state.amplitudes[i] += RELAXATION * more;
          largest = Math.max(largest, Math.abs(more));
        }
      }
      if (largest < TOLERANCE / REACH / REACH) {
        return;
      }
    }
  }
}
