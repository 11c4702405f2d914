package org.keelwind.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.keelwind.physics.control.ControlSettings;
import org.keelwind.physics.control.Filter;
import org.keelwind.physics.control.GainSchedule;
import org.keelwind.physics.control.Gains;
import org.keelwind.physics.control.Machinery;
import org.keelwind.physics.control.Mode;
import org.keelwind.physics.control.PowerSurface;
import org.keelwind.physics.control.Production;
import org.keelwind.physics.control.StandardLaw;
import org.keelwind.physics.control.Supervisor;
import org.keelwind.physics.control.TorqueLaw;
import org.keelwind.physics.control.TripLimits;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Regulator;
import org.keelwind.physics.coupling.Sensors;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.rotor.Controller;
import org.keelwind.physics.rotor.Curve;
import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.physics.rotor.RotorLoads;
import org.keelwind.physics.rotor.SpeedLaw;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One step of a synthetic 15 MW controller, with wind estimator, floating feedback and drives. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class ControlBenchmark {
  private static final double STEP = 0.05;
  private static final double SPEED = 0.79;
  private static final double TORQUE = 2e7;
  private static final double INERTIA = 3.5e8;
  private static final double RADIUS = 120;
  private static final double WIND = 14;
  private static final List<Filter> DRIVE = List.of(Filter.lowPass(1.6, 0.7));
  private static final Controller ENVELOPE =
      new Controller(
          3,
          25,
          TORQUE * SPEED,
          1,
          0.5,
          SPEED,
          new SpeedLaw.TipSpeedRatio(9),
          0,
          new Curve(new double[] {9, 25}, new double[] {0, 0.2}));

  private final Sensors sensors = new Sensors(3);
  private final Actuation actuation = new Actuation(3);
  private final Regulator regulator = regulator();
  private int count;

  @Setup
  public void start() {
    sensors.generatorSpeed = regulator.settle(WIND, 0, actuation);
    sensors.windSpeed = WIND;
    regulator.start(sensors, actuation);
  }

  @Benchmark
  public double step() {
    double swing = Math.abs((count++ & 511) / 256.0 - 1) - 0.5;
    sensors.time += STEP;
    sensors.generatorSpeed = SPEED * (1 + 0.05 * swing);
    sensors.noddingRate = 0.01 * swing;
    sensors.yawError = 0.1 * swing;
    regulator.advance(sensors, actuation);
    return actuation.pitch[0];
  }

  private static Regulator regulator() {
    var point = new OperatingPoint(WIND, SPEED, 0.17, new RotorLoads(0, TORQUE, 0, Wrench.ZERO), 0);
    var pitch = new Machinery.Pitch(0, 0, Math.PI / 2, 0.035, 0.02, 0.035, DRIVE);
    return new Supervisor(
        new Machinery(3, 1, 1, pitch, TORQUE, 4.5e6, 0, 0, 0),
        TripLimits.NONE,
        new Production(ENVELOPE, RADIUS, new StandardLaw(settings(), STEP), wind -> point),
        new Supervisor.Plan(Mode.PRODUCING, 0, List.of(), wind -> 0),
        STEP);
  }

  private static ControlSettings settings() {
    var surface =
        new PowerSurface(
            new double[] {0, 0.6}, new double[] {2, 9}, new double[] {0.05, 0.05, 0.47, -0.5});
    return new ControlSettings(
        RADIUS,
        INERTIA,
        Math.PI / 2,
        List.of(Filter.lowPass(1, 0.7)),
        GainSchedule.constant(new Gains(0.5, 0.06)),
        DRIVE,
        new TorqueLaw(
            ENVELOPE,
            TorqueLaw.Reference.WIND,
            9,
            0,
            0,
            0,
            0,
            0.02,
            false,
            TORQUE,
            new Gains(3.6e7, 4.5e6),
            0.2),
        new ControlSettings.Smoother(1, 0.05, 0.6),
        new ControlSettings.FloatingFeedback(
            9, 0, List.of(Filter.lowPass(0.2, 1), Filter.highPass(0.01), Filter.notch(3, 0, 0.25))),
        new ControlSettings.WindSensing(surface, INERTIA, 1.225, 0.2));
  }
}
