package org.keelwind.core.simulation.water;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Farm;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Fidelity;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.model.Compartment;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Member;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.hydro.WaterLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.waves.Wave;
import org.keelwind.testing.designs.Design;

/** A column of 10 m diameter and 20 m draught, in water of 1000 kg/m³ under 10 m/s². */
class WaterModelsTest {
  private static final double AREA = Math.PI * 25;
  private static final String HEADER = "omega_rad_per_s,amplitude_m,phase_rad\n";

  private final Design design = Design.bare();
  private final Member column = design.cylinder("column", 10, -20, 12);
  private final Motion motion = new Motion();
  @TempDir Path folder;

  private WaterLoad water(Scenario scenario) throws InputException {
    return UnreadableFile.unwrapping(
        () ->
            design.inRun(
                context ->
                    UnreadableFile.wrapping(
                        () -> WaterModels.of(context, Farm.chosen(context), scenario))));
  }

  private Scenario waves(String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("waves.csv"), HEADER + rows);
    return Scenario.calm(100)
        .with(new SeaCase(List.of(), file.toString(), SeaCase.Current.NONE, 0));
  }

  private static Scenario irregular(double heading) {
    var system = new SeaCase.Waves(5, 7, 0, heading, 0);
    return Scenario.calm(100).with(new SeaCase(List.of(system), "", SeaCase.Current.NONE, 0));
  }

  private double[] at(WaterLoad water, double time) {
    double[] load = new double[6];
    motion.time = time;
    water.advance(motion, load);
    return load;
  }

  private static double channel(WaterLoad water, String name) {
    List<String> names = water.channels().stream().map(Channel::name).toList();
    double[] row = new double[names.size()];
    water.read(row, 0);
    return row[names.indexOf(name)];
  }

  /** Synthetic files at heading 0, whose transfer functions are linear in both frequencies. */
  private void giveCoefficients() throws IOException {
    var first = new StringBuilder();
    var third = new StringBuilder();
    var difference = new StringBuilder("A title\n");
    var sum = new StringBuilder();
    for (int p = 1; p <= 6; p++) {
      double period = 2 * Math.PI / (0.25 * p);
      first.append(period + " 1 1 1.0D+03 0\n");
      third.append(period + " 0 1 0 0 0 50\n");
      for (int q = 1; q <= p; q++) {
        String key = period + " " + 2 * Math.PI / (0.25 * q) + " 0 0 1 0 0 ";
        difference.append(key + 0.25 * (p + q) + " " + 0.75 * (p - q) + "\n");
        sum.append(key + "2 " + 0.25 * (p + q) + "\n");
      }
    }
    Files.writeString(folder.resolve("hull.1"), first);
    Files.writeString(folder.resolve("hull.3"), third);
    Files.writeString(folder.resolve("hull.12d"), difference);
    Files.writeString(folder.resolve("hull.12s"), sum);
    PotentialFlow flow = KeelwindFactory.eINSTANCE.createPotentialFlow();
    flow.setFiles(folder.resolve("hull").toString());
    design.floater().setCoefficients(flow);
  }

  @Test
  void secondOrderLoadsAreTheDoubleSum() throws Exception {
    giveCoefficients();
    double[][] waves = {{0.61, 1.5, 0.3}, {0.93, 0.8, -2}};
    WaterLoad water = water(waves("0.61,1.5,0.3\n0.93,0.8,-2\n"));
    for (double t = 0; t < 300; t += 7.3) {
      double expected = 0;
      for (double[] m : waves) {
        for (double[] n : waves) {
          double slow = (m[0] - n[0]) * t + m[2] - n[2];
          double fast = (m[0] + n[0]) * t + m[2] + n[2];
          double both = m[0] + n[0];
          expected +=
              1e4
                  * m[1]
                  * n[1]
                  * (both * Math.cos(slow)
                      - 3 * (m[0] - n[0]) * Math.sin(slow)
                      + 2 * Math.cos(fast)
                      - both * Math.sin(fast));
        }
      }
      at(water, t);
      assertEquals(expected, channel(water, "B1WvsF2xi"), 150);
    }
    assertEquals(
        1e4 * (2.25 * 1.22 + 0.64 * 1.86), water.mean().at(Pose.REST).wrench().force().x(), 0.1);
  }

  @Test
  void slowDriftFromTheWaterlineAveragesToTheMean() throws Exception {
    WaterLoad water = water(irregular(Math.PI / 2));
    double sum = 0;
    for (int t = 0; t < 7200; t++) {
      at(water, t);
      sum += channel(water, "B1WvsF2yi");
    }
    double mean = water.mean().at(Pose.REST).wrench().force().y();
    assertTrue(mean > 1e4);
    assertEquals(mean, sum / 7200, 0.03 * mean);
  }

  @Test
  void aHeadingThatNoSymmetryGivesIsRefused() throws Exception {
    giveCoefficients();
    WaterLoad round = water(irregular(1));
    at(round, 0);
    assertEquals(Math.tan(1), channel(round, "B1WvsF1yi") / channel(round, "B1WvsF1xi"), 1e-4);
    design.box("plate", 30, 20, -20, -19);
    String message =
        assertThrows(NotAssessedException.class, () -> water(irregular(1))).getMessage();
    assertTrue(message.contains("heading of 57°"), message);
  }

  @ParameterizedTest
  @CsvSource({
    "3,12 0 1 0 0 x 5,7,is 'x'",
    "3,12 0 1 0 0,7,has 5 values",
    "1,12 7 1 5 5,7,mode is 7",
    "12d,3 3 0 0 1 0 0 1 0,0,cut short",
    "3,9 10 1 0 0 1 1,0,same periods"
  })
  void aFaultyFileIsNamedWithItsLine(String ending, String row, int line, String reason)
      throws Exception {
    giveCoefficients();
    Path file = folder.resolve("hull." + ending);
    Files.writeString(file, Files.readString(file) + row);
    InputException fault = assertThrows(InputException.class, () -> water(irregular(0)));
    assertEquals(file, fault.file());
    assertEquals(line, fault.line());
    assertTrue(fault.getMessage().contains(reason), fault.getMessage());
  }

  @Test
  void componentsAreReadAsSpreadsheetsSaveThem() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("saved.csv"),
            "\ufeffMy sea\r\nPhase (deg);Omega (rad/s);Amplitude (cm)\r\n\r\n180;0,5;150\r\n");
    assertEquals(List.of(new Wave(0.5, 1.5, Math.PI, 0, 0)), WaveComponents.read(file));
    assertEquals(
        3, assertThrows(InputException.class, () -> water(waves("1,1,0\n-1,1,0\n"))).line());
  }

  @Test
  void theStepDoesNotChangeTheWaves() throws Exception {
    WaterLoad coarse = water(irregular(0));
    WaterLoad fine = water(irregular(0));
    for (int n = 0; n < 1200; n++) {
      double[] load = at(fine, n * 0.125);
      if (n % 2 == 0) {
        assertArrayEquals(load, at(coarse, n * 0.125), 1e-3);
      }
    }
  }

  @Test
  void aDriftingFloaterMeetsTheWavesLessOften() throws Exception {
    WaterLoad water = water(waves("1,1,0\n"));
    int crossings = 0;
    double before = 0;
    for (double t = 0; t < 1600; t += 0.25) {
      motion.position[0] = 2 * t;
      at(water, t);
      double now = channel(water, "Wave1Elev");
      assertTrue(t == 0 || Math.abs(now - before) < 0.26, "a jump at " + t);
      crossings += t > 600 && before * now < 0 ? 1 : 0;
      before = now;
    }
    assertEquals(1000 * (1 - 0.1 * 2) / Math.PI, crossings, 1.5);
  }

  @Test
  void wavesAtTheHullLagByItsOffset() throws Exception {
    giveCoefficients();
    design.floater().getCoefficients().setWavesAtHull(true);
    WaterLoad water = water(waves("0.7,1,0\n"));
    for (double t = 0; t < 300; t += 0.7) {
      motion.position[0] = 20 * Math.sin(0.1 * t);
      at(water, t);
      double expected = -5e5 * Math.sin(0.7 * t - 0.049 * motion.position[0]);
      assertEquals(expected, channel(water, "B1WvsF1xi"), 1e3);
      assertEquals(Math.cos(0.7 * t), channel(water, "Wave1Elev"), 1e-3);
    }
  }

  @Test
  void aYawedFloaterMeetsTheWavesAtItsNewHeading() throws Exception {
    design.floater().getMembers().clear();
    Member box = design.box("barge", 60, 20, -5, 5);
    Scenario scenario = waves("0.7,1,0\n");
    WaterLoad turning = water(scenario);
    box.getStations().get(0).setWidth(20.0);
    box.getStations().get(0).setHeight(60.0);
    WaterLoad beamOn = water(scenario);
    double[][] loads = new double[2][];
    double[][] masses = new double[2][36];
    for (int t = 0; t <= 600; t++) {
      motion.place(Pose.of(0, 0, 0, 0, 0, Math.min(1.6, t * 0.01)));
      at(turning, t);
    }
    motion.place(Pose.of(0, 0, 0, 0, 0, Math.PI / 2));
    loads[0] = at(turning, 601);
    turning.addMass(masses[0]);
    motion.place(Pose.REST);
    loads[1] = at(beamOn, 601);
    beamOn.addMass(masses[1]);
    assertArrayEquals(loads[1], loads[0], 1e-3 * Math.abs(loads[1][4]));
    assertArrayEquals(masses[1], masses[0], 10);
  }

  @Test
  void dragActsOnTheVelocityThroughTheCurrent() throws Exception {
    column.setDragCoefficient(0.8);
    WaterLoad water =
        water(
            Scenario.calm(1).with(new SeaCase(List.of(), "", new SeaCase.Current(2, 0, 0, 0), 0)));
    double expected = 500 * 0.8 * 10 * 4 * 200 * 7 / 9 * (1 - Math.pow(0.9, 9.0 / 7));
    assertEquals(expected, water.mean().at(Pose.REST).wrench().force().x(), 1e-3 * expected);
    motion.velocity[0] = 2;
    assertEquals(0, at(water, 0)[0], 1e-3 * expected);
  }

  @Test
  void aPontoonHasItsOwnCoefficientsEachWay() throws Exception {
    design.floater().getMembers().clear();
    Member pontoon = design.box("pontoon", 10, 5, -20, -20);
    pontoon.setEndX(40.0);
    pontoon.setDragCoefficient(1.0);
    pontoon.setHeightDragCoefficient(3.0);
    pontoon.setHeightAddedMassCoefficient(2.0);
    WaterLoad water = water(Scenario.calm(1));
    motion.velocity[1] = 1;
    motion.velocity[2] = -1;
    double[] load = at(water, 0);
    double[] mass = new double[36];
    water.addMass(mass);
    assertEquals(-500 * 5 * 40, load[1], 1);
    assertEquals(2e7 + 500 * 3 * 10 * 40, load[2], 1);
    assertEquals(2 * 2e6, mass[14], 1);
    // A 2 : 1 rectangle that moves edgewise carries 1.70 circles of its thickness.
    assertEquals(1.70e3 * Math.PI * 2.5 * 2.5 * 40, mass[7], 1e4);
  }

  @Test
  void dragUpToTheSurfaceGivesViscousDrift() throws Exception {
    WaterLoad water =
        water(waves("0.6283185307,2,0\n").with(new Fidelity(0.05, true, true, false, true)));
    double sum = 0;
    for (int n = 0; n < 200; n++) {
      sum += at(water, n * 0.05)[0];
    }
    double expected = 2 / (3 * Math.PI) * 1000 * 10 * 8 * Math.pow(0.2 * Math.PI, 2);
    assertEquals(expected, sum / 200, 0.06 * expected);
  }

  @Test
  void theAirGapIsTheLeastClearanceOverTheCrest() throws Exception {
    design.basis().setAccessPlatformHeight(9.0);
    WaterLoad water = water(waves("0.5,3,0\n"));
    motion.position[2] = -1;
    at(water, 0);
    assertEquals(9 - 1 - 1.2 * 3, channel(water, "AirGap"), 1e-3);
    assertEquals(1 + 1.2 * 3, channel(water, "Upwell"), 1e-3);
  }

  @Test
  void aBreachedCompartmentFillsInTorricellisTime() throws Exception {
    Compartment room = Design.named(KeelwindFactory.eINSTANCE.createCompartment(), "room");
    room.setMember(column);
    room.setFrom(0.0);
    room.setTo(0.25);
    room.setPermeability(0.9);
    design.floater().getCompartments().add(room);
    double lost = 0.9 * 8 * AREA;
    double filling = 2 * 8 * AREA / (0.6 * 20);
    WaterLoad later = water(Scenario.calm(1).withEvents(List.of(new Event.Flooding(10, "room"))));
    double[] mass = new double[36];
    assertEquals(2e5 * AREA, at(later, 10)[2], 1);
    later.addMass(mass);
    double intact = mass[14];
    assertEquals(2e5 * AREA - 0.75e4 * lost, at(later, 10 + filling / 2)[2], 1);
    at(later, 10 + filling);
    later.addMass(mass);
    assertEquals(1000 * lost, mass[14] - 2 * intact, 1);
    assertEquals(2e5 * AREA, later.mean().at(Pose.REST).wrench().force().z(), 1);
    WaterLoad before = water(Scenario.calm(1).withEvents(List.of(new Event.Flooding(0, "room"))));
    double[] settled = new double[6];
    before.settle(motion, settled);
    assertEquals(2e5 * AREA - 1e4 * lost, settled[2], 1);
    assertArrayEquals(settled, before.mean().at(Pose.REST).wrench().toArray(), 1);
  }
}
