package org.keelwind.blades.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Check;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Blades;
import org.keelwind.core.engine.Proposals;
import org.keelwind.model.BladeStation;
import org.keelwind.model.Series;

class StrengthTest {
  private static final double AREA = Math.PI * 0.498 * 0.002;
  private static final double INERTIA = AREA * 0.249 * 0.249 / 2;
  private static final double MASS = 2000 * AREA;

  @Test
  void theTubeHasItsMassAndCanGiveItToTheTurbine() {
    Blades tube = Blades.tube();
    Result result = tube.run("sections");
    Blades.assertClose(10 * MASS, Blades.value(result, "mass"), 0.002);
    assertEquals(5, Blades.value(result, "centreOfMass"), 1e-9);
    Blades example = Blades.example();
    Proposals.apply(example.run("sections").proposals().get(0));
    assertTrue(example.turbine().getRotor().getSections().size() > 30);
    assertEquals(Verdict.PASS, example.design().worst("model").verdict());
  }

  @Test
  void theParkedTubeIsACantileverUnderDragAndWeight() {
    Blades tube = Blades.tube();
    double drag = 0.5 * 1.2 * 3600 * 0.5;
    // The worst normal case has the wind 15° towards the weight of a level blade.
    double line =
        Math.hypot(
            drag * Math.cos(Math.toRadians(15)), drag * Math.sin(Math.toRadians(15)) + 10 * MASS);
    Check check = tube.design().worst("blade.parked");
    Blades.assertClose(
        1.35 * 2.205 * line * 50 * 0.25 / INERTIA / 2e8, check.utilisation().orElseThrow(), 0.01);
    assertEquals(Verdict.FAIL, check.verdict());
    assertTrue(check.message().contains("unverified"));
    tube.blade().setParkedWindSpeed(30.0);
    assertEquals(Verdict.PASS, tube.design().worst("blade.parked").verdict());
  }

  @Test
  void inThinAirTheRunningTubeBearsItsWeightAndItsSpin() {
    Blades tube = Blades.tube();
    tube.turbine().getAirfoils().get(0).setDrag(Series.of(0, 0));
    double stress =
        10 * MASS * 50 * 0.25 / INERTIA + MASS * Math.PI * Math.PI * (121 - 1) / 2 / AREA;
    Blades.assertClose(
        1.35 * 2.205 * stress / 2e8,
        tube.design().worst("blade.operating").utilisation().orElseThrow(),
        0.01);
  }

  @Test
  void theGustsFollowTheStandard() {
    assertEquals(3.3 * 0.16 * 14.6 / (1 + 8.0 / 42), StrengthCases.gust(12, 0.16, 80, 90), 1e-12);
    Blades example = Blades.example();
    double calm = example.design().worst("blade.operating").utilisation().orElseThrow();
    double bySite = example.design().worst("blade.parked").utilisation().orElseThrow();
    example.blade().setTurbulence(0.2);
    example.blade().setParkedWindSpeed(1.4 * 42.8);
    assertTrue(example.design().worst("blade.operating").utilisation().orElseThrow() > 1.1 * calm);
    Blades.assertClose(
        bySite, example.design().worst("blade.parked").utilisation().orElseThrow(), 1e-9);
  }

  @Test
  void aUniformLoadTwistsAndBendsTheTubeAsBeamTheorySays() {
    Beam beam = Blades.tube().design().inRun(context -> new Beam(Blade.chosen(context)));
    List<Patch> load = List.of(new Patch(0, 10, 1000, 0, 0, 500));
    Blades.assertClose(500 * 10 / 2 / (1e10 * 2 * INERTIA), beam.twist(load, 0.3).at(10), 0.01);
    Blades.assertClose(1000 * 1000 / 8 / (2.6e10 * INERTIA), beam.tipDeflection(load, 0.3), 0.01);
  }

