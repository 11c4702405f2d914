package org.keelwind.physics.line;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RandomLinesTest {
  private record Case(LineProperties line, LineEnds ends, Holding holding) {
    LineSolution solve() {
      return Catenary.solve(line, ends, holding);
    }

    EndForces shifted(EndShift shift, double factor) {
      LineEnds moved =
          LineEnds.overSeabed(
              ends.span() + factor * shift.span(),
              ends.clearanceA() + factor * shift.clearanceA(),
              ends.clearanceB() + factor * shift.clearanceB(),
              ends.slope() + factor * shift.slope());
      return Catenary.solve(line, moved, holding).forces();
    }

    @Override
    public String toString() {
      return line
          + " "
          + holding
          + " "
          + List.of(ends.span(), ends.clearanceA(), ends.clearanceB(), ends.slope());
    }
  }

  private static double decades(SplittableRandom random, double from, double to) {
    return Math.pow(10, random.nextDouble(from, to));
  }

  private static double clearance(SplittableRandom random, double size) {
    return switch (random.nextInt(6)) {
      case 0, 1 -> 0;
      case 2 -> size * decades(random, -12, -1);
      default -> size * random.nextDouble();
    };
  }

  private static Case randomCase(SplittableRandom random) {
    double size = decades(random, 0, 3.5);
    double span =
        switch (random.nextInt(10)) {
          case 0 -> 0;
          case 1 -> size * decades(random, -12, -1);
          default -> size * random.nextDouble(4);
        };
    double slope = random.nextBoolean() ? 0 : random.nextDouble(-0.7, 0.7);
    LineEnds ends =
        LineEnds.overSeabed(span, clearance(random, size), clearance(random, size), slope);
    double chord = Math.max(1e-3 * size, Math.hypot(span, ends.rise()));
    double ratio =
        switch (random.nextInt(5)) {
          case 0 -> 1 - decades(random, -9, -1);
          case 1 -> 1 + decades(random, -9, -1);
          case 2 -> random.nextDouble(1, 4);
          default -> random.nextDouble(1, 1.4);
        };
    double weight =
        switch (random.nextInt(12)) {
          case 0 -> 0;
          case 1, 2 -> -decades(random, -1, 3.5);
          default -> decades(random, -1, 4);
        };
    double friction = random.nextBoolean() ? 0 : random.nextDouble(1.5);
    LineProperties line =
        new LineProperties(chord * ratio, weight, decades(random, 6, 11), friction);
    return new Case(line, ends, Holding.values()[random.nextInt(4)]);
  }

  private static String regime(Case c, LineSolution solution) {
    if (c.line().wetWeight() <= 0) {
      return c.line().wetWeight() == 0 ? "weightless" : "buoyant";
    }
    if (solution.laidLength() == 0) {
      return c.ends().span() == 0 ? "vertical" : "suspended";
    }
    if (solution.forces().horizontalA() + solution.forces().horizontalB() == 0) {
      return "slack";
    }
    return "ends lifted: " + (c.ends().clearanceA() > 0) + ", " + (c.ends().clearanceB() > 0);
  }

  @Test
  void hundredThousandLinesCloseInGeometryAndForce() {
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Integer> regimes = new TreeMap<>();
    for (int i = 0; i < 100_000; i++) {
      Case c = randomCase(random);
      assertDoesNotThrow(
          () -> {
            LineSolution solution = c.solve();
            double friction = c.holding().friction(c.line(), c.ends());
            new Closure(c.line(), c.ends(), friction).check(solution);
            EndForces change = solution.change(new EndShift(1, 1, 1, 1));
            assertTrue(Double.isFinite(change.tensionA() + change.tensionB()), "stiffness");
            regimes.merge(regime(c, solution), 1, Integer::sum);
          },
          c::toString);
    }
    assertEquals(9, regimes.size(), regimes::toString);
    assertTrue(regimes.values().stream().allMatch(count -> count > 1000), regimes::toString);
  }

  private static double[] parts(EndForces f) {
    return new double[] {f.horizontalA(), f.verticalA(), f.horizontalB(), f.verticalB()};
  }

  @Test
  void stiffnessMatchesDifferences() {
    SplittableRandom random = new SplittableRandom(2);
    int compared = 0;
    for (int i = 0; i < 10_000; i++) {
      Case c = randomCase(random);
      double step = 1e-7 * c.line().length();
      EndShift shift =
          new EndShift(
              c.ends().span() > 1e3 * step ? random.nextDouble(-1, 1) : 0,
              c.ends().clearanceA() > 1e3 * step ? random.nextDouble(-1, 1) : 0,
              c.ends().clearanceB() > 1e3 * step ? random.nextDouble(-1, 1) : 0,
              random.nextDouble(-1, 1) / c.line().length());
      compared += compare(c, shift, step);
    }
    assertTrue(compared > 25_000, "compared " + compared);
  }

  /** Compares the components whose two one-sided differences agree, so not those at a kink. */
  private static int compare(Case c, EndShift shift, double step) {
    double[] analytic = parts(c.solve().change(shift));
    double[] here = parts(c.solve().forces());
    double[] ahead = parts(c.shifted(shift, step));
    double[] behind = parts(c.shifted(shift, -step));
    double noise = 1e-14 * c.line().axialStiffness() / step;
    int compared = 0;
    for (int k = 0; k < analytic.length; k++) {
      double central = (ahead[k] - behind[k]) / (2 * step);
      if (Math.abs(ahead[k] - 2 * here[k] + behind[k]) <= 1e-3 * Math.abs(central) * step) {
        assertEquals(central, analytic[k], 1e-3 * Math.abs(central) + noise, c::toString);
        compared++;
      }
    }
    return compared;
  }
}
