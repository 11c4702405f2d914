package org.keelwind.physics.spreading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.sea.Water;

class SpreadingTest {
  private static final double G = 9.81;

  @ParameterizedTest
  @ValueSource(doubles = {2, 7.5})
  void theSpreadingFunctionHasUnitAreaAndItsStatedWidth(double exponent) {
    var spreading = new CosineSpreading(exponent);
    double area = 0;
    double variance = 0;
    for (double angle = -Math.PI; angle < Math.PI; angle += 1e-3) {
      area += spreading.density(angle) * 1e-3;
      variance += angle * angle * spreading.density(angle) * 1e-3;
    }
    assertEquals(1, area, 1e-6);
    assertEquals(exponent, CosineSpreading.withDeviation(Math.sqrt(variance)).exponent(), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {15, 60, 300})
  void theKernelsGiveStokessHarmonicAndTheSetDownUnderAGroup(double depth) {
    var bound = new BoundWaves(new Water(depth, G));
    BoundWaves.Free wave = bound.free(0.6);
    double k = wave.number();
    double kd = k * depth;
    double stokes = k / 4 * Math.cosh(kd) * (2 + Math.cosh(2 * kd)) / Math.pow(Math.sinh(kd), 3);
    assertEquals(stokes, bound.sum(wave, wave, 1) / 2, 1e-10);
    assertEquals(stokes, bound.water().secondHarmonic(0.6), 1e-10);
    double n = 0.5 + kd / Math.sinh(2 * kd);
    double setDown =
        -G * (2 * n - 0.5) / (G * depth - Math.pow(n * 0.6 / k, 2)); // radiation stress
    assertEquals(1, bound.difference(bound.free(0.6001), bound.free(0.5999), 1) / setDown, 1e-3);
  }

  /** Each component has a direction of its own, and each pair its own bound waves. */
  private static double[] sea(Water water, double deviation) {
    int size = 16_384;
    double step = 2 * Math.PI / (size * 0.5);
    var random = new SplittableRandom(9);
    var bound = new BoundWaves(water);
    List<BoundWaves.Free> waves =
        IntStream.range(0, 2200).mapToObj(n -> bound.free((n + 1) * step)).toList();
    double[] amplitude =
        waves.stream()
            .mapToDouble(
                w ->
                    Math.sqrt(
                        2
                            * step
                            * 1.4
                            * Math.pow(w.frequency(), -5)
                            * Math.exp(-1.25 * Math.pow(0.6 / w.frequency(), 4))))
            .toArray();
    double[] phase = random.doubles(waves.size(), 0, 2 * Math.PI).toArray();
    double[] direction =
        DoubleStream.generate(() -> deviation * random.nextGaussian())
            .limit(waves.size())
            .toArray();
    var sum = new Fourier(new double[size / 2], new double[size / 2], step);
    for (int i = 400; i < waves.size(); i++) {
      add(sum, i + 1, amplitude[i], phase[i]);
      for (int j = 400; j < i; j++) {
        double cosine = Math.cos(direction[i] - direction[j]);
        double both = amplitude[i] * amplitude[j];
        add(
            sum,
            i - j,
            both * bound.difference(waves.get(i), waves.get(j), cosine),
            phase[i] - phase[j]);
        add(
            sum,
            i + j + 2,
            both * bound.sum(waves.get(i), waves.get(j), cosine),
            phase[i] + phase[j]);
      }
    }
    return sum.analyticAbove(0)[0];
  }

  private static void add(Fourier sum, int index, double amplitude, double phase) {
    sum.real()[index] += amplitude * Math.cos(phase);
    sum.imaginary()[index] += amplitude * Math.sin(phase);
  }

  @ParameterizedTest
  @CsvSource({"70, 0", "70, 15", "70, 30", "200, 20"})
  void theSpreadingOfASeededSeaIsRecovered(double depth, double degrees) {
    var water = new Water(depth, G);
    LongWaveMethod method = LongWaveMethod.of(sea(water, Math.toRadians(degrees)), 0.5, water);
    assertEquals(2 * Math.PI / 0.6, method.peakPeriod(), 0.6);
    assertEquals(degrees, Math.toDegrees(method.deviation()), 3);
  }

  @Test
  void aFlatRecordGivesNoEstimate() {
    assertThrows(
        NoSolutionException.class,
        () -> LongWaveMethod.of(new double[5000], 0.5, new Water(70, G)));
  }
}
