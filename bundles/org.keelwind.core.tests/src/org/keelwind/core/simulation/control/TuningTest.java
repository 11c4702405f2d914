package org.keelwind.core.simulation.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.design.Farm;
import org.keelwind.model.Controller;
import org.keelwind.model.Series;
import org.keelwind.physics.control.LinearControl;
import org.keelwind.physics.control.Tuning;
import org.keelwind.physics.rotor.OperatingPoint;

class TuningTest {
  private static TestRig untuned(String example) {
    var rig = new TestRig(example);
    Controller settings = rig.settings();
    settings.setGainPitches(null);
    settings.setProportionalGains(null);
    settings.setIntegralGains(null);
    settings.setTorqueProportionalGain(null);
    settings.setTorqueIntegralGain(null);
    settings.setFloatingFeedbackGain(null);
    settings.setTorqueConstant(null);
    return rig;
  }

  private static <T> T ask(TestRig rig, Function<ControlModel, T> question) {
    return rig.design.inRun(
        context -> question.apply(ControlModel.of(context, Farm.chosen(context))));
  }

  /** The published periods of pitch are about 27 s and 28 s. */
  @ParameterizedTest
  @CsvSource({"oc4, 27", "volturnus, 28"})
  void theEstimateOfThePitchPeriodIsCloseEnoughToTuneBy(String example, double period) {
    assertEquals(
        period,
        2 * Math.PI / ask(untuned(example), ControlModel::pitching).frequency(),
        0.15 * period);
  }

  @ParameterizedTest
  @ValueSource(strings = {"oc4", "volturnus"})
  void theTunedRotorDampsTheFloater(String example) {
    ask(
        untuned(example),
        model -> {
          Tuning.Pitching floater = model.pitching();
          for (double wind = 12; wind <= 25; wind += 2) {
            LinearControl loop = model.linearAt(wind);
            double share =
                loop.damping(floater.frequency(), floater.lever()) / loop.rotor().thrust().wind();
            assertTrue(share > 0.2, wind + " m/s: " + share);
          }
          return model;
        });
  }

  /** NREL report 41958: the gains for land feed a floater's pitching just above rated wind. */
  @Test
  void theGainsForLandFeedItsPitching() {
    var rig = new TestRig("oc4");
    Controller settings = rig.settings();
    settings.setProportionalGains(
        Series.of(
            Arrays.stream(settings.getProportionalGains().toArray())
                .map(gain -> 3 * gain)
                .toArray()));
    settings.setIntegralGains(
        Series.of(
            Arrays.stream(settings.getIntegralGains().toArray()).map(gain -> 9 * gain).toArray()));
    assertTrue(ask(rig, model -> model.linearAt(13).damping(0.21, 160)) < -2e4);
  }

  @ParameterizedTest
  @CsvSource({"oc4, 7", "oc4, 11", "oc4, 22", "volturnus, 7", "volturnus, 10.5", "volturnus, 22"})
  void afterAStepOfWindItFindsTheNewSteadyState(String example, double wind) {
    TestRig rig = untuned(example);
    rig.disturbance = sensors -> sensors.windSpeed = sensors.time > 1 ? wind + 2 : wind;
    rig.run(wind, 200);
    OperatingPoint steady = ask(rig, model -> model.steady(wind + 2, 0));
    assertEquals(steady.rotorSpeed() * 30 / Math.PI, rig.rpm(200), 0.06);
    assertEquals(Math.toDegrees(steady.pitch()), rig.at(200, "BldPitch1"), 0.15);
  }

  @Test
  void tunedPeakShavingCutsTheThrustToItsShare() {
    var rig = new TestRig("oc4");
    Function<AnalysisContext, Double> peak =
        context -> Farm.chosen(context).turbine().peakThrust().loads().thrust();
    double plain = rig.design.inRun(peak);
    rig.settings().setPeakThrustShare(0.8);
    assertEquals(0.8, rig.design.inRun(peak) / plain, 0.01);
  }
}
