package org.keelwind.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.model.DamageWaiver;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Series;
import org.keelwind.model.Traffic;
import org.keelwind.testing.Checkout;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

class ShipCollisionTest {
  private static final String PASSAGES =
      "distance,breadth,mass,speed\n900,32,6e+07,7\n1200,25,2.5e+07,6\n1500,40,1.2e+08,8\n"
          + "300,6,150000,4\n450,8,400000,5\n2500,9,600000,5\n";
  private static final String WORKED = "width 80 mass 3e7 sigma 500 alpha 0.6 observed-days 2";
  @TempDir Path folder;

  private static Design linking(Path file) {
    Design design = Design.bare();
    Traffic traffic = Design.named(KeelwindFactory.eINSTANCE.createTraffic(), "traffic");
    traffic.setPath(file.toAbsolutePath().toString());
    design.site().setTraffic(traffic);
    return design;
  }

  private Result run(String text, String options) throws IOException {
    return linking(Files.writeString(Files.createTempFile(folder, "t", ""), text))
        .run("collision", options.split(" "));
  }

  private static double value(Result result, String key) {
    return result.value(key).orElseThrow().number();
  }

  @Test
  void matchesTheWorkedCaseToSixDigits() throws IOException {
    Result result = run(PASSAGES, WORKED + " rupture-energy 2e7 fender-energy 1e6");
    assertEquals(25.7567, value(result, "approachFrequency"), 5e-5);
    assertEquals(0.00513913, value(result, "p1"), 5e-9);
    assertEquals(0.5, value(result, "p2"));
    assertEquals(0.00256957, value(result, "pt"), 5e-9);
    assertEquals(0.000774739, value(result, "ptStrict"), 5e-10);
  }

  @Test
  void theEnergyToPassIsTheLeastThatDoes() throws IOException {
    double needed = value(run(PASSAGES, WORKED + " rupture-energy 2e7"), "fenderEnergyToPass");
    assertTrue(
        value(run(PASSAGES, WORKED + " rupture-energy 2e7 fender-energy " + needed * 1.001), "pt")
            < 1e-4);
    assertTrue(
        value(run(PASSAGES, WORKED + " rupture-energy 2e7 fender-energy " + needed * 0.999), "pt")
            > 1e-4);
  }

  @Test
  void withoutRuptureEnergyEveryCollisionIsALoss() throws IOException {
    Result result = run(PASSAGES, WORKED + " fender-energy 1e12");
    assertEquals(1, value(result, "p2"));
    assertEquals(value(result, "p1"), value(result, "ptStrict"));
  }

  @Test
  void readsDanishRowsAcrossTheDateLine() throws IOException {
    Result result =
        run(
            """
        # Timestamp,Type of mobile,MMSI,Latitude,Longitude,SOG,Ship type,Width,Length,Draught
        01/02/2024 00:10:00,Class A,1,0.01,-179.98,102.3,Tanker,30,200,10
        01/02/2024 00:05:00,Class A,1,91,181,14,Undefined,,,
        01/02/2024 00:05:00,Base Station,2,0,180,,Undefined,,,
        01/02/2024 00:00:00,Class A,1,0.01,179.98,102.3,Undefined,,,
        """,
            "at 0,180 width 80");
    assertEquals(1, value(result, "vessels"));
    assertEquals(600.0 / 86_400, value(result, "observedDays"), 1e-12);
    List<Object> passage = result.tables().get(1).rows().get(0);
    assertEquals(1105.74, (double) passage.get(1), 0.02);
    assertEquals(1.25 * 1025 * 0.82 * 200 * 30 * 10, (double) passage.get(3), 1);
    assertEquals(0.04 * 111_319.5 / 600, (double) passage.get(4), 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ais-us/new-york-2020-06-30.csv; 40.6,-74.04; 295; of 8689",
        "ais-us/chesapeake-2020-06-04-to-06.csv; 36.95,-76; 84; 39822 of 39822",
        "ais-nmea/denmark-2010-06-11.nmea; 57.033167,11.741167; 1390; 3830 of 3853",
        "ais-nmea/norway-tagblock.nmea; 60.388837,5.299213; 146; 216 of 216"
      })
  void countsRealFiles(String name, String at, int vessels, String rows) {
    Result result = linking(Shared.path("data/" + name)).run("collision", "at", at, "width", "80");
    assertEquals(vessels, value(result, "vesselsLocated"));
    assertTrue(result.notes().toString().contains(rows), result.notes().toString());
  }

