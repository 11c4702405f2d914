package org.keelwind.physics.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Sensors;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.rotor.Controller;
import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.physics.rotor.RotorLoads;
import org.keelwind.physics.rotor.SpeedLaw;

/** Loops on a rotor with linear air loads, against closed forms. */
class LoopTest {
  private static final double INERTIA = 4e7;
  private static final double TORQUE = 4e6;
  private static final double SPEED = 1.25;
  private static final double PITCH = 0.2;
  private static final double AUTHORITY = 5e7;
  private static final Controller ENVELOPE =
      new Controller(3, 25, TORQUE * SPEED, 1, 0.5, SPEED, new SpeedLaw.TipSpeedRatio(8), 0, null);
  private static final OperatingPoint POINT =
      new OperatingPoint(
          16,
          SPEED,
          PITCH,
          new RotorLoads(4e5, TORQUE, TORQUE * SPEED, Wrench.ZERO),
          TORQUE * SPEED);

  private static Sensitivities rotor(double torqueBySpeed) {
    return new Sensitivities(
        POINT,
        new Sensitivities.Slopes(1e6, torqueBySpeed, -AUTHORITY),
        new Sensitivities.Slopes(8e4, -3e5, -4e6));
  }

  private static ControlSettings settings(
      GainSchedule gains, double corner, ControlSettings.FloatingFeedback floating) {
    var law =
        new TorqueLaw(
            ENVELOPE,
            TorqueLaw.Reference.WIND,
            8,
            0,
            0,
            0,
            0,
            0.02,
            false,
            2 * TORQUE,
            new Gains(1e7, 1e6),
            0.2);
    return new ControlSettings(
        63,
        INERTIA,
        Math.PI / 2,
        List.of(Filter.lowPass(corner)),
        gains,
        List.of(),
        law,
        new ControlSettings.Smoother(1, 0, 0.6),
        floating,
        new ControlSettings.WindSensing(null, INERTIA, 1.225, 0.2));
  }

  /** The excess of speed and the thrust at each step, as the hub moves downwind at a speed. */
  private static double[][] run(
      ControlSettings settings,
      Sensitivities rotor,
      double step,
      double duration,
      DoubleUnaryOperator hub) {
    var law = new StandardLaw(settings, step);
    var sensors = new Sensors(1);
    var acting = new Actuation(1);
    var demand = new Demand(1);
    sensors.generatorSpeed = SPEED;
    sensors.windSpeed = POINT.windSpeed();
    acting.pitch[0] = PITCH;
    acting.generatorTorque = TORQUE;
    law.start(sensors, acting);
    double[][] series = new double[2][(int) Math.round(duration / step)];
    for (int i = 0; i < series[0].length; i++) {
      double excess = sensors.generatorSpeed - SPEED;
      double before = acting.pitch[0] - PITCH;
      double moving = hub.applyAsDouble(i * step);
      series[0][i] = excess;
      series[1][i] = load(rotor.thrust(), -moving, excess, before);
      sensors.noddingRate = moving / 100;
      law.advance(sensors, acting, demand);
      acting.pitch[0] = demand.pitch[0];
      acting.generatorTorque = demand.torque;
      double air =
          load(
              rotor.torque(),
              -hub.applyAsDouble((i + 0.5) * step),
              excess,
              (before + acting.pitch[0] - PITCH) / 2);
      sensors.generatorSpeed += step * (air + TORQUE - demand.torque) / INERTIA;
    }
    return series;
  }

  private static double load(Sensitivities.Slopes slopes, double wind, double speed, double pitch) {
    return slopes.wind() * wind + slopes.speed() * speed + slopes.pitch() * pitch;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.005, 0.05, 0.1})
  void theTunedLoopHasItsFrequencyAndDampingAtAnyStep(double step) {
    double frequency = 0.4;
    double damping = 0.3;
    ControlSettings bare =
        settings(GainSchedule.constant(Gains.NONE), 1e4, ControlSettings.FloatingFeedback.NONE);
    GainSchedule gains =
        Tuning.pitch(
            bare,
            List.of(rotor(0)),
            new Tuning.Target(frequency, damping),
            new Tuning.Pitching(3, 100));
    double[] excess = run(bare.with(gains), rotor(0), step, 40, time -> -1)[0];
    double damped = frequency * Math.sqrt(1 - damping * damping);
    double scale = 1e6 / INERTIA / damped;
    for (int i = 0; i < excess.length; i++) {
      double time = i * step;
      assertEquals(
          Math.exp(-damping * frequency * time) * Math.sin(damped * time),
          excess[i] / scale,
          0.005);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "true, 0", "false, 9"})
  void theLinearDampingIsThatOfTheRunningLoop(boolean wholeIntegral, double noddingGain) {
    var gains =
        new GainSchedule(
            new double[] {0, 0.44},
            new double[] {0.6, 0.12},
            new double[] {0.09, 0.018},
            wholeIntegral);
    var floating =
        new ControlSettings.FloatingFeedback(
            noddingGain,
            0,
            List.of(Filter.lowPass(0.4, 1), Filter.highPass(0.05), Filter.notch(3, 0, 0.25)));
    ControlSettings settings = settings(gains, 1.5, floating);
    double frequency = 2 * Math.PI / 25;
    DoubleUnaryOperator hub = time -> 0.05 * Math.sin(frequency * time);
    double[] thrust = run(settings, rotor(-4e6), 0.02, 300, hub)[1];
    double work = 0;
    double squares = 0;
    for (int i = thrust.length / 2; i < thrust.length; i++) {
      work += thrust[i] * hub.applyAsDouble(i * 0.02);
      squares += Math.pow(hub.applyAsDouble(i * 0.02), 2);
    }
    assertEquals(
        -work / squares, new LinearControl(settings, rotor(-4e6)).damping(frequency, 100), 300);
  }

  /**
   * NREL report 41958: with the speed held perfectly, the damping is the steady slope of thrust.
   */
  @Test
  void slowMotionFollowsTheSteadyThrustCurve() {
    var loop =
        new LinearControl(
            settings(
                GainSchedule.constant(new Gains(1, 0.3)),
                1.5,
                ControlSettings.FloatingFeedback.NONE),
            rotor(-4e6));
    assertEquals(8e4 - 4e6 * 1e6 / AUTHORITY, loop.damping(1e-4, 100), 1);
    assertEquals(8e4, loop.damping(1e3, 100), 10);
  }

  @Test
  void aNotchBlocksItsCentreAtACoarseStepAndPassesTheMean() {
    var notch = new FilterChain(Filter.notch(10, 0, 0.25), 0.1);
    notch.reset(2);
    double last = 0;
    for (int i = 0; i < 200; i++) {
      last = notch.next(2 + Math.sin(i));
    }
    assertEquals(2, last, 1e-9);
  }
}
