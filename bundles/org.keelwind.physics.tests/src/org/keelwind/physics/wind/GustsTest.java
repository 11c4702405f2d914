package org.keelwind.physics.wind;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.keelwind.physics.rigid.Vec3;

/** Category A on a rotor of 80 m at 80 m. Gusts start at 20 s. */
class GustsTest {
  private static final Disc DISC = new Disc(0, 0, 80, 80);

  private static Gusts gusts(double speed, int sign) {
    return new Gusts(DISC, new Profile(speed, 0, 0.2, 0), 20, sign, 0.16 * (0.75 * speed + 5.6));
  }

  private static Vec3 at(WindField wind, double time, double y, double z) {
    double[] velocity = new double[3];
    wind.sample(time, new double[] {0, y, z}, velocity);
    return new Vec3(velocity[0], velocity[1], velocity[2]);
  }

  private static double direction(WindField wind, double time) {
    Vec3 hub = at(wind, time, 0, 80);
    return Math.toDegrees(Math.atan2(hub.y(), hub.x()));
  }

  @Test
  void aProfileHasHeadingShearAndInclinationAndEndsAtTheWater() {
    WindField wind = UniformWind.of(DISC, new Profile(10, 2, 0.14, 0.1));
    for (double z : new double[] {0.3, 4.1, 33.33, 80, 700}) {
      Vec3 flow = Vec3.heading(2).times(Math.cos(0.1)).plus(Vec3.Z.times(Math.sin(0.1)));
      Vec3 expected = flow.times(10 * Math.pow(z / 80, 0.14));
      assertArrayEquals(expected.toArray(), at(wind, 5, 30, z).toArray(), 1e-3);
    }
    assertEquals(0, at(wind, 5, 0, -1).length());
  }

  @Test
  void theOperatingGustDipsPeaksAndIsCappedByTheOneYearGust() {
    WindField wind = gusts(25, 1).operating(56);
    double size = 3.3 * 3.896 / (1 + 8.0 / 42);
    assertEquals(25, at(wind, 19, 0, 80).x(), 1e-9);
    assertEquals(25 - 0.37 * size / 2, at(wind, 21.75, 0, 80).x(), 1e-9);
    assertEquals(25 * Math.pow(0.5, 0.2) + 0.74 * size, at(wind, 25.25, 0, 40).x(), 1e-9);
    assertEquals(25, at(wind, 40, 0, 80).x(), 1e-9);
    assertEquals(25 + 0.74 * 1.35 * 2, at(gusts(25, 1).operating(27), 25.25, 0, 80).x(), 1e-9);
    assertThrows(IllegalArgumentException.class, () -> gusts(25, 1).operating(0));
  }

  @Test
  void theDirectionChangesAndIsHeld() {
    WindField wind = gusts(12, -1).directionChange();
    assertEquals(-37.15 / 2, direction(wind, 23), 0.01);
    assertEquals(-37.15, direction(wind, 500), 0.01);
    assertEquals(0, direction(wind.steady(), 500));
  }

  @Test
  void theCoherentGustRisesAsItTurns() {
    WindField wind = gusts(12, 1).coherent();
    assertEquals(19.5, at(wind, 25, 0, 80).length(), 1e-9);
    assertEquals(27, at(wind, 31, 0, 80).length(), 1e-9);
    assertEquals(60, direction(wind, 31), 1e-9);
    assertEquals(180, direction(gusts(3, 1).coherent(), 31), 1e-9);
  }

  @Test
  void theShearsAddAtOneTipWhatTheyTakeAtTheOther() {
    WindField upwards = gusts(25, 1).verticalShear();
    assertEquals(25 * Math.pow(1.5, 0.2) + 8.36, at(upwards, 26, 0, 120).x(), 0.01);
    assertEquals(25 * Math.pow(0.5, 0.2) - 8.36, at(upwards, 26, 0, 40).x(), 0.01);
    WindField sideways = gusts(25, -1).horizontalShear();
    assertEquals(25 - 8.36, at(sideways, 26, 40, 80).x(), 0.01);
    assertEquals(25, at(sideways, 33, 40, 80).x(), 1e-9);
  }
}