  @Test
  void decodesPositionAndSpeed() {
    Result result =
        linking(Shared.path("data/ais-nmea/denmark-2010-06-11.nmea"))
            .run("collision", "at", "57.033167,11.741167", "width", "80");
    List<Object> nearest = result.tables().get(1).rows().get(0);
    assertTrue(nearest.get(0).toString().startsWith("212990002"));
    assertEquals(0, (double) nearest.get(1), 0.1);
    assertEquals(19.4 * 1852 / 3600, (double) nearest.get(4), 0.05);
  }

  private static Design claiming() {
    Design design = Design.example("oc4");
    DamageWaiver claim = KeelwindFactory.eINSTANCE.createDamageWaiver();
    claim.eClass().getEAttributes().forEach(condition -> claim.eSet(condition, true));
    design.basis().setDamageWaiver(claim);
    return design;
  }

  @Test
  void theWaiverNeedsEveryCondition() {
    Design design = claiming();
    assertEquals(Verdict.PASS, design.worst("collision.waiver").verdict());
    design.basis().getDamageWaiver().setLeakMonitoring(null);
    assertEquals(Verdict.NOT_ASSESSED, design.worst("collision.waiver").verdict());
    design.basis().getDamageWaiver().setLeakMonitoring(false);
    assertEquals(Verdict.FAIL, design.worst("collision.waiver").verdict());
  }

  @Test
  void onlyAGrantedWaiverLiftsTheDamageRules() {
    Design design = claiming();
    Check waived = design.worst("damage.heel");
    assertEquals(Verdict.NOT_APPLICABLE, waived.verdict());
    assertTrue(waived.message().contains("waived by 15.5"));
    design.site().setTraffic(null);
    assertNotEquals(Verdict.NOT_APPLICABLE, design.worst("damage.heel").verdict());
  }

  @Test
  void theWaiverNeedsEnoughTraffic() {
    Design design = claiming();
    design.site().getTraffic().setObservedDays(365.0);
    assertEquals(Verdict.NOT_ASSESSED, design.worst("collision.waiver").verdict());
    design.site().setTraffic(null);
    assertEquals(Verdict.NOT_ASSESSED, design.worst("collision.waiver").verdict());
  }

  @Test
  void aHighRiskFailsOnlyADesignThatClaimsTheWaiver() {
    Design design = claiming();
    design.site().getTraffic().setTrackDeviation(1900.0);
    assertEquals(Verdict.FAIL, design.worst("collision.waiver").verdict());
    design.basis().setDamageWaiver(null);
    assertEquals(Verdict.WARNING, design.worst("collision").verdict());
  }

  @Test
  void boatForceFollowsTheSpringsOrElseTheDisplacement() {
    Design design = Design.example("oc4");
    design.floater().getCollision().setContactStiffnesses(Series.of(2e6, 2e6));
    double speed = 0.5 + Math.PI * 1.5 / 6;
    assertEquals(
        speed * Math.sqrt(1.25 * 1e5 * 1e6), value(design.run("boat-impact"), "impactForce"), 1e-3);
    design.floater().getCollision().setContactStiffnesses(null);
    design.floater().getCollision().setLandingStrength(3e5);
    assertEquals(250e3, value(design.run("boat-impact"), "impactForce"), 1e-6);
    assertEquals(Verdict.FAIL, design.worst("boat.landing").verdict());
  }

