package org.keelwind.physics.control;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.Regulator;
import org.keelwind.physics.coupling.Sensors;
import org.keelwind.physics.rotor.OperatingPoint;

/** Runs a turbine through its modes: a control law in production, and stops, starts and faults. */
public final class Supervisor implements Regulator {
  /** In s: a time that rounding has put just after a step still falls on it. */
  private static final double ROUNDING = 1e-9;

  /** A stop sheds the generator's torque by the time that the speed has fallen to this share. */
  private static final double UNLOADED_SHARE = 0.5;

  private final Machinery machinery;
  private final Plan plan;
  private final @Nullable Production production;
  private final @Nullable RunUp runUp;
  private final double step;
  private final Incident[] incidents;
  private final Protection protection;
  private final PitchDrives drives;
  private final Demand demand;
  private final ControlOutput output;
  private Mode mode;
  private int nextIncident;
  private boolean gridLost;
  private boolean pitchRunsAway;
  private double dipEnd = Double.NEGATIVE_INFINITY;
  private double yawRunaway;
  private double brake;
  private double stopSpeed;
  private double stopTorque;

  /**
   * What one run asks of the turbine.
   *
   * @param heading of the shaft at the start, from x
   * @param idlingSpeed of the free rotor against the wind's speed
   */
  public record Plan(
      Mode mode, double heading, List<Incident> incidents, DoubleUnaryOperator idlingSpeed) {}

  /** The production may be null for a run that neither produces nor starts. */
  public Supervisor(
      Machinery machinery,
      TripLimits limits,
      @Nullable Production production,
      Plan plan,
      double step) {
    this.machinery = machinery;
    this.production = production;
    this.plan = plan;
    this.step = step;
    mode = plan.mode();
    incidents =
        plan.incidents().stream()
            .filter(incident -> plan.mode() != Mode.LOCKED)
            .sorted(Comparator.comparingDouble(Incident::time))
            .toArray(Incident[]::new);
    protection = new Protection(limits, step);
    drives = new PitchDrives(machinery.pitch(), machinery.blades(), step);
    demand = new Demand(machinery.blades());
    output = new ControlOutput(machinery);
    runUp = production == null ? null : new RunUp(production, machinery.pitch().stopRate(), step);
    brake = mode == Mode.LOCKED || mode == Mode.PARKED ? Double.POSITIVE_INFINITY : 0;
    takeThePast();
  }

  /** What has happened by time 0 has run its course. */
  private void takeThePast() {
    var sensors = new Sensors(machinery.blades());
    var actuation = new Actuation(machinery.blades());
    while (nextIncident < incidents.length && incidents[nextIncident].time() <= 0) {
      take(incidents[nextIncident++], sensors, actuation);
      if (gridLost) {
        stop(Mode.FAST_STOP, sensors, actuation);
      }
      if (mode == Mode.EMERGENCY_STOP) {
        brake = machinery.brakeTorque();
      }
      mode = mode.isStopping() ? stopped() : mode == Mode.STARTING ? Mode.PRODUCING : mode;
    }
  }

  @Override
  public double settle(double windSpeed, double floaterYaw, Actuation actuation) {
    actuation.yaw = plan.heading() - floaterYaw;
    actuation.brakeTorque = brake;
    if (mode == Mode.PRODUCING) {
      OperatingPoint point = requireNonNull(production).steady().apply(windSpeed);
      drives.rest(point.pitch(), actuation.pitch);
      actuation.generatorTorque = Limits.clamp(point.loads().torque(), 0, machinery.mostTorque());
      return point.rotorSpeed();
    }
    drives.rest(mode == Mode.LOCKED ? 0 : machinery.pitch().feather(), actuation.pitch);
    actuation.generatorTorque = 0;
    return mode == Mode.IDLING ? plan.idlingSpeed().applyAsDouble(windSpeed) : 0;
  }

  @Override
  public void start(Sensors sensors, Actuation actuation) {
    drives.rest(drives.collective(actuation.pitch), actuation.pitch);
    protection.start(sensors);
    Arrays.fill(demand.pitch, drives.collective(actuation.pitch));
    demand.torque = actuation.generatorTorque;
    if (mode == Mode.PRODUCING) {
      requireNonNull(production).law().start(sensors, actuation);
    }
    output.record(sensors, actuation, mode, protection.first());
  }

  @Override
  public void advance(Sensors sensors, Actuation actuation) {
    double now = sensors.time + ROUNDING;
    while (nextIncident < incidents.length && incidents[nextIncident].time() <= now) {
      take(incidents[nextIncident++], sensors, actuation);
    }
    protection.watch(
        sensors, drives.deviation(actuation.pitch), mode.isRunning() || mode.isStopping());
    stopIfDue(Mode.EMERGENCY_STOP, sensors, actuation);
    stopIfDue(Mode.FAST_STOP, sensors, actuation);
    stopIfDue(Mode.STOPPING, sensors, actuation);
    output.record(sensors, actuation, mode, protection.first());
    if (mode == Mode.LOCKED) {
      return;
    }
    double torque = mode.isRunning() ? run(sensors, actuation) : windDown(sensors, actuation);
    boolean off = gridLost || now < dipEnd || mode == Mode.EMERGENCY_STOP;
    actuation.generatorTorque =
        off
            ? 0
            : Limits.towards(
                actuation.generatorTorque,
                Limits.clamp(torque, 0, machinery.mostTorque()),
                step * machinery.torqueRate());
    actuation.brakeTorque = brake;
    actuation.yaw += step * yawRate();
  }

