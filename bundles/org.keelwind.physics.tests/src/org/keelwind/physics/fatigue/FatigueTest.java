package org.keelwind.physics.fatigue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.keelwind.physics.fatigue.WeldClass.Exposure;
import org.keelwind.testing.Shared;

class FatigueTest {
  private static double[] noise(int size, long seed, double grain) {
    var random = new Random(seed);
    double[] series = new double[size];
    double state = 0;
    for (int i = 0; i < size; i++) {
      state = 0.95 * state + random.nextGaussian();
      series[i] = grain * Math.rint(state / grain);
    }
    return series;
  }

  /** The three-point steps of ASTM E1049, 5.4.4, on the whole series and with no classes. */
  private static double byTheBook(double[] series, DoubleUnaryOperator ofRange) {
    List<Double> turns = new ArrayList<>();
    for (double value : series) {
      int n = turns.size();
      if (n > 1 && (value - turns.get(n - 1)) * (turns.get(n - 1) - turns.get(n - 2)) >= 0) {
        turns.set(n - 1, value);
      } else if (n == 0 || value != turns.get(n - 1)) {
        turns.add(value);
      }
    }
    List<Double> open = new ArrayList<>();
    double sum = 0;
    for (double turn : turns) {
      open.add(turn);
      for (int n = open.size(); n > 2; n = open.size()) {
        double y = Math.abs(open.get(n - 2) - open.get(n - 3));
        if (Math.abs(turn - open.get(n - 2)) < y) {
          break;
        }
        sum += (n == 3 ? 0.5 : 1) * ofRange.applyAsDouble(y);
        open.subList(n - 3, n == 3 ? 1 : n - 1).clear();
      }
    }
    for (int i = 1; i < open.size(); i++) {
      sum += 0.5 * ofRange.applyAsDouble(Math.abs(open.get(i) - open.get(i - 1)));
    }
    return sum;
  }

  @Test
  void matchesTheExampleOfAstm() throws Exception {
    CycleCount count =
        CycleCount.of(
            Files.readAllLines(Shared.path("data/rainflow/astm-e1049-history.csv")).stream()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray());
    Map<Double, Double> expected =
        Files.readAllLines(Shared.path("data/rainflow/astm-e1049-cycles.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .collect(
                Collectors.toMap(
                    row -> Double.valueOf(row[0]), row -> Double.valueOf(row[2]), Double::sum));
    expected.forEach((size, cycles) -> assertEquals(cycles, count.sum(r -> r == size ? 1 : 0)));
    assertEquals(4, count.cycles());
    assertEquals(Math.cbrt(1094), count.equivalentRange(3, 1), 1e-12);
    assertEquals(Math.pow(67838 / 7.0, 0.2), count.equivalentRange(5, 7), 1e-12);
  }

  @Test
  void keepsTheDamageOfTheThreePointMethodAlsoWithTiesAndPlateaus() {
    for (int seed = 0; seed < 40; seed++) {
      double[] series = noise(10 + 500 * seed, seed, seed % 2 == 0 ? 1e-9 : 1);
      CycleCount count = CycleCount.of(series);
      assertEquals(byTheBook(series, range -> 1), count.cycles());
      for (double slope : new double[] {3, 5, 12}) {
        DoubleUnaryOperator power = range -> Math.pow(range, slope);
        assertEquals(1, count.sum(power) / byTheBook(series, power), 2e-4);
      }
      FatigueCurve weld = WeldClass.D.curve(Exposure.AIR);
      double exact = byTheBook(series, range -> 1 / weld.endurance(6e6 * range));
      assertEquals(1, count.damage(weld, 6e6) / exact, 1e-3);
    }
  }

  @Test
  void theWorstFillingOfOneClassLosesUnderATenthOfAPercent() {
    double[] series = new double[2001];
    Arrays.setAll(series, i -> i % 2 == 0 ? 0 : i % 10 == 1 ? 1.0312 : 1);
    DoubleUnaryOperator power = range -> Math.pow(range, 12);
    assertEquals(1, CycleCount.of(series).sum(power) / byTheBook(series, power), 1e-3);
  }

  @Test
  void joinedCountsAreTheCountOfTheJoinedSeries() {
    double[] series = noise(6000, 7, 1e-9);
    List<CycleCount> parts = new ArrayList<>();
    for (int from = 0; from < series.length; from += 500) {
      parts.add(CycleCount.of(Arrays.copyOfRange(series, from, from + 500)));
    }
    CycleCount whole = CycleCount.of(series);
    CycleCount joined = CycleCount.join(parts);
    assertEquals(whole.residue(), joined.residue());
    assertEquals(whole.cycles(), joined.cycles());
    assertEquals(1, joined.equivalentRange(5, 1) / whole.equivalentRange(5, 1), 1e-6);
  }

  @Test
  void anHourIsStoredWithoutLossInAFewKilobytes() throws Exception {
    CycleCount count = CycleCount.of(noise(72_000, 3, 1e-9));
    var bytes = new ByteArrayOutputStream();
    count.write(new DataOutputStream(bytes));
    assertTrue(bytes.size() < 8000, "" + bytes.size());
    assertEquals(
        count, CycleCount.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))));
  }

  @Test
  void stillnessDoesNoDamageAndNanIsRefused() {
    assertEquals(0, CycleCount.of(5, 5, 5).equivalentRange(4, 1));
    assertEquals(0, CycleCount.of().cycles());
    assertThrows(IllegalArgumentException.class, () -> CycleCount.of(1, Double.NaN));
  }

  @Test
  void weldCurvesPassThroughTheirPublishedLimitsAndMeetAtTheBend() {
    double[] limits = {
      106.97, 93.59, 73.10, 65.50, 58.48, 52.63, 46.78, 41.52, 36.84, 32.75, 29.24, 26.32, 23.39,
      21.05
    };
    for (WeldClass weld : WeldClass.values()) {
      double limit = limits[weld.ordinal()] * 1e6;
      FatigueCurve air = weld.curve(Exposure.AIR);
      assertEquals(1e7, air.endurance(limit), 3e4);
      assertEquals(32e7, air.endurance(limit / 2), 1e6);
      double bend = limit * Math.pow(10, 0.2);
      assertEquals(1e6, weld.curve(Exposure.PROTECTED).endurance(1.0005 * bend), 1e4);
    }
    assertEquals(Math.pow(10, 11.687 - 3), WeldClass.D.curve(Exposure.CORRODING).endurance(1e7), 1);
    assertEquals(Math.pow(2, 0.2), WeldClass.D.thicknessFactor(0.05, 0.025), 1e-12);
    assertEquals(1, WeldClass.D.thicknessFactor(0.01, 0.025));
  }

  @Test
  void minersSumOnLines() {
    CycleCount two = CycleCount.of(0, 1000, 0, 1000, 0);
    FatigueCurve chain = LineComponent.STUDLESS_CHAIN.curve(1e7, 3e6);
    assertEquals(2 / 316e3, two.damage(chain, 1000), 1e-15);
    // At a mean of 30 % of the strength, K is 231 and 166.
    assertEquals(231, LineComponent.STRANDED_WIRE.curve(1e7, 3e6).endurance(1e7), 0.5);
    assertEquals(166, LineComponent.SPIRAL_STRAND_WIRE.curve(1e7, 3e6).endurance(1e7), 0.5);
  }
}
