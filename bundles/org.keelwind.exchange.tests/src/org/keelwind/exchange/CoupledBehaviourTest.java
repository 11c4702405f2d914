package org.keelwind.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;
import org.keelwind.testing.designs.Design;

/** What any coupled run must do, whatever another solver says. */
class CoupledBehaviourTest {
  private static Simulated inWeather(Project project, String... more) {
    List<String> options =
        new ArrayList<>(List.of("wind=14", "turbulence=0.14", "hs=8", "tp=10", "duration=300"));
    options.addAll(List.of(more));
    return Simulated.of(project, options.toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"oc4", "tlp"})
  void halvingTheUsualStepMovesStatisticsUnderOnePerCent(String example) {
    Project project = Design.example(example).project();
    Simulated usual = inWeather(project);
    Simulated fine = inWeather(project, "step=" + usual.step() / 2);
    for (String name :
        "PtfmSurge PtfmHeave PtfmPitch FairTen1 FairTen2 FairTen3 TwrBsMyt RootMyb1 RotSpeed GenPwr"
            .split(" ")) {
      double deviation = fine.deviation(name, 50);
      double size = Math.max(Math.abs(fine.mean(name, 50)), deviation);
      double most = fine.most(name, 50);
      assertEquals(fine.mean(name, 50), usual.mean(name, 50), 0.01 * size, name);
      assertEquals(deviation, usual.deviation(name, 50), 0.01 * deviation, name);
      assertEquals(most, usual.most(name, 50), 0.01 * Math.max(size, Math.abs(most)), name);
    }
  }

  @Test
  void seedRepeatsExactly() throws InputException {
    Project project = Simulated.deck("oc4");
    Simulated first = inWeather(project, "duration=20", "seed=5");
    Simulated other = inWeather(project, "duration=20", "seed=6");
    assertArrayEquals(first.rows(), inWeather(project, "duration=20", "seed=5").rows());
    assertNotEquals(first.mean("Wind1VelX", 0), other.mean("Wind1VelX", 0));
    assertNotEquals(first.mean("Wave1Elev", 0), other.mean("Wave1Elev", 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"oc4", "volturnus", "spar", "tlp", "barge"})
  void runStartsAtEquilibrium(String deck) throws InputException {
    Simulated calm = Simulated.of(Simulated.deck(deck), "duration=30");
    for (String name : List.of("PtfmSurge", "PtfmHeave", "PtfmPitch", "TTDspFA")) {
      assertEquals(0, calm.deviation(name, 0), 1e-3, name);
    }
    Simulated windy = Simulated.of(Simulated.deck(deck), "duration=100", "wind=8");
    for (String name : List.of("PtfmSurge", "TwrBsMyt", "RotSpeed")) {
      double start = windy.channel(name, 0)[0];
      double moved = start - calm.mean(name, 0);
      assertEquals(start, windy.mean(name, 50), 0.03 * Math.abs(moved), name);
    }
  }

  /** By the static solver, without line number {@code lost} unless that is 0. */
  private static Pose restOf(Design design, int lost, BodyLoad... more) {
    return design.inRun(
        context -> {
          UnitModel unit = Farm.chosen(context);
          List<BodyLoad> loads = unit.floatingLoads(0);
          loads.addAll(List.of(more));
          loads.add(
              unit.mooring(0, Fouling.CLEAN)
                  .without(design.mooring().getLines().subList(Math.max(0, lost - 1), lost)));
          return Equilibrium.find(loads, Freedom.ALL, Pose.REST).pose();
        });
  }

  @Test
  void brokenLineEndsAtTheStaticRest() throws InputException {
    var design = new Design(Simulated.deck("barge"));
    Simulated run = Simulated.of(design.project(), "duration=1200", "break-line=1@10", "rigid=yes");
    Vec3 rest = restOf(design, 1).position();
    assertTrue(rest.horizontalLength() > 5, "it has drifted to " + rest);
    assertEquals(rest.x(), run.mean("PtfmSurge", 600), 0.02 * rest.length());
    assertEquals(rest.y(), run.mean("PtfmSway", 600), 0.02 * rest.length());
    assertEquals(0, run.most("FairTen1", 11));
  }

  @Test
  void floodingEndsAtTheStaticRest() {
    Design design = Design.example("oc4");
    Simulated run = Simulated.of(design.project(), "duration=400", "flood=main-low@10");
    double water = 0.95 * Math.PI / 4 * 6.5 * 6.5 * 15; // m³, from 20 to 5 m deep
    var lost = BodyLoad.pointForce(new Vec3(0, 0, -12.5), Vec3.Z.times(-1025 * 9.81 * water));
    double sinking = restOf(design, 0, lost).position().z() - restOf(design, 0).position().z();
    assertEquals(
        sinking,
        run.mean("PtfmHeave", 250) - run.channel("PtfmHeave", 0)[0],
        0.01 * Math.abs(sinking));
  }

  @Test
  void flutteringBladeStopsTheRun() throws InputException {
    Project project = Simulated.deck("volturnus");
    var stop =
        assertThrows(
            AssertionError.class,
            () -> Simulated.of(project, "duration=300", "wind=50", "rotor=parked", "yaw-error=30"));
    assertTrue(stop.getMessage().contains("is bent edgewise by over 8 %"), stop.getMessage());
  }
}
