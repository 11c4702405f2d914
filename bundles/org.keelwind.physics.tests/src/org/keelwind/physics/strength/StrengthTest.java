package org.keelwind.physics.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelwind.physics.fatigue.CycleCount;

class StrengthTest {
  private static final Tube TUBE = new Tube(10, 0.05);
  private static final ShellBuckling.Wall WALL = new ShellBuckling.Wall(2e11, 345e6, 25, 0.65);

  @Test
  void aTubeHasTheTextbookProperties() {
    assertEquals(Math.PI / 4 * (100 - 9.9 * 9.9), TUBE.area(), 1e-12);
    assertEquals(Math.PI / 32 * (1e4 - Math.pow(9.9, 4)) / 10, TUBE.modulus(), 1e-12);
    assertEquals(9.98, TUBE.less(0.01).diameter(), 1e-12);
    assertEquals(0.04, TUBE.less(0.01).thickness(), 1e-12);
  }

  @Test
  void aStockyShellBucklesPlastically() {
    // ω = 60.15, Cx = 0.958, σcr = 1165 MPa, α = 0.411, λ = 0.544; τcr = 194.4 MPa, λ = 1.012.
    ShellBuckling shell = ShellBuckling.of(TUBE, 30, WALL);
    assertEquals(257.45e6, shell.normal(), 0.05e6);
    assertEquals(115.53e6, shell.shear(), 0.05e6);
    double used = shell.utilisation(200e6, 80e6);
    assertEquals(
        1, Math.pow(200 / 257.45 / used, 1.8097) + Math.pow(80 / 115.53 / used, 1.895), 1e-3);
    assertEquals(0, shell.utilisation(0, 0));
  }

  @Test
  void aThinShellBucklesElastically() {
    // r/t = 625, so Δw/t = 1 and α = 0.62/2.91.
    ShellBuckling shell = ShellBuckling.of(new Tube(12.51, 0.01), 10, WALL);
    assertEquals(0.62 / 2.91 * 0.605 * 2e11 / 625, shell.normal(), 1);
  }

  @Test
  void meansComeWithTheirErrors() {
    assertEquals(new Estimate(2, Math.sqrt(1.0 / 3)), Estimate.mean(1, 2, 3));
    assertEquals(5, Estimate.upperHalf(6, 1, 4, 2, 5, 3).value());
    assertTrue(Double.isNaN(Estimate.mean(7).error()));
  }

  @Test
  void theErrorOfTheUpperHalfIsItsScatter() {
    var random = new Random(1);
    List<Estimate> trials =
        Stream.generate(
                () ->
                    Estimate.upperHalf(
                        DoubleStream.generate(random::nextGaussian).limit(12).toArray()))
            .limit(2000)
            .toList();
    double scatter =
        Estimate.mean(trials.stream().mapToDouble(Estimate::value).toArray()).error()
            * Math.sqrt(2000);
    double claimed =
        Math.sqrt(
            trials.stream().mapToDouble(one -> one.error() * one.error()).average().orElseThrow());
    assertEquals(1, claimed / scatter, 0.2);
  }

  @Test
  void extrapolationFindsTheQuantileOfAKnownMixture() {
    var random = new Random(2);
    var load = new LongTermLoad();
    for (int seed = 0; seed < 20; seed++) {
      load.add(10, seed, 0.9 / 20, rayleigh(random, 50, 2));
      load.add(20, seed, 0.01 / 20, rayleigh(random, 40, 8));
    }
    // The rare, wide one alone decides: 0.01·exp(−((x − 40)/8)²) = 1e-8.
    double exact = 40 + 8 * Math.sqrt(Math.log(1e6));
    Estimate found = load.at(1e-8);
    assertEquals(exact, found.value(), 3 * found.error());
    assertTrue(found.error() < 0.02 * exact, found::toString);
  }

  private static double[] rayleigh(Random random, double location, double scale) {
    return random.doubles(500).map(u -> location + scale * Math.sqrt(-Math.log(1 - u))).toArray();
  }

  @Test
  void tooFewMaximaGiveNoLoad() {
    var load = new LongTermLoad();
    load.add(10, 0, 1, new double[] {1, 2});
    assertTrue(Double.isNaN(load.at(1e-8).value()));
  }

  @Test
  void aSpectrumKeepsTheDamageOfItsCounts() {
    CycleCount count = CycleCount.of(new Random(3).doubles(5000, 0, 1e8).toArray());
    var spectrum = new LoadSpectrum();
    spectrum.add(count, 7);
    for (double slope : new double[] {3, 5, 10}) {
      assertEquals(1, spectrum.equivalentRange(slope, 7) / count.equivalentRange(slope, 1), 1e-3);
    }
  }
}
