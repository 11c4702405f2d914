package org.keelwind.physics.cyclones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.sea.GeoPoint;

class CycloneTest {
  private static final WindField FIELD = new WindField(101_000, 0.8);

  @Test
  void theGradientWindBalancesThePressureField() {
    var storm = new Holland(6000, 40e3, 1.5, Math.toRadians(30));
    double wind = storm.gradientWind(90e3, 0);
    double slope = (storm.pressure(90_001) - storm.pressure(89_999)) / 2;
    assertEquals(slope / Holland.AIR_DENSITY, wind * wind / 90e3 + 7.292e-5 * wind, 1e-9);
    assertEquals(6000 / Math.E, storm.pressure(40e3), 1e-9);
  }

  @Test
  void theFieldHasTheAnalysedWindAndRadius() {
    Holland storm =
        FIELD.of(
            new Fix(0, GeoPoint.ofDegrees(0, 0), 95_000, 45, List.of(new Fix.Isotach(25, 130e3))));
    assertEquals(45, 0.8 * storm.gradientWind(storm.radius(), 0), 1e-9);
    assertEquals(25, 0.8 * storm.gradientWind(130e3, 0), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void thePolewardSideOfAWestwardStormIsTheWorseEvenAcrossTheDateLine(double hemisphere) {
    List<Fix> track =
        List.of(
            new Fix(0, GeoPoint.ofDegrees(20 * hemisphere, -179), 95_000, 45, List.of()),
            new Fix(6 * 3600, GeoPoint.ofDegrees(20 * hemisphere, 179), 95_000, 45, List.of()));
    double poleward = FIELD.peakAt(GeoPoint.ofDegrees(20.3 * hemisphere, 180), track);
    double equatorward = FIELD.peakAt(GeoPoint.ofDegrees(19.7 * hemisphere, 180), track);
    assertTrue(poleward > 46 && equatorward < 44, poleward + " and " + equatorward);
    assertEquals(0, FIELD.peakAt(GeoPoint.ofDegrees(40, 100), track));
  }
}
