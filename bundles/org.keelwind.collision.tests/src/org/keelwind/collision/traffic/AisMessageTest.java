package org.keelwind.collision.traffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.physics.collision.Vessel;

/** Sentences that circulate as examples, with the values that other decoders publish for them. */
class AisMessageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "15M67FC000G?ufbE`FepT@3n00Sa | 1 | 366053209 | 37.802118 | -122.341618 | 0",
        "25Cjtd0Oj;Jp7ilG7=UkKBoB0<06 | 2 | 356302000 | 40.392358 | -71.626143 | 13.9",
        "35NSH95001G?wopE`beasVk@0E5: | 3 | 367581220 | 37.8107 | -122.3343 | 0.1",
        "B52K>;h00Fc>jpUlNV@ikwpUoP06 | 18 | 338087471 | 40.6845 | -74.0721 | 0.1",
        "C5N3SRgPEnJGEBT>NhWAwwo862PaLELTBJ:V00000000S0D:R220 | 19 | 367059850 | 29.543695 | -88.810392 | 8.7",
        "KC5E2b@U19PFdLbMuc5=ROv62<7m | 27 | 206914217 | 4.84 | 137.023333 | 57",
        "K01;FQh?PbtE3P00 | 27 | 1234567 | -50.121667 | -13.368333 | 0"
      })
  void decodesPositions(
      String payload, int type, long mmsi, double latitude, double longitude, double knots) {
    var message = new AisMessage(payload);
    AisMessage.Position position = message.position().orElseThrow();
    assertTrue(message.isWhole());
    assertEquals(type, message.type());
    assertEquals(mmsi, message.mmsi());
    assertEquals(latitude, position.latitude(), 5e-5);
    assertEquals(longitude, position.longitude(), 5e-5);
    assertEquals(knots, position.speed() * 3600 / 1852, 1e-9);
  }

  private static Ship described(String payload) {
    var ship = new Ship("");
    new AisMessage(payload).describe(ship);
    return ship;
  }

  private static void assertSize(
      Ship ship, ShipKind kind, double length, double breadth, double draught) {
    Vessel vessel = ship.vessel();
    assertEquals(kind, ship.kind);
    assertEquals(breadth, vessel.breadth());
    assertEquals(
        1.25 * 1025 * kind.blockCoefficient * length * breadth * draught, vessel.mass(), 1e-3);
  }

  @Test
  void decodesType5() {
    Ship ship =
        described("55?MbV02;H;s<HtKR20EHE:0@T4@Dn2222222216L961O5Gf0NSQEp6ClRp888888888880");
    assertEquals("EVER DIADEM", ship.name);
    assertSize(ship, ShipKind.CARGO, 295, 32, 12.2);
  }

  @Test
  void decodesTheShipOfType19() {
    Ship ship = described("C5N3SRgPEnJGEBT>NhWAwwo862PaLELTBJ:V00000000S0D:R220");
    assertEquals("CAPT.J.RIMES", ship.name);
    assertSize(ship, ShipKind.CARGO, 26, 8, 8 * ShipKind.CARGO.draughtOverBreadth);
  }

  @Test
  void decodesBothPartsOfType24() {
    assertEquals("PROGUY", described("H42O55i18tMET00000000000000").name);
    assertSize(
        described("H3pro:4q3?=1B0000000000P7220"),
        ShipKind.WORK,
        11,
        4,
        4 * ShipKind.WORK.draughtOverBreadth);
  }
}
