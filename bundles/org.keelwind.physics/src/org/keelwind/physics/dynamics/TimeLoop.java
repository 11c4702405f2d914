package org.keelwind.physics.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.keelwind.physics.coupling.AirLoad;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.coupling.Instrumented;
import org.keelwind.physics.coupling.Regulator;
import org.keelwind.physics.coupling.Sensors;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.structure.Equations;
import org.keelwind.physics.structure.Freedoms;
import org.keelwind.physics.structure.State;
import org.keelwind.physics.structure.Structure;

/** One run, step by step from time 0. */
public final class TimeLoop {
  private static final int RIGID = Freedoms.RIGID;

  private final Parts parts;
  private final Structure structure;
  private final State state;
  private final HullLoad[] hullLoads;
  private final Instrumented[] instruments;
  private final int[] firstChannels;
  private final List<Channel> channels = new ArrayList<>();
  private final double step;
  private final Integrator integrator;
  private final Sensors sensors;
  private final boolean balanced;
  private final double[] load = new double[RIGID];
  private final double[] addedMass = new double[RIGID * RIGID];
  private long steps;

  /**
   * Settles the parts and finds their loads at time 0.
   *
   * @param step in s, which the parts were built for
   */
  public TimeLoop(Parts parts, Release release, double step) {
    this.parts = parts;
    this.step = step;
    structure = parts.structure();
    state = structure.state;
    hullLoads = parts.hullLoads().toArray(HullLoad[]::new);
    instruments = parts.instrumented().toArray(Instrumented[]::new);
    firstChannels = new int[instruments.length];
    for (int i = 0; i < instruments.length; i++) {
      firstChannels[i] = channels.size();
      channels.addAll(instruments[i].channels());
    }
    sensors = new Sensors(structure.freedoms.blades());
    Settling settling = Settling.of(parts, release);
    balanced = settling.isBalanced();
    integrator = new Integrator(structure, step, settling.stiffness());
    findLoads();
    integrator.start();
    measure();
    if (parts.regulator() != null) {
      parts.regulator().start(sensors, structure.actuation);
    }
  }

  /** See {@link Settling#isBalanced}. */
  public boolean startsBalanced() {
    return balanced;
  }

  public List<Channel> channels() {
    return List.copyOf(channels);
  }

  public double time() {
    return state.motion.time;
  }

  /**
   * Goes one step on.
   *
   * @throws DivergedException at the first state that is not finite, or beyond the model's range
   */
  public void advance() {
    Regulator regulator = parts.regulator();
    if (regulator != null) {
      double yaw = structure.actuation.yaw;
      regulator.advance(sensors, structure.actuation);
      state.yawRate = (structure.actuation.yaw - yaw) / step;
      requireFinite(
          sum(structure.actuation.pitch) + structure.actuation.generatorTorque + state.yawRate,
          "the controller's output");
    }
    steps++;
    state.motion.time = steps * step;
    integrator.predict();
    findLoads();
    integrator.correct();
    measure();
  }

  private void findLoads() {
    structure.move();
    AirLoad air = parts.air();
    if (air != null) {
      air.advance(structure.turbineMotion, structure.air);
      requireFinite(
          sum(structure.air.blade) + sum(structure.air.tower), "the air's load on the turbine");
    }
    structure.assemble();
    Arrays.fill(load, 0);
    Arrays.fill(addedMass, 0);
    for (HullLoad part : hullLoads) {
      try {
        part.advance(state.motion, load);
      } catch (NoSolutionException e) {
        throw new DivergedException(time(), part.name(), "could not be solved: " + e.getMessage());
      }
      part.addMass(addedMass);
      if (!Double.isFinite(sum(load) + sum(addedMass))) {
        throw new DivergedException(time(), "the load of " + part.name(), "is not finite");
      }
    }
    Equations equations = structure.equations;
    for (int i = 0; i < RIGID; i++) {
      equations.force[i] += load[i];
      for (int j = 0; j <= i; j++) {
        equations.mass[i * equations.size + j] +=
            (addedMass[i * RIGID + j] + addedMass[j * RIGID + i]) / 2;
      }
    }
    for (int i = equations.size - 1; i >= 0; i--) { // a blade's fault shows in all that carries it
      if (!Double.isFinite(equations.force[i])) {
        throw new DivergedException(time(), structure.freedoms.part(i), "is not finite");
      }
    }
  }

  private void measure() {
    structure.react();
    structure.sense(sensors);
    if (state.motion.rotation[8] < 0) {
      throw new DivergedException(time(), "the floater", "has capsized");
    }
    structure.requireInRange();
    double[] wind = structure.air.hubWind;
    double[] shaft = structure.turbineMotion.shaft;
    sensors.windSpeed = Math.sqrt(wind[0] * wind[0] + wind[1] * wind[1]);
    sensors.yawError =
        sensors.windSpeed == 0
            ? 0
            : FastMath.atan2(
                shaft[0] * wind[1] - shaft[1] * wind[0], shaft[0] * wind[0] + shaft[1] * wind[1]);
  }

  /**
   * Writes every channel at the present time.
   *
   * @throws DivergedException if one is not finite
   */
  public void read(double[] row) {
    for (int i = 0; i < instruments.length; i++) {
      instruments[i].read(row, firstChannels[i]);
    }
    for (int i = 0; i < row.length; i++) {
      if (!Double.isFinite(row[i])) {
        throw new DivergedException(
            time(), "the channel " + channels.get(i).name(), "is not finite");
      }
    }
  }

  private void requireFinite(double value, String part) {
    if (!Double.isFinite(value)) {
      throw new DivergedException(time(), part, "is not finite");
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
