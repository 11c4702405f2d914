package org.keelwind.physics.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.distribution.continuous.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.physics.rigid.NoSolutionException;

class WeibullTest {
  private static Sample draw(double scale, double shape, double location) {
    var law = new WeibullDistribution(shape, scale);
    return Sample.of(
        new SplittableRandom(7)
            .doubles(50_000)
            .map(p -> Math.rint(100 * (location + law.inverseCumulativeProbability(p))) / 100)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"10, 2", "1.5, 1.2", "7, 3.5"})
  void twoParametersAreRecovered(double scale, double shape) {
    Weibull fit = Weibull.fit(draw(scale, shape, 0));
    assertEquals(scale, fit.scale(), 0.015 * scale);
    assertEquals(shape, fit.shape(), 0.015 * shape);
  }

  @Test
  void threeParametersAreRecoveredBothWays() {
    Sample sample = draw(2, 1.5, 0.5);
    for (Weibull fit : List.of(Weibull.fitMoments(sample), Weibull.fitWithLocation(sample))) {
      assertEquals(2, fit.scale(), 0.05);
      assertEquals(1.5, fit.shape(), 0.04);
      assertEquals(0.5, fit.location(), 0.04);
    }
  }

  @Test
  void aStuckInstrumentGivesNoFit() {
    assertThrows(
        NoSolutionException.class,
        () -> Weibull.fit(Sample.of(new double[] {0, 3, 3, 3, 3, 3, 3})));
  }
}
