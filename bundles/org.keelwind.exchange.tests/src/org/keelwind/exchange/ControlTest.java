package org.keelwind.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.core.design.Farm;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.simulation.control.ControlModel;
import org.keelwind.core.simulation.control.ControlModels;
import org.keelwind.model.Controller;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Regulator;
import org.keelwind.physics.coupling.Sensors;
import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

/** Imported controllers against what OpenFAST's libraries did. */
class ControlTest {
  private static double[] column(List<Map<String, String>> rows, String name) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
  }

  private static ControlModel control(String name) throws InputException {
    var design = new Design(Imported.named(name).project());
    Turbine turbine = design.turbine();
    if (turbine.getNacelle().getMass() == null) {
      // windIO leaves these to the user.
      turbine.getNacelle().setMass(name.contains("5mw") ? 2.4e5 : 6.5e5);
      turbine.getNacelle().setCentreX(0.0);
      turbine.getNacelle().setCentreZ(2.0);
      turbine.getRotor().setHubMass(6e4);
      turbine.getRotor().setBladeMass(name.contains("5mw") ? 1.8e4 : 6.5e4);
      turbine.getRotor().setHubInertia(turbine.getRotor().getSections().isEmpty() ? 3.9e7 : 1e6);
    }
    return design.inRun(
        context -> {
          ControlModel model = ControlModel.of(context, Farm.chosen(context));
          model.settings();
          model.steady(10, 0);
          return model;
        });
  }

  /**
   * OpenFAST's speed and motion go in, and its pitch and power must come out. The record lacks the
   * tower's bending, whose jolt at the start ROSCO integrates; with the loop open, that error stays
   * until the blades first reach their least pitch, so the comparison begins after that.
   */
  @ParameterizedTest
  @CsvSource({"oc4, oc4_u12, 12, 0, 0.02", "volturnus, volturnus_u14, 14, 350, 0.25"})
  void itAnswersRecordedMeasurementsAsTheLibraryDid(
      String deck, String run, double wind, double from, double degrees) throws InputException {
    List<Map<String, String>> rows =
        Shared.rows("reference/expected/coupled/" + run + "_series.csv");
    double[] times = column(rows, "Time_s");
    Function<String, PolynomialSplineFunction> signal =
        name -> new SplineInterpolator().interpolate(times, column(rows, name));
    PolynomialSplineFunction speed = signal.apply("RotSpeed_rpm");
    PolynomialSplineFunction nodding = signal.apply("PtfmPitch_deg").polynomialSplineDerivative();
    PolynomialSplineFunction hubWind = signal.apply("Wind1VelX_m_per_s");
    PolynomialSplineFunction pitch = signal.apply("BldPitch1_deg");
    PolynomialSplineFunction power = signal.apply("GenPwr_kW");
    Scenario scenario = Scenario.calm(600).with(new Operation(Operation.State.PRODUCING, 0, 0));
    var actuation = new Actuation(3);
    Regulator regulator =
        new Design(Imported.named(deck).project())
            .inRun(context -> ControlModels.of(context, Farm.chosen(context), scenario));
    regulator.settle(wind, 0, actuation);
    Arrays.fill(actuation.pitch, Math.toRadians(pitch.value(0)));
    var sensors = new Sensors(3);
    double[] row = new double[regulator.channels().size()];
    double pitchSquares = 0;
    double powerSquares = 0;
    int steps = 0;
    for (int i = 0; i < 11_990; i++) {
      double time = 0.05 * i;
      sensors.time = time;
      sensors.generatorSpeed = speed.value(time) * Math.PI / 30;
      sensors.rotorSpeed = sensors.generatorSpeed;
      sensors.noddingRate = Math.toRadians(nodding.value(time));
      sensors.windSpeed = hubWind.value(time);
      if (i == 0) {
        regulator.start(sensors, actuation);
      }
      regulator.advance(sensors, actuation);
      regulator.read(row, 0);
      if (time >= from) {
        pitchSquares += Math.pow(row[0] - pitch.value(time), 2);
        powerSquares += Math.pow(row[3] / power.value(time) - 1, 2);
        steps++;
      }
    }
    assertEquals(0, Math.sqrt(pitchSquares / steps), degrees, "rms pitch in degrees");
    assertEquals(0, Math.sqrt(powerSquares / steps), 0.015, "rms share of power");
    assertEquals(0, row[row.length - 1], "a deck has no trips");
  }

  @ParameterizedTest
  @CsvSource({"tlp, nrel5mw", "volturnus, iea15mw"})
  void theSteadyCurveIsOpenFasts(String deck, String turbine) throws InputException {
    ControlModel model = control(deck);
    for (Map<String, String> row :
        Shared.rows("reference/expected/rotor/" + turbine + "_steady_openfast.csv")) {
      OperatingPoint point = model.steady(Double.parseDouble(row.get("wind_m_per_s")), 0);
      Imported.assertWithin(
          0.012,
          Double.parseDouble(row.get("rotor_rpm")),
          point.rotorSpeed() * 30 / Math.PI,
          row.toString());
      assertEquals(
          Double.parseDouble(row.get("pitch_deg")),
          Math.toDegrees(point.pitch()),
          0.5,
          row::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "windio/nrel5mw-semi_oc4.yaml",
        "windio/IEA-15-240-RWT_VolturnUS-S.v2.yaml",
        "raft/VolturnUS-S.yaml"
      })
  void aDesignFileGivesAWholeController(String file) throws InputException {
    ControlModel model = control(file);
    Imported.assertWithin(
        0.1, file.contains("5mw") ? 5e6 : 15e6, model.steady(18, 0).electricalPower(), "power");
    assertTrue(model.linearAt(18).pitchGains().integral() > 0);
  }

  @Test
  void roscosSettingsArrive() throws InputException {
    Controller rosco = Imported.named("volturnus").unit().getTurbine().getController();
    assertArrayEquals(new double[] {3.355}, rosco.getFloatingNotchFrequencies().toArray());
    assertNull(rosco.getSpeedNotchFrequencies());
    assertEquals(36 * 26, rosco.getEstimatorPowerCoefficients().toArray().length);
    assertEquals(0.019436, rosco.getEstimatorPowerCoefficients().get(36));
    assertNull(rosco.getBrakeTorque());
    Controller windIo =
        Imported.named("windio/IEA-15-240-RWT_VolturnUS-S.v2.yaml")
            .unit()
            .getTurbine()
            .getController();
    Imported.assertWithin(
        1e-4, rosco.getTorqueProportionalGain(), windIo.getTorqueProportionalGain(), "gain");
  }
}
