package org.keelwind.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.exchange.Imported.assertWithin;
import static org.keelwind.exchange.Imported.value;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Result;
import org.keelwind.model.Ballast;
import org.keelwind.model.Floater;
import org.keelwind.model.MemberRole;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;

/** The OC4 deck, changed as other versions and careless hands would have it. */
class OpenFastTest {
  @TempDir Path folder;
  private Path deck;

  @BeforeEach
  void copyTheDeck() throws IOException {
    Path original = Imported.path("oc4");
    Path root = original.getParent().getParent();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file :
          files
              .filter(file -> file.toString().matches(".*(OC4Semi_|Baseline).*\\.(dat|fst|hst)"))
              .toList()) {
        Path copy = folder.resolve(root.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(file));
      }
    }
    deck = folder.resolve(root.relativize(original));
  }

  private Path part(String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).findFirst().orElseThrow();
    }
  }

  private void edit(String ending, String pattern, String replacement) throws IOException {
    String before = Files.readString(part(ending), StandardCharsets.ISO_8859_1);
    String after = before.replaceFirst(pattern, replacement);
    assertNotEquals(before, after, pattern);
    Files.writeString(part(ending), after, StandardCharsets.ISO_8859_1);
  }

  @Test
  void signsAndSidesAreTheModels() throws Exception {
    Turbine turbine = Imported.of(deck).unit().getTurbine();
    assertEquals(90, turbine.getHubHeight(), 1e-3);
    assertEquals(Math.toRadians(5), turbine.getRotor().getTilt(), 1e-12);
    assertEquals(Math.toRadians(2.5), turbine.getRotor().getCone(), 1e-12);
    assertEquals(5.0191, turbine.getRotor().getOverhang());
    assertEquals(6.5, turbine.getTower().getStations().get(0).getDiameter());
    assertEquals(97 * 0.006275604, turbine.getController().getProportionalGains().get(0), 1e-9);
  }

  @Test
  void theAirIsSimulatedAsTheDeckSwitchesIt() throws Exception {
    assertEquals(List.of(false, true, true, false, true, true, false, false), airOptions());
    assertEquals(
        6.0031, Imported.of(deck).unit().getTurbine().getAirfoils().get(7).getAttachedSlope());
    edit("_AeroDyn.dat", "True(\\s+TwrAero)", "False$1");
    edit("_AeroDyn.dat", "0(\\s+DBEMT_Mod)", "2$1");
    edit("_AeroDyn.dat", "3(\\s+UA_Mod)", "0$1");
    assertEquals(List.of(true, false, true, false, false, true, false, false), airOptions());
  }

  private List<Boolean> airOptions() throws InputException {
    var unit = Imported.of(deck).unit();
    var rotor = unit.getTurbine().getRotor();
    var tower = unit.getTurbine().getTower();
    assertEquals(1, tower.getDragCoefficient(), "the steady checks keep the tower's drag");
    return List.of(
        rotor.getDynamicInflow(),
        rotor.getDynamicStall(),
        rotor.getSkewedWake(),
        rotor.getDragInInduction(),
        tower.getSimulatedWindDrag(),
        tower.getPotentialFlow(),
        tower.getShadow(),
        unit.getFloater().getSimulatedWindDrag());
  }

  @Test
  void theHullIsItsMembersAndTheFillsAreBallast() throws Exception {
    Floater floater = Imported.of(deck).unit().getFloater();
    assertTrue(
        floater.getMembers().stream().allMatch(member -> member.getRole() == MemberRole.HULL));
    double fills = 3 * 1025 * Math.PI / 4 * (11.88 * 11.88 * 7.83 + 23.88 * 23.88 * 5.05);
    assertWithin(
        1e-3, fills, floater.getBallasts().stream().mapToDouble(Ballast::getMass).sum(), "fills");
    assertTrue(
        Files.exists(ProjectFiles.resolve(floater, floater.getCoefficients().getFiles() + ".hst")));
  }

  @Test
  void olderKeysIncludesAndFortranExponentsChangeNothing() throws Exception {
    Result clean = Imported.of(deck).run("hydrostatics");
    edit(".fst", ".*Gravity.*\\R", "");
    edit("Semi_ElastoDyn.dat", "(.*NumBl )", "9.80665 Gravity - moved here\n$1");
    edit("Semi_ElastoDyn.dat", ".*PtfmMass.*", "@\"platform mass.txt\"");
    Files.writeString(
        deck.resolveSibling("platform mass.txt"), "! a comment\n3.85218D+06 ptfmmass\n");
    edit("Semi_ElastoDyn.dat", "BldFile\\(1\\)", "BldFile1");
    edit("HydroDyn.dat", "NPropSetsCyl", "NPropSets");
    edit("HydroDyn.dat", "NCoefMembersCyl", "NCoefMembers");
    edit("HydroDyn.dat", "(?s)0 +AddF0.*?\\R(\\s*0\\s*?\\R){5}", "0 0 0 0 0 0 AddF0\n");
    assertArrayEquals(
        value(clean, "stiffness"), value(Imported.of(deck).run("hydrostatics"), "stiffness"));
  }

  @Test
  void theFillsWeightInAddCLinCountsOnce() throws Exception {
    edit(
        "HydroDyn.dat",
        "(AddCLin.*\\R.*\\R.*\\R).*\\R.*\\R",
        "$1 0 0 0 1451298897 0 0\n0 0 0 0 1451298897 0\n");
    Imported imported = Imported.of(deck);
    assertEquals(0, imported.unit().getFloater().getCoefficients().getExtraStiffness().get(28));
    imported.assertNoted("weight term");
  }

  @Test
  void thePlatformsWeightInTheHstCountsOnce() throws Exception {
    String withWeight = " " + (-37875.5 + 3852180 * 8.6588 / 1025);
    edit("marin_semi.hst", "-3.787550E\\+04", withWeight);
    edit("marin_semi.hst", "-3.787527E\\+04", withWeight);
    Imported imported = Imported.of(deck);
    assertWithin(
        0.01,
        -37875.5,
        imported.unit().getFloater().getCoefficients().getHydrostatics().get(28),
        "C55");
    imported.assertNoted("weight term");
  }

  @Test
  void theLengthScaleGivesTheHstItsDimensions() throws Exception {
    edit("HydroDyn.dat", "1( +WAMITULEN)", "2$1");
    Floater floater = Imported.of(deck).unit().getFloater();
    assertEquals(4 * 380.0615, floater.getCoefficients().getHydrostatics().get(14), 1e-6);
    assertEquals(16 * -37875.27, floater.getCoefficients().getHydrostatics().get(28), 1e-6);
    assertEquals(MemberRole.DRAG_ONLY, floater.getMembers().get(0).getRole());
    assertEquals(7, floater.getMasses().size());
  }

  @Test
  void anUnknownLibraryLeavesTheControllerUnset() throws Exception {
    edit("ServoDyn.dat", "DISCON_OC3Hywind", "company");
    Imported imported = Imported.of(deck);
    assertNull(imported.unit().getTurbine().getController());
    imported.assertNoted("no controller");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".fst|WtrDens |WtrDnes |mistyped",
        ".fst|0( +CompSub)|1$1|unsupported feature: substructures",
        "Semi_ElastoDyn.dat|NacMass|NacMas|mistyped",
        "Semi_ElastoDyn.dat|3852180|-3852180|mass",
        "Semi_ElastoDyn.dat|1\\.9( +NacCMxn)|1,9$1|decimal point",
        "HydroDyn.dat|PropThck|PropThk|no column",
        "HydroDyn.dat|25( +NMembers)|24$1|more rows",
        "HydroDyn.dat|marin_semi|absent|does not exist",
        "Tower.dat|11( +NTwInpSt)|12$1|expected a number"
      })
  void faultsNameTheirFile(String ending, String sound, String faulty, String reason)
      throws IOException {
    edit(ending, sound, faulty);
    InputException fault = assertThrows(InputException.class, () -> Imported.of(deck));
    assertTrue(fault.reason().contains(reason) && fault.line() > 0, fault.getMessage());
    assertEquals(part(ending), fault.file());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".fst",
        "Semi_ElastoDyn.dat",
        "Tower.dat",
        "5MW_Blade.dat",
        "AeroDyn.dat",
        "AeroDyn_blade.dat",
        "DU21_A17.dat",
        "HydroDyn.dat",
        "marin_semi.hst",
        "ServoDyn.dat",
        "SeaState.dat",
        "MoorDyn.dat"
      })
  void aPartCutShortIsRefused(String ending) throws IOException {
    Path part = part(ending);
    byte[] whole = Files.readAllBytes(part);
    for (double share : new double[] {0.03, 0.3, 0.5, 0.7}) {
      Files.write(part, Arrays.copyOf(whole, (int) (share * whole.length)));
      assertEquals(
          part, assertThrows(InputException.class, () -> Imported.of(deck), "at " + share).file());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Semi_ElastoDyn.dat", "AeroDyn.dat", "HydroDyn.dat"})
  void aPartAloneAsksForTheDeck(String ending) throws IOException {
    Imported.assertRefused(part(ending), 1, ".fst");
  }
}
