package org.keelwind.campaign.deck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.core.series.SeriesReader;
import org.keelwind.core.simulation.air.AirModels;
import org.keelwind.core.simulation.control.ControlModel;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.control.ControlSettings;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.physics.structure.BeamTable;
import org.keelwind.physics.structure.PolynomialModes;
import org.keelwind.physics.wind.Disc;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

class DeckTest {
  @TempDir Path folder;

  private static Design read(Path deck) throws InputException {
    return new Design(new ProjectSources(PlugIns.installed()).openOne(deck, new ExchangeNotes()));
  }

  private Design exported(Design design) throws InputException {
    new OpenFastExporter().write(design.project(), folder, new ExchangeNotes());
    return read(folder.resolve("run.fst"));
  }

  private static Design clean(String name) {
    Design design = Design.example(name);
    design.site().setMarineGrowthThickness(null);
    return design;
  }

  private static double[] figures(Design design) {
    return design.inRun(
        context -> {
          UnitModel unit = Farm.of(context).designs().get(0);
          MassProperties mass = unit.loading().total();
          LoadState water = unit.hull().buoyancy().at(Pose.REST);
          Wrench lines = unit.mooring(0).network().at(Pose.of(2, 1, 0, 0, 0, 0)).wrench();
          OperatingPoint below = unit.turbine().schedule().peakThrust();
          ControlSettings control = ControlModel.of(context, unit).settings();
          return new double[] {
            mass.mass(),
            mass.centre().z() + 100,
            mass.inertia().yy(),
            water.wrench().force().z(),
            water.stiffness().get(2, 2),
            water.stiffness().get(4, 4),
            lines.force().x(),
            lines.force().z(),
            below.loads().thrust(),
            below.electricalPower(),
            control.pitchGains().about(0.2).integral(),
            control.floating().noddingGain()
          };
        });
  }

  private void assertComesBack(Design design) throws InputException {
    double[] expected = figures(design);
    double[] found = figures(exported(design));
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], found[i], 0.005 * Math.abs(expected[i]), "figure " + i);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"volturnus", "oc4", "tlp"})
  void importGivesBackMassHydrostaticsLinesRotorAndGains(String name) throws InputException {
    assertComesBack(clean(name));
  }

  @Test
  void importedDeckComesBack() throws InputException {
    assertComesBack(
        read(
            Shared.path(
                "reference/iea15-volturnus/IEA-15-240-RWT-UMaineSemi/IEA-15-240-RWT-UMaineSemi.fst")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"volturnus", "oc4"})
  void tipNodeOfAeroDynStandsForNextToNoBlade(String name) throws Exception {
    new OpenFastExporter().write(Design.example(name).project(), folder, new ExchangeNotes());
    Path blade;
    try (Stream<Path> files = Files.walk(folder)) {
      blade =
          files.filter(file -> file.toString().contains("AeroDyn-blade")).findAny().orElseThrow();
    }
    double[] spans =
        Files.readAllLines(blade).stream()
            .map(line -> line.trim().split("\\s+", -1))
            .filter(cells -> cells.length == 10 && cells[0].matches("[0-9.]+"))
            .mapToDouble(cells -> Double.parseDouble(cells[0]))
            .toArray();
    int tip = spans.length - 1;
    assertTrue(IntStream.range(0, tip).allMatch(i -> spans[i] < spans[i + 1]));
    assertEquals(1, spans[tip - 1] / spans[tip], 0.002);
    assertEquals(1, spans[tip - 3] / spans[tip], 0.02);
  }

  @Test
  void windFileHoldsTheRunsOwnWind() {
    Design design = Design.example("tlp");
    design.run(
        "openfast-deck",
        "decks",
        folder.toString(),
        "duration",
        "5",
        "wind",
        "14",
        "turbulence",
        "0.15",
        "wind-heading",
        "30");
    double worst =
        design.inRun(
            context -> {
              UnitModel unit = Farm.of(context).designs().get(0);
              Disc disc = AirModels.disc(context, unit);
              double heading = Math.toRadians(30);
              Scenario calm = Scenario.calm(5);
              double[] point = {0, 0, disc.height() + 2 * disc.diameter() / 14};
              double[] own = new double[3];
              double[] filed = new double[3];
              double time = 10 * 600.0 / 4096;
              AirModels.wind(
                      calm.with(
                          new WindCase.Modelled(
                              14, heading, unit.site().normalShear(), 0, 14 * 0.15)),
                      disc)
                  .sample(time, point, own);
              AirModels.wind(
                      calm.with(
                          new WindCase.Recorded(folder.resolve("wind.bts").toString(), heading)),
                      disc)
                  .sample(time, point, filed);
              return IntStream.range(0, 3)
                  .mapToDouble(i -> Math.abs(own[i] - filed[i]))
                  .max()
                  .orElseThrow();
            });
    assertEquals(0, worst, 0.01);
  }

  @Test
  void refusesByNameAndWritesNothing() {
    Design design = Design.example("tlp");
    Outcome fault =
        design.outcome(
            "openfast-deck",
            "decks",
            folder.toString(),
            "duration",
            "5",
            "wind",
            "14",
            "event",
            "pitch-stuck@2");
    assertTrue(fault.obstacle().orElseThrow().getMessage().contains("'pitch-stuck'"));
    assertThrows(
        UsageException.class,
        () ->
            design.run(
                "openfast-deck",
                "decks",
                folder.toString(),
                "duration",
                "5",
                "wind",
                "14",
                "library",
                "a\"\nb"));
    assertFalse(Files.exists(folder.resolve("run.fst")));
  }

  @Test
  void clampedModeIsThatOfTheUniformCantilever() {
    double[] ones = {1, 1};
    var beam = new BeamTable(new double[] {0, 1}, ones, ones, ones, new double[2], 0);
    double[][] modes = PolynomialModes.clamped(beam, ones);
    double[] middle =
        Arrays.stream(modes)
            .mapToDouble(
                mode ->
                    IntStream.range(0, 5).mapToDouble(i -> mode[i] * Math.pow(0.5, i + 2)).sum())
            .toArray();
    assertArrayEquals(new double[] {0.3395, -0.7137}, middle, 2e-3);
  }

  @Test
  void openFastRunsTheDeckAndStaysAtKeelwindsRest() throws Exception {
    String program = System.getenv("KEELWIND_OPENFAST");
    assumeTrue(program != null, "KEELWIND_OPENFAST does not name an OpenFAST 4.1 to run");
    Design.example("tlp").run("openfast-deck", "decks", folder.toString(), "duration", "3");
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(program, "run.fst")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly();
    }
    assertEquals(0, process.exitValue(), Files.readString(log));
    List<Double> heaves = new ArrayList<>();
    SeriesReader.of(folder.resolve("run.outb"), TableSettings.NONE)
        .read(List.of("PtfmHeave"), done -> {}, (time, row) -> heaves.add(row[0]));
    assertEquals(61, heaves.size());
    assertEquals(Collections.min(heaves), Collections.max(heaves), 0.005);
  }
}
