package org.keelwind.physics.waves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.sea.Water;

class WavesTest {
  private static final Water WATER = new Water(60, 9.81);

  private static Sea sea(Jonswap spectrum) {
    return new Sea(spectrum.waves(new SplittableRandom(7)), WATER);
  }

  /** At intervals of 0.25 s, over three hours. */
  private static double[] series(Sea sea, Transfer transfer) {
    var synthesis = new Synthesis(sea);
    int used = Synthesis.SAMPLES - 4;
    double[] series = new double[85 * used];
    double[] block = new double[Synthesis.SAMPLES];
    for (int b = 0; b < 85; b++) {
      synthesis.begin(b * synthesis.span(), Vec3.ZERO, Vec3.ZERO);
      synthesis.render(transfer, block, new double[Synthesis.SAMPLES]);
      System.arraycopy(block, 1, series, b * used, used);
    }
    return series;
  }

  private static double covariance(double[] one, double[] other, int lag) {
    return IntStream.range(lag, one.length)
        .mapToDouble(i -> one[i] * other[i - lag])
        .average()
        .orElseThrow();
  }

  @Test
  void theTransformIsTheSumOfCosinesAsSeenFromAMovingPlace() {
    Sea sea = sea(new Jonswap(6, 10, 0, 0.4, 2));
    var synthesis = new Synthesis(sea);
    var place = new Vec3(300, -120, 0);
    var velocity = new Vec3(1.5, 0.5, 0);
    synthesis.begin(35_000, place, velocity);
    double[] signal = new double[Synthesis.SAMPLES];
    synthesis.render(sea.elevation(Vec3.X.times(20)), signal, new double[Synthesis.SAMPLES]);
    for (int n = 0; n < signal.length; n += 73) {
      double after = (n - 1) * synthesis.interval();
      Vec3 at = place.plus(velocity.times(after)).plus(Vec3.X.times(20));
      double sum = 0;
      for (Wave wave : sea.waves()) {
        double lag = WATER.waveNumber(wave.frequency()) * Vec3.heading(wave.heading()).dot(at);
        sum +=
            wave.amplitude() * Math.cos(wave.frequency() * (35_000 + after) + wave.phase() - lag);
      }
      assertEquals(sum, signal[n], 3e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3.3})
  void theElevationReturnsItsSpectrum(double peakedness) {
    var spectrum = new Jonswap(6, 10, peakedness, 0, 0);
    Sea sea = sea(spectrum);
    double[] elevation = series(sea, sea.elevation(Vec3.ZERO));
    assertEquals(6, 4 * Math.sqrt(covariance(elevation, elevation, 0)), 0.1);
    // The autocovariance is the spectrum's cosine transform.
    for (int lag = 0; lag < 160; lag += 7) {
      double expected = 0;
      for (double w = 0.2; w < 3; w += 0.002) {
        expected += spectrum.density(w) * Math.cos(w * lag / 4) * 0.002;
      }
      assertEquals(expected, covariance(elevation, elevation, lag), 0.03 * 2.25, "lag " + lag);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 10})
  void theVelocitiesReturnTheSpreading(double exponent) {
    Sea sea = sea(new Jonswap(4, 9, 0, 0, exponent));
    List<Transfer> velocity = sea.velocity(new Vec3(0, 0, -3));
    double[] along = series(sea, velocity.get(0));
    double[] across = series(sea, velocity.get(1));
    double total = covariance(along, along, 0) + covariance(across, across, 0);
    assertEquals(1 / (exponent + 2), covariance(across, across, 0) / total, 0.012);
    assertEquals(0, covariance(along, across, 0) / total, 0.02);
  }

  @Test
  void theSeaDoesNotRepeatInTenHours() {
    List<Wave> waves = sea(new Jonswap(6, 10, 3.3, 0, 0)).waves();
    for (double lag = 300; lag < 36_000; lag += 37) {
      double real = 0;
      double imaginary = 0;
      for (Wave wave : waves) {
        real += wave.amplitude() * wave.amplitude() / 2 * Math.cos(wave.frequency() * lag);
        imaginary += wave.amplitude() * wave.amplitude() / 2 * Math.sin(wave.frequency() * lag);
      }
      assertTrue(Math.hypot(real, imaginary) < 0.25 * 2.25, "lag " + lag);
    }
  }

  @Test
  void velocitiesAreAirysInFiniteDepth() {
    var sea = new Sea(List.of(new Wave(0.4, 1, 0, 0, 0)), WATER);
    double k = WATER.waveNumber(0.4);
    List<Transfer> velocity = sea.velocity(new Vec3(0, 0, -20));
    assertEquals(0.4 * Math.cosh(k * 40) / Math.sinh(k * 60), velocity.get(0).real()[0], 1e-6);
    assertEquals(0.4 * Math.sinh(k * 40) / Math.sinh(k * 60), velocity.get(2).imaginary()[0], 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 0, -8, -30, -99, -100})
  void theCurrentFollowsBothProfiles(double z) {
    double[] velocity = new double[3];
    new Current(1.5, 0, 0.4, Math.PI / 2, 100).velocityAt(z, velocity);
    double below = Math.min(z, 0);
    double[] expected = {
      1.5 * Math.pow(1 + below / 100, 1.0 / 7), 0.4 * Math.max(0, 1 + below / 20), 0
    };
    assertArrayEquals(expected, velocity, 1e-4);
  }
}
