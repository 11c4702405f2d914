package org.keelwind.physics.structure;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.AirForces;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.Instrumented;
import org.keelwind.physics.coupling.Sensors;
import org.keelwind.physics.coupling.TurbineMotion;
import org.keelwind.physics.mass.MassProperties;

/**
 * A floater with or without a turbine, for one run. Change {@link #state}, {@link #actuation} or
 * {@link #air}, then call {@link #move}, {@link #assemble} and, with the rates solved, {@link
 * #react}.
 */
public final class Structure implements Instrumented {
  public final Freedoms freedoms;
  public final State state;
  public final Actuation actuation;
  public final AirForces air;

  /** As of the last {@link #move}. */
  public final TurbineMotion turbineMotion;

  /** As of the last {@link #assemble}. */
  public final Equations equations;

  private final double gravity;
  private final Body hull;
  private final @Nullable Turbine turbine;
  private final @Nullable Gauges gauges;
  private final double[] stiffness;
  private final double[] damping;

  /**
   * Builds it at rest, as drawn.
   *
   * @param floater all that is fixed to the hull, without the turbine
   * @param gravity in m/s²
   */
  public Structure(
      MassProperties floater, @Nullable TurbineBuild build, AirNodes nodes, double gravity) {
    this.gravity = gravity;
    turbine = build == null ? null : new Turbine(build, nodes);
    gauges = turbine == null ? null : new Gauges(turbine, gravity);
    freedoms = turbine == null ? Freedoms.BARE : turbine.freedoms;
    stiffness = turbine == null ? new double[Freedoms.RIGID] : turbine.stiffness;
    damping = turbine == null ? new double[Freedoms.RIGID] : turbine.damping;
    hull = new Body(freedoms.count(), floater);
    state = new State(freedoms.count());
    equations = new Equations(freedoms.count());
    actuation = new Actuation(freedoms.blades());
    air = new AirForces(freedoms.blades(), nodes.spans().length, nodes.towerHeights().length);
    turbineMotion =
        new TurbineMotion(freedoms.blades(), nodes.spans().length, nodes.towerHeights().length);
  }

  public double gravity() {
    return gravity;
  }

  /** Elastic, of one freedom; the freedoms are not coupled by it. */
  public double stiffness(int freedom) {
    return stiffness[freedom];
  }

  public double damping(int freedom) {
    return damping[freedom];
  }

  /** Puts every part where the state says. */
  public void move() {
    System.arraycopy(state.speeds, 0, state.motion.velocity, 0, Freedoms.RIGID);
    hull.frame.onFloater(state.motion, gravity);
    if (turbine != null) {
      turbine.move(hull.frame, state, actuation);
      turbine.describe(state, actuation, turbineMotion);
    }
  }

  /** Fills the equations with inertia, weight, elasticity, the air and the generator's torque. */
  public void assemble() {
    equations.clear();
    hull.addTo(equations);
    if (turbine != null) {
      turbine.addTo(equations, air);
      equations.force[freedoms.generator()] -= actuation.generatorTorque;
    }
    for (int i = Freedoms.RIGID; i < equations.size; i++) {
      equations.force[i] -= stiffness[i] * state.amplitudes[i] + damping[i] * state.speeds[i];
    }
  }

  /** Finds the loads within the turbine from the state's rates. */
  public void react() {
    if (turbine != null) {
      turbine.react(state.rates);
    }
  }

  /**
   * Holds tower and blades to the deflections that the model is good for.
   *
   * @throws org.keelwind.physics.coupling.DivergedException beyond them
   */
  public void requireInRange() {
    if (turbine != null) {
      turbine.requireInRange(state);
    }
  }

  /** Fills in all but the wind. */
  public void sense(Sensors sensors) {
    sensors.time = state.motion.time;
    sensors.tilt = tilt();
    sensors.offset = offset();
    if (gauges != null) {
      gauges.sense(state, sensors);
    }
  }

  private double tilt() {
    double[] rows = state.motion.rotation;
    return FastMath.atan2(Math.sqrt(rows[2] * rows[2] + rows[5] * rows[5]), rows[8]);
  }

  private double offset() {
    double[] at = state.motion.position;
    return Math.sqrt(at[0] * at[0] + at[1] * at[1]);
  }

  /** Kinetic, elastic and of height, in J, as of the last {@link #assemble}. */
  public double energy() {
    double sum = gravity * (hull.massHeight() + (turbine == null ? 0 : turbine.massHeight()));
    for (int i = 0; i < equations.size; i++) {
      sum += stiffness[i] * state.amplitudes[i] * state.amplitudes[i] / 2;
      for (int j = 0; j < equations.size; j++) {
        sum += state.speeds[i] * equations.mass(i, j) * state.speeds[j] / 2;
      }
    }
    return sum;
  }

  @Override
  public List<Channel> channels() {
    List<Channel> all = new ArrayList<>();
    List.of("Surge", "Sway", "Heave").forEach(name -> all.add(new Channel("Ptfm" + name, "m")));
    List.of("Roll", "Pitch", "Yaw", "Tilt")
        .forEach(name -> all.add(new Channel("Ptfm" + name, "deg")));
    all.add(new Channel("PtfmOffset", "m"));
    if (gauges != null) {
      all.addAll(gauges.channels());
    }
    return all;
  }

  @Override
  public void read(double[] row, int from) {
    for (int i = 0; i < 3; i++) {
      row[from + i] = state.motion.position[i];
      row[from + 3 + i] = Math.toDegrees(state.motion.angles[i]);
    }
    row[from + 6] = Math.toDegrees(tilt());
    row[from + 7] = offset();
    if (gauges != null) {
      gauges.read(state, actuation, row, from + 8);
    }
  }
}