  /** Moves the blades and gives the torque that is wanted. */
  private double run(Sensors sensors, Actuation actuation) {
    double most = Double.POSITIVE_INFINITY;
    if (mode == Mode.PRODUCING) {
      requireNonNull(production).law().advance(sensors, actuation, demand);
    } else if (requireNonNull(runUp).advance(sensors, actuation, demand)) {
      mode = Mode.PRODUCING;
    } else {
      most = runUp.mostTorque(sensors.generatorSpeed);
    }
    if (pitchRunsAway) {
      Arrays.fill(demand.pitch, machinery.pitch().fine());
    }
    drives.move(demand.pitch, machinery.pitch().rate(), actuation.pitch);
    if (demand.stop) {
      demand.stop = false;
      stop(Mode.STOPPING, sensors, actuation);
    }
    return Math.min(most, demand.torque);
  }

  /** Feathers the blades, applies any brake and gives the torque that is left. */
  private double windDown(Sensors sensors, Actuation actuation) {
    Machinery.Pitch pitch = machinery.pitch();
    Arrays.fill(demand.pitch, pitch.feather());
    boolean fast = mode == Mode.FAST_STOP || mode == Mode.EMERGENCY_STOP;
    drives.move(demand.pitch, fast ? pitch.emergencyRate() : pitch.stopRate(), actuation.pitch);
    double full = machinery.brakeTorque();
    if (mode == Mode.EMERGENCY_STOP) {
      brake = Math.min(full, brake + full * step / Math.max(step, machinery.brakeTime()));
    }
    if (mode.isStopping() && drives.isFeathered() && (brake == 0 || brake == full)) {
      mode = stopped();
    }
    if (!mode.isStopping() || stopSpeed <= 0) {
      return 0;
    }
    double share = (sensors.generatorSpeed / stopSpeed - UNLOADED_SHARE) / (1 - UNLOADED_SHARE);
    return stopTorque * Limits.clamp(share, 0, 1);
  }

  private Mode stopped() {
    return brake > 0 ? Mode.PARKED : Mode.IDLING;
  }

  /** A trip cuts the yaw drive off, as a loss of the grid does. */
  private double yawRate() {
    if (protection.first() != Trip.NONE && !mode.isRunning() || gridLost) {
      return 0;
    }
    double most = machinery.yawRate();
    if (yawRunaway != 0) {
      return yawRunaway * most;
    }
    return mode.isRunning() ? Limits.clamp(demand.yawRate, -most, most) : 0;
  }

  private void take(Incident incident, Sensors sensors, Actuation actuation) {
    double time = incident.time();
    switch (incident.kind()) {
      case START -> beginStart(sensors, actuation);
      case STOP -> stop(Mode.STOPPING, sensors, actuation);
      case EMERGENCY_STOP -> {
        mode = mode == Mode.IDLING ? Mode.STOPPING : mode;
        stop(Mode.EMERGENCY_STOP, sensors, actuation);
      }
      case GRID_LOSS -> {
        gridLost = true;
        protection.raise(Trip.GRID_LOSS, time);
      }
      case VOLTAGE_DIP -> dipEnd = Math.max(dipEnd, time + incident.value());
      case PITCH_STUCK -> drives.seize(Double.NaN);
      case PITCH_RUNAWAY -> drives.seize(incident.value());
      case COLLECTIVE_RUNAWAY -> pitchRunsAway = true;
      case PITCH_ERROR -> drives.offset(incident.value());
      case YAW_RUNAWAY -> yawRunaway = incident.value() < 0 ? -1 : 1;
      case PROTECTION_OFF -> protection.ignoreMotion();
      case FLOODING_ALARM -> protection.raise(Trip.FLOODING, time);
      case TENDON_ALARM -> protection.raise(Trip.TENDON_LOSS, time);
    }
  }

  private void beginStart(Sensors sensors, Actuation actuation) {
    if (!mode.isRunning() && protection.first() == Trip.NONE) {
      mode = Mode.STARTING;
      brake = 0;
      requireNonNull(runUp).begin(sensors.generatorSpeed, drives.collective(actuation.pitch));
    }
  }

  private void stopIfDue(Mode kind, Sensors sensors, Actuation actuation) {
    if (protection.isDue(kind, sensors.time + ROUNDING)) {
      stop(kind, sensors, actuation);
    }
  }

  /** A stop under way gives way only to a harder one. */
  private void stop(Mode kind, Sensors sensors, Actuation actuation) {
    if (mode.isRunning()) {
      stopSpeed = sensors.generatorSpeed;
      stopTorque = actuation.generatorTorque;
      mode = kind;
    } else if (mode.isStopping() && kind.compareTo(mode) > 0) {
      mode = kind;
    }
  }

  @Override
  public List<Channel> channels() {
    return output.channels();
  }

  @Override
  public void read(double[] row, int from) {
    output.read(row, from);
  }
}
