package org.keelwind.physics.hydro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadiationTest {
  /** The damping and the added mass of K(s) = c·s / (s² + 0.5·s + 0.8), in every freedom. */
  private static double[] exact(double w) {
    Complex k = new Complex(0, 4e5 * w).divide(new Complex(0.8 - w * w, 0.5 * w));
    return new double[] {k.getReal(), 1e6 + k.getImaginary() / w};
  }

  private static double[] diagonal(double value) {
    return IntStream.range(0, 36).mapToDouble(i -> i % 7 == 0 ? value : 0).toArray();
  }

  private static Radiation data(double dampingFactor) {
    double[] w = IntStream.rangeClosed(1, 200).mapToDouble(i -> 0.025 * i).toArray();
    return new Radiation(
        w,
        Arrays.stream(w).mapToObj(at -> diagonal(exact(at)[1])).toArray(double[][]::new),
        Arrays.stream(w)
            .mapToObj(at -> diagonal(dampingFactor * exact(at)[0]))
            .toArray(double[][]::new),
        diagonal(1e6));
  }

  @ParameterizedTest
  @CsvSource({"0.3,0.1", "0.9,0.005", "1.6,0.05"})
  void aForcedBodyFeelsItsAddedMassAndDamping(double w, double step) {
    RadiationModel model = RadiationFit.of(data(1)).model();
    var memory = new RadiationMemory(model, step);
    double[] velocity = new double[6];
    double[] load = new double[6];
    memory.begin(velocity);
    for (int n = 1; n * step < 200; n++) {
      double t = n * step;
      velocity[2] = Math.sin(w * t);
      memory.advance(velocity, load);
      if (t > 180) {
        double expected = -exact(w)[0] * velocity[2] - exact(w)[1] * w * Math.cos(w * t);
        assertEquals(expected, load[2] - model.mass()[14] * w * Math.cos(w * t), 5e3 * w);
      }
    }
  }

  @Test
  void dampingThatFeedsEnergyInFallsBackOnAPassiveModel() {
    RadiationFit fit = RadiationFit.of(data(-1));
    assertTrue(fit.smoothed());
    assertEquals(0, fit.activity(), 1e-9);
  }

  @Test
  void theFallbackKeepsTheDampingRoughly() {
    RadiationModel model = RadiationFit.smoothed(data(1));
    assertEquals(exact(0.9)[0], model.damping(0.9)[0], 0.2 * exact(0.9)[0]);
    assertEquals(exact(0.05)[1], model.addedMass(0.05)[0], 0.05 * exact(0.05)[1]);
  }
}
