package org.keelwind.physics.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PowerSpectrumTest {
  @Test
  void putsASinesVarianceAtItsFrequency() {
    double[] samples = new double[10_000];
    Arrays.setAll(samples, i -> 7 + 3 * Math.sin(2 * Math.PI * 0.37 * i * 0.1));
    PowerSpectrum spectrum = PowerSpectrum.of(samples, 0.1);
    double[] hertz = spectrum.frequencies();
    double variance = Arrays.stream(spectrum.densities()).sum() * hertz[0];
    double centre =
        IntStream.range(0, hertz.length).mapToDouble(k -> hertz[k] * spectrum.densities()[k]).sum()
            * hertz[0]
            / variance;
    assertEquals(4.5, variance, 0.01);
    assertEquals(0.37, centre, 1e-4);
  }
}
