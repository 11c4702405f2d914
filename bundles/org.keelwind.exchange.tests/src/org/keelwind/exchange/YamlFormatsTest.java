package org.keelwind.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.keelwind.exchange.Imported.assertRefused;
import static org.keelwind.exchange.Imported.assertWithin;
import static org.keelwind.exchange.Imported.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Result;
import org.keelwind.model.Anchor;
import org.keelwind.model.Controller;
import org.keelwind.model.Rotor;
import org.keelwind.testing.Shared;

/** RAFT and windIO files. */
class YamlFormatsTest {
  private static final String V1 = "windio/IEA-15-240-RWT_VolturnUS-S.v1.yaml";
  private static final String V2 = "windio/IEA-15-240-RWT_VolturnUS-S.v2.yaml";
  private static final String BUOY =
      """
      site: {water_depth: 100}
      platform:
        members:
          - name: can
            rA: [5, 0, -10]
            rB: [5, 0, 2]
            heading: [90]
            shape: rect
            stations: [0, 12]
            d: [4, 2]
            t: 0.02
            rho_shell: 8000
            l_fill: 3
            rho_fill: 2000
      mooring:
        points:
          - {name: a, type: fixed, location: [300, 0, -100], anchor_type: pile}
          - {name: f, type: vessel, location: [0, 5, -5]}
        lines:
          - {name: l, endA: a, endB: f, type: c, length: 340}
        line_types:
          - {name: c, diameter: 0.05, mass_density: 20, stiffness: 1e8, breaking_load: 9e5}
        anchor_types:
          - {name: pile, max_lateral_load: 7e5, max_vertical_load: 2e5}
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("design.yaml"), text);
  }

  @Test
  void aBoxHasItsClosedFormMassAndItsStatedStrengths() throws Exception {
    Imported buoy = Imported.of(file(BUOY));
    Result result = buoy.run("hydrostatics");
    double inside = 3.96 * 1.96;
    assertWithin(
        1e-9, 8000 * 12 * (8 - inside) + 2000 * 3 * inside, value(result, "mass")[0], "mass");
    assertArrayEquals(new double[] {0, 5, -5}, value(result, "centreOfBuoyancy"), 1e-9);
    // RAFT lays the first side along x, and the heading turns it to y.
    assertArrayEquals(
        new double[] {2 * 64 / 12.0, 4 * 8 / 12.0}, value(result, "waterplaneInertia"), 1e-9);
    assertEquals(9e5, buoy.project().getLineTypes().get(0).getBreakingStrength());
    assertEquals(
        7e5, ((Anchor) buoy.unit().getMooring().getPoints().get(0)).getHorizontalCapacity());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "l_fill|l_fil|13|mistyped",
        "heading|headng|7|mistyped",
        "l_fill: 3|l_fill: 13|13|on the scale of the stations",
        "t: 0.02|t: thin|11|expected a number",
        "t: 0.02|d: 3|11|stands twice",
        "[5, 0, 2]|[5, 0]|6|entries",
        "[5, 0, 2]|[5, 0, 2|7|not valid YAML",
        "endB: f|endB: g|20|a point that the file defines",
        "site:|array:|1|unsupported feature"
      })
  void faultsHaveTheirLineAndReason(String sound, String faulty, int line, String reason)
      throws IOException {
    assertRefused(file(BUOY.replace(sound, faulty)), line, reason);
  }

  @Test
  void nestingAliasesAndMergesAreLimited() throws IOException {
    assertRefused(file("platform: " + "[".repeat(100_000)), 1, "nested deeper");
    assertRefused(file("platform: [&a [1]" + ", *a".repeat(3000) + "]"), 1, "aliases");
    assertRefused(file("mooring: &a {<<: *a}\nplatform: *a"), 1, "");
  }

  @Test
  void bothVersionsOfWindIoGiveOneDesign() throws Exception {
    Imported first = Imported.named(V1);
    Imported second = Imported.named(V2);
    for (String key : List.of("displacedVolume", "waterplaneArea")) {
      assertWithin(
          1e-4,
          value(first.run("hydrostatics"), key)[0],
          value(second.run("hydrostatics"), key)[0],
          key);
    }
    Rotor rotor = first.unit().getTurbine().getRotor();
    assertEquals(Math.toRadians(6), rotor.getTilt(), 1e-5);
    assertEquals(rotor.getCone(), second.unit().getTurbine().getRotor().getCone(), 1e-5);
    assertEquals(
        rotor.getSections().get(9).getFlapStiffness(),
        second.unit().getTurbine().getRotor().getSections().get(9).getFlapStiffness(),
        1e3);
    assertWithin(
        1e-3,
        value(first.run("mooring"), "force")[2],
        value(second.run("mooring"), "force")[2],
        "mooring");
    second.assertNoted("no nacelle mass");
    assertNull(second.unit().getTurbine().getNacelle().getMass());
  }

  @ParameterizedTest
  @CsvSource({"windio/nrel5mw-semi_oc4.yaml,oc4", "windio/nrel5mw-spar_oc3.yaml,spar"})
  void windIoHullsAreThoseOfTheDecks(String design, String deck) throws Exception {
    for (String key : List.of("displacedVolume", "waterplaneArea")) {

      assertWithin(
          0.005,
          value(Imported.named(deck).run("hydrostatics"), key)[0],
          value(Imported.named(design).run("hydrostatics"), key)[0],
          key);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {V1, V2, "raft/VolturnUS-S.yaml"})
  void everyFormatGivesTheRotorOfTheDeck(String design) throws Exception {
    Imported imported = Imported.named(design);
    Rotor rotor = imported.unit().getTurbine().getRotor();
    assertEquals(4, rotor.getStations().get(rotor.getStations().size() - 1).getPrebend(), 0.01);
    assertEquals(Math.toRadians(4), rotor.getCone(), 1e-5);
    assertEquals(12.1, rotor.getOverhang(), 0.1);
    // OpenFAST at 8 m/s, from the reference answers.
    Map<String, String> row =
        Shared.rows("reference/expected/rotor/iea15mw_steady_openfast.csv").get(2);
    Result result =
        imported.run(
            "rotor",
            "wind",
            row.get("wind_m_per_s"),
            "rpm",
            row.get("rotor_rpm"),
            "pitch",
            row.get("pitch_deg"));
    assertWithin(
        0.03,
        1e3 * Double.parseDouble(row.get("aero_thrust_kN")),
        value(result, "thrust")[0],
        "thrust");
    assertWithin(
        0.03,
        1e3 * Double.parseDouble(row.get("aero_power_kW")),
        value(result, "shaftPower")[0],
        "power");
  }

  @Test
  void windIoAndRoscoGiveTheSameGains() throws Exception {
    Controller rosco = Imported.named("volturnus").unit().getTurbine().getController();
    Controller windIo = Imported.named(V2).unit().getTurbine().getController();
    assertEquals(1.143, rosco.getProportionalGains().get(0), 1e-9);
    assertArrayEquals(
        rosco.getProportionalGains().toArray(), windIo.getProportionalGains().toArray(), 1e-3);
    assertArrayEquals(
        rosco.getIntegralGains().toArray(), windIo.getIntegralGains().toArray(), 1e-3);
  }

  /** Its pontoons are sized to give the deck's 20,206 m³ if the overlaps count twice. */
  @Test
  void theOverlapOfWindIosVolturnusIsReported() throws Exception {
    Imported.named(V2).assertNoted("10 % less than the sum");
  }

  @Test
  void aFillInMetresOnStationsFromZeroToOneIsTheOlderConvention() throws Exception {
    Imported older = Imported.of(file(BUOY.replace("[0, 12]", "[0, 1]")));
    assertEquals(0.25, older.unit().getFloater().getBallasts().get(0).getTo());
    older.assertNoted("in metres");
  }

  @Test
  void aNewerVersionIsRefused() throws IOException {
    assertRefused(file("name: x\nwindIO_version: '3.0'\ncomponents: {hub: {}}"), 2, "newer");
  }
}