  @Test
  void aStandingPlankTwistsAsATorsionWingAndThenDiverges() {
    Blades planks = Blades.planks(0);
    planks.turbine().getAirfoils().get(0).setAngles(Series.of(-Math.PI, Math.PI));
    planks.turbine().getAirfoils().get(0).setLift(Series.of(-9, 9));
    planks.turbine().getAirfoils().get(0).setDrag(Series.of(0, 0));
    planks
        .design()
        .inRun(
            context -> {
              Blade blade = Blade.chosen(context);
              var rotor = new TwistingRotor(blade, context.rotor(blade.turbine()), new Beam(blade));
              Section section = rotor.beam().cuts().get(0).section();
              double pressure =
                  Math.pow(Math.PI / 20, 2)
                      * section.stiffness(Section.TORQUE)
                      / (0.5 * section.shearCentre() * 9 / Math.PI);
              double divergence = Math.sqrt(pressure / 0.6);
              // θ = α·(1/cos(λL) − 1) at the tip, with λL = π/2 at divergence.
              double twist = rotor.settle(0.7 * divergence, 0, Math.PI / 2 - 0.05).twist().at(10);
              Blades.assertClose(-0.05 * (1 / Math.cos(0.7 * Math.PI / 2) - 1), twist, 0.01);
              return assertThrows(
                  NotAssessedException.class,
                  () -> rotor.settle(1.05 * divergence, 0, Math.PI / 2 - 0.05));
            });
  }

  @Test
  void twistCostsWhatABladeBuiltWithItWouldAndLittleOnAStiffOne() {
    Blades planks = Blades.planks(0.008);
    planks.design().project().getSites().get(0).setMeanWindSpeed(6.0);
    planks.design().project().getSites().get(0).setWindHeight(50.0);
    planks.turbine().getController().setCutOutWindSpeed(6.0);
    planks
        .turbine()
        .getAirfoils()
        .get(0)
        .setMoment(Series.of(-0.3, -0.3, -0.3, -0.3, -0.3, -0.3, -0.3));
    Result soft = planks.run("twist");
    double[] row = Blades.row(soft, "twist", 6);
    assertTrue(row[1] > 0, "a nose-down moment feathers the blade");
    Curve twist = soft.charts().get(1).curves().get(0);
    Blades built = Blades.planks(0.008);
    List<BladeStation> stations = built.turbine().getRotor().getStations();
    BladeStation plank = stations.get(0);
    stations.clear();
    for (int i = 0; i < twist.x().size(); i++) {
      stations.add(EcoreUtil.copy(plank));
      stations.get(i).setSpan(twist.x().get(i));
      stations.get(i).setTwist(Math.toRadians(twist.y().get(i)));
    }
    Blades.assertClose(
        row[3] - Blades.row(built.run("power"), "powerCurve", 6)[3], row[3] - row[4], 0.01);
    planks.blade().getLaminates().get(0).getLayers().get(0).setCount(10);
    assertTrue(
        Math.abs(Blades.value(planks.run("twist"), "yearlyEnergyLoss"))
            < Math.abs(Blades.value(soft, "yearlyEnergyLoss")) / 3);
  }

  @Test
  void whatIsMissingIsNeverAPass() {
    Map<String, Consumer<Blades>> damage =
        Map.of(
            "no shear strength", tube -> tube.blade().getPlies().get(0).setShearStrength(null),
            "nothing but core", tube -> tube.blade().getPlies().get(0).setCore(true),
            "starts at the root", tube -> tube.blade().getZones().get(0).setStart(0.1),
            "no layup zone", tube -> tube.blade().getZones().clear(),
            "too thick",
                tube -> tube.blade().getLaminates().get(0).getLayers().get(0).setCount(200),
            "no relative thickness",
                tube -> tube.turbine().getAirfoils().get(0).setRelativeThickness(null),
            "no 50-year values", tube -> tube.blade().setParkedWindSpeed(null),
            "extend it",
                tube -> tube.turbine().getAirfoils().get(0).setAngles(Series.of(-0.5, 0.5)));
    damage.forEach(
        (reason, edit) -> {
          Blades tube = Blades.tube();
          edit.accept(tube);
          tube.assertNotAssessed("blade.parked", reason);
        });
    Blades tube = Blades.tube();
    tube.turbine().getController().setCutOutWindSpeed(null);
    tube.assertNotAssessed("blade.operating", "cut out");
  }
}
