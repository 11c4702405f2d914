package org.keelwind.blades.power;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.model.KeelwindPackage.Literals.AIRFOIL__DRAG;
import static org.keelwind.model.KeelwindPackage.Literals.AIRFOIL__LIFT;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Result;
import org.keelwind.blades.Blades;
import org.keelwind.blades.Planform;
import org.keelwind.blades.Polyline;
import org.keelwind.core.design.Farm;
import org.keelwind.model.BladeStation;
import org.keelwind.model.Rotor;
import org.keelwind.model.Series;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

class PowerTest {
  private static final String SWRT = "data/small-turbine/SWRT/SWRT_AeroDyn15.dat";
  private static final String UAE = "data/small-turbine/UAE_VI/Test10_AD15.ipt";

  @ParameterizedTest
  @CsvSource({
    UAE + ", 71.9, 5, 6",
    UAE + ", 71.9, 7, 8",
    UAE + ", 71.9, 15, 20",
    SWRT + ", 188, 10, 12"
  })
  void smallRotorsAgreeWithTheClassicalIteration(
      String file, String rpm, double wind, double otherWind) {
    Blades rotor = Blades.open(Shared.path(file));
    Result result = rotor.run("power", "control", "fixed-speed", "rotor-speed", rpm);
    for (double at : new double[] {wind, otherWind}) {
      double speed = Double.parseDouble(rpm) * Math.PI / 30;
      double power = Blades.row(result, "powerCurve", at)[3];
      Blades.assertClose(classicalPower(rotor, at, speed, 30), power, 0.001);
      // What the solver's 30 strips cost is largest in deep stall.
      Blades.assertClose(classicalPower(rotor, at, speed, 200), power, at < 15 ? 0.005 : 0.025);
    }
  }

  /** Induction by relaxed fixed-point iteration on rings, with Buhl's thrust in its own form. */
  private static double classicalPower(Blades blades, double wind, double speed, int rings) {
    Rotor hub = blades.turbine().getRotor();
    Planform shape = Planform.of(hub);
    double root = hub.getHubRadius();
    double axial = wind * Math.cos(hub.getTilt());
    int count = hub.getBladeCount();
    double torque = 0;
    for (int ring = 0; ring < rings; ring++) {
      double inner = shape.length() * Math.sin(Math.PI / 2 * ring / rings);
      double outer = shape.length() * Math.sin(Math.PI / 2 * (ring + 1) / rings);
      double span = (inner + outer) / 2;
      double radius = root + span;
      double solidity = count * shape.chord().applyAsDouble(span) / (2 * Math.PI * radius);
      double a = 0;
      double swirl = 0;
      double driving = 0;
      for (int round = 0; round < 60; round++) {
        double inflow = Math.atan2(axial * (1 - a), speed * radius * (1 + swirl));
        double attack =
            inflow
                - shape.twist().applyAsDouble(span)
                - blades.turbine().getController().getFinePitch();
        double lift = coefficient(hub, span, AIRFOIL__LIFT, attack);
        double drag = coefficient(hub, span, AIRFOIL__DRAG, attack);
        double sin = Math.sin(inflow);
        double cos = Math.cos(inflow);
        double loss =
            prandtl(count * (shape.length() - span) / (2 * radius * sin))
                * prandtl(count * span / (2 * root * sin));
        double thrust = solidity * (1 - a) * (1 - a) * (lift * cos + drag * sin) / (sin * sin);
        double next =
            thrust <= 0.96 * loss
                ? (1 - Math.sqrt(1 - thrust / loss)) / 2
                : (18 * loss
                        - 20
                        - 3 * Math.sqrt(thrust * (50 - 36 * loss) + 12 * loss * (3 * loss - 4)))
                    / (36 * loss - 50);
        driving = (lift * sin - drag * cos) * Math.pow(axial * (1 - a) / sin, 2);
        a += 0.15 * (next - a);
        swirl +=
            0.15
                * (1 / (4 * loss * sin * cos / (solidity * (lift * sin - drag * cos)) - 1) - swirl);
      }
      torque += driving * solidity * Math.PI * radius * radius * (outer - inner);
    }
    return blades.design().site().getAirDensity() * torque * speed;
  }

  private static double prandtl(double exponent) {
    return 2 / Math.PI * Math.acos(Math.exp(-exponent));
  }