  @ParameterizedTest
  @ValueSource(strings = {"oc4", "tlp", "volturnus"})
  void theExamplesHoldWhatTheGeneratorMakes(String name) throws IOException {
    assertEquals(
        SyntheticTraffic.text().lines().toList(),
        Files.readAllLines(Checkout.path("examples/" + name + "/synthetic-traffic.csv")));
  }

  @Test
  void aShipWithoutAPositionIsStillInTheFile() throws IOException {
    Result result =
        run(
            "mmsi,time,lat,lon\n1,2024-01-01 00:00,0,0\n2,2024-01-01 00:01,91,181\n",
            "at 0,0 width 80 observed-days 1");
    assertEquals(2, value(result, "vessels"));
    assertEquals(1, value(result, "vesselsLocated"));
  }

  private Check observation(String text, String options) throws IOException {
    return run(text, options).checks().stream()
        .filter(check -> check.rule().equals(CollisionRules.OBSERVATION))
        .findFirst()
        .orElseThrow();
  }

  private void assertDoubted(String words, String text, String options) throws IOException {
    Check check = observation(text, options);
    assertEquals(Verdict.WARNING, check.verdict());
    assertTrue(check.message().contains(words), check.message());
  }

  @Test
  void trafficThatWasSpoiltInSavingCarriesNoWaiver() throws IOException {
    String clean = SyntheticTraffic.text();
    String options = "at 43,-69 width 80 sigma 500";
    assertEquals(Verdict.PASS, observation(clean, options).verdict());
    assertDoubted("fit no track", clean.replaceAll("T[\\d:]+Z", ""), options + " observed-days 30");
    assertDoubted("reported speeds", clean.replace("SOG", "SOG (km/h)"), options);
    assertDoubted(
        "tonnes",
        "distance,breadth,mass,speed\n900,32,60000,7\n",
        "width 80 sigma 500 observed-days 30");
  }

  @Test
  void aReceiverThatIsOffAtNightIsNoticed() throws IOException {
    var text = new StringBuilder("mmsi,time,lat,lon\n");
    for (int ship = 0; ship < 30 * 48; ship++) {
      long time = 1_700_000_000L + ship / 48 * 86_400L + ship % 48 * 600;
      text.append("%s,%s,0.01,-0.02\n%s,%s,0.01,0.02\n".formatted(ship, time, ship, time + 600));
    }
    assertDoubted("receiver off", text.toString(), "at 0,0 width 80 sigma 500");
  }

  @Test
  void aRowOfTotalsIsNoPassage() throws IOException {
    String listed =
        "ship,distance,breadth,mass (tons),speed,note\nTotal,900,32,60000,7,a\nTotal,900,32,60000,7,\n";
    Result result = run(listed, WORKED);
    assertEquals(1, value(result, "passages"));
    assertEquals(6e7, (double) result.tables().get(1).rows().get(0).get(3));
  }

  @Test
  void aServiceBoatsSeaNeedsHeightAndPeriod() {
    Design design = Design.example("oc4");
    design.basis().getServiceBoat().setPeakPeriod(null);
    assertEquals(Verdict.FAIL, design.worst("model.consistency").verdict());
  }

  /** The file crosses 75.8° W 6 times eastward and twice westward, all by these six ships. */
  @Test
  void eachCrossingOfTheChesapeakeGateIsOnePassage() {
    Result result =
        linking(Shared.path("data/ais-us/chesapeake-2020-06-04-to-06.csv"))
            .run("collision", "at", "36.87,-75.8", "width", "80", "radius", "7000");
    assertEquals(
        List.of("005", "009", "009", "011", "013", "017", "062", "062"),
        result.tables().get(1).rows().stream()
            .map(row -> row.get(0).toString().substring(6))
            .filter(ship -> !ship.equals("026")) // comes near, but does not cross
            .sorted()
            .toList());
  }
}
