package org.keelwind.core.simulation.air;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Farm;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.core.steady.WindProfile;
import org.keelwind.core.steady.Windage;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.testing.designs.Design;

class AirModelsTest {
  private static final WindCase STORM = new WindCase.Modelled(40, 0.5, 0.11, 0, 0);

  private static AirModels air(Design design, WindCase wind) {
    return design.inRun(
        context -> AirModels.of(context, Farm.chosen(context), Scenario.calm(10).with(wind)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"oc4", "volturnus", "tlp"})
  void theHullAtRestHasTheWindOfTheSteadyChecks(String example) {
    Design design = Design.example(example);
    var wind = new WindProfile(40, design.turbine().getHubHeight(), 0.11, 1.225);
    Windage windage = design.inRun(context -> Windage.ofHull(Farm.chosen(context).hull(), context));
    AirModels air = air(design, STORM);
    Pose pose = Pose.of(20, -5, -1, 0.05, 0.12, 0.4);
    Wrench expected = windage.at(pose, wind, 0.5);
    Wrench found = air.hull().mean().at(pose).wrench();
    assertEquals(0, found.force().minus(expected.force()).length(), 1e-3 * found.force().length());
    assertEquals(
        0, found.moment().minus(expected.moment()).length(), 1e-3 * found.moment().length());
    assertEquals(40, air.turbine().meanWindSpeed(), 1e-3);
    assertEquals(List.of(), air.omitted());
  }

  @Test
  void aColumnThatMovesInStillAirIsHeldBack() {
    Design design = Design.example("oc4");
    design.floater().getMembers().clear();
    design.cylinder("column", 10, -20, 12);
    var motion = new Motion();
    motion.velocity[1] = 2;
    double[] load = new double[6];
    air(design, new WindCase.Modelled(0, 0, 0, 0, 0)).hull().advance(motion, load);
    double force = 0.5 * 1.225 * 0.5 * 120 * 4;
    assertArrayEquals(new double[] {0, -force, 0, 6 * force, 0, 0}, load, 1e-6);
  }

  @Test
  void whatIsSwitchedOffOrNotGivenIsNamed() {
    Design design = Design.example("oc4");
    design.floater().setSimulatedWindDrag(false);
    design.turbine().getTower().setSimulatedWindDrag(false);
    design.turbine().getNacelle().setSideDragArea(null);
    AirModels air = air(design, STORM);
    assertEquals(0, air.hull().mean().at(Pose.REST).wrench().force().length());
    assertEquals(
        List.of("wind on the tower", "wind on the nacelle", "wind on the hull"), air.omitted());
  }

  @Test
  void aMissingDiameterOrAnImpossibleWindIsRefused() {
    Design design = Design.example("oc4");
    assertThrows(UsageException.class, () -> air(design, new WindCase.Modelled(0, 0, 0, 0, 1)));
    design.turbine().getTower().getStations().get(1).setDiameter(null);
    var refusal = assertThrows(NotAssessedException.class, () -> air(design, STORM));
    assertTrue(refusal.getMessage().contains("diameter"), refusal.getMessage());
  }
}