  private static double coefficient(Rotor hub, double span, EAttribute column, double attack) {
    List<BladeStation> stations = hub.getStations();
    int next = 1;
    while (stations.get(next).getSpan() < span) {
      next++;
    }
    return Polyline.of(
            stations.subList(next - 1, next + 1),
            BladeStation::getSpan,
            station ->
                new Polyline(
                        station.getAirfoil().getAngles().toArray(),
                        ((Series) station.getAirfoil().eGet(column)).toArray())
                    .at(attack))
        .at(span);
  }

  @Test
  void theStallRegulatedRotorRunsAtItsFilesSpeedAndLevelsOff() {
    Result result = Blades.open(Shared.path(UAE)).run("power");
    Blades.rows(result, "powerCurve").forEach(row -> assertEquals(71.9, row[1], 1e-9));
    assertTrue(
        Blades.row(result, "powerCurve", 20)[3] < 2 * Blades.row(result, "powerCurve", 10)[3]);
    assertTrue(result.value("yearlyEnergy").isEmpty());
  }

  @Test
  void passivePitchBalancesTheGeneratorAndHoldsTheSpeed() {
    Blades swrt = Blades.open(Shared.path(SWRT));
    Result free = swrt.run("power");
    Result held =
        swrt.run(
            "power",
            "control",
            "passive-pitch",
            "passive",
            "300,0",
            "passive",
            "350,40",
            "rated-power",
            "10000");
    assertArrayEquals(Blades.row(free, "powerCurve", 6), Blades.row(held, "powerCurve", 6), 0.01);
    double[] storm = Blades.row(held, "powerCurve", 25);
    assertTrue(storm[1] > 300 && storm[1] < 350);
    assertEquals(11.44 + 0.8 * (storm[1] - 300), storm[2], 1e-6);
    double byTorqueLaw =
        Blades.row(free, "powerCurve", 6)[3]
            * Math.pow(storm[1] / Blades.row(free, "powerCurve", 6)[1], 3);
    Blades.assertClose(Math.min(10_000, byTorqueLaw), storm[3], 1e-5);
    assertTrue(
        swrt.obstacle("power", "control", "passive-pitch").contains("passive pitch schedule"));
    assertTrue(swrt.obstacle("power", "control", "fixed-speed").contains("no rated rotor speed"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"oc4", "volturnus"})
  void variableSpeedFollowsTheCoresSchedule(String example) {
    Design design = Design.example(example);
    design.turbine().getController().setPeakThrustShare(null);
    var schedule = design.inRun(context -> Farm.chosen(context).turbine().schedule());
    Result result = design.run("blade-power");
    for (double wind : new double[] {6, 8, 10, 14, 24}) {
      double[] row = Blades.row(result, "powerCurve", wind);
      var point = schedule.at(wind);
      Blades.assertClose(point.electricalPower(), row[3], 0.005);
      Blades.assertClose(point.rotorSpeed(), row[1] * Math.PI / 30, 0.005);
      assertEquals(Math.toDegrees(point.pitch()), row[2], 0.1);
    }
  }

  @Test
  void yearlyEnergyHasItsClosedForms() {
    var rayleigh = new WindClimate(7, 2);
    double share = Math.exp(-Math.PI / 4 * 16 / 49) - Math.exp(-Math.PI / 4 * 400 / 49);
    Blades.assertClose(
        8760 * share, rayleigh.yearlyEnergy(List.of(point(4, 1000), point(20, 1000))), 1e-12);
    // The mean cube of a Rayleigh wind is 6/π times the cube of the mean.
    List<PowerCurve.Point> cubic =
        Arrays.stream(Polyline.grid(0, 50, 500))
            .mapToObj(wind -> point(wind, Math.pow(wind, 3)))
            .toList();
    Blades.assertClose(8.76 * 6 / Math.PI * 343, rayleigh.yearlyEnergy(cubic), 1e-3);
    assertEquals(1 - Math.exp(-1), new WindClimate(7, 1).below(7), 1e-12);
  }

  @Test
  void theSitesWindIsCarriedToTheHub() {
    Blades example = Blades.example();
    example.design().project().getSites().get(0).setWindHeight(10.0);
    Blades.assertClose(
        Blades.value(
            example.run("power", "mean-wind", "" + 8.9 * Math.pow(9, 0.14)), "yearlyEnergy"),
        Blades.value(example.run("power"), "yearlyEnergy"),
        1e-9);
  }

  private static PowerCurve.Point point(double wind, double power) {
    return new PowerCurve.Point(wind, 0, 0, power, null);
  }
}
