package org.keelwind.blades.fatigue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.distribution.continuous.TDistribution;

/** The line log N = A + B·log S by ASTM E739, with the life as the dependent variable. */
final class SnFit {
  /** A coupon that failed: the decimal logarithms of its stress and its cycles. */
  record Failure(double logStress, double logCycles) {}

  /** The variance ratio of the test for linearity, and its limit at 5 % significance. */
  record Linearity(double ratio, double limit) {}

  private static final double CONFIDENCE = 0.95;

  /** Of the design curve: as for the mean less two standard deviations of endless tests. */
  private static final double SURVIVAL = 0.977;

  /** Stresses within a twentieth of a decade count as one level. */
  private static final double LEVEL_WIDTH = 0.05;

  private final List<Failure> failures;
  private final int count;
  private final double meanLogStress;
  private final double spread;
  private final double slope;
  private final double intercept;
  private final double deviation;
  private final double designQuantile;

  /** From three failures or more, at two stresses or more. */
  SnFit(List<Failure> failures) {
    this.failures =
        failures.stream().sorted(Comparator.comparingDouble(Failure::logStress)).toList();
    count = failures.size();
    meanLogStress = sum(failures, Failure::logStress) / count;
    spread = sum(failures, one -> Math.pow(one.logStress - meanLogStress, 2));
    slope = sum(failures, one -> (one.logStress - meanLogStress) * one.logCycles) / spread;
    intercept = sum(failures, Failure::logCycles) / count - slope * meanLogStress;
    deviation = Math.sqrt(sum(failures, one -> Math.pow(residual(one), 2)) / (count - 2));
    designQuantile = new TDistribution(count - 2).inverseCumulativeProbability(SURVIVAL);
  }

  private static double sum(List<Failure> some, ToDoubleFunction<Failure> term) {
    return some.stream().mapToDouble(term).sum();
  }

  private double residual(Failure one) {
    return one.logCycles - median(one.logStress);
  }

  List<Failure> failures() {
    return failures;
  }

  double slope() {
    return slope;
  }

  /** Of log N about the line. */
  double deviation() {
    return deviation;
  }

  double median(double logStress) {
    return intercept + slope * logStress;
  }

  /** Half the 95 % confidence interval of B. */
  double slopeMargin() {
    return studentT() * deviation / Math.sqrt(spread);
  }

  /** Half the 95 % confidence interval of the median at one stress; at 0 it is that of A. */
  double margin(double logStress) {
    return studentT() * deviation * Math.sqrt(leverage(logStress));
  }

  /** Half the width of the 95 % confidence band of the whole line. */
  double band(double logStress) {
    return Math.sqrt(
            2
                * new FDistribution(2, count - 2).inverseCumulativeProbability(CONFIDENCE)
                * leverage(logStress))
        * deviation;
  }

  /** The log N that one more coupon would outlast with a probability of 97.7 %. */
  double design(double logStress) {
    return median(logStress) - designQuantile * deviation * Math.sqrt(1 + leverage(logStress));
  }

  private double studentT() {
    return new TDistribution(count - 2).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
  }

  private double leverage(double logStress) {
    return 1.0 / count + Math.pow(logStress - meanLogStress, 2) / spread;
  }

  /** Empty without three levels, of which one is repeated. */
  Optional<Linearity> linearity() {
    List<List<Failure>> levels = new ArrayList<>();
    for (Failure one : failures) {
      if (levels.isEmpty()
          || one.logStress - levels.get(levels.size() - 1).get(0).logStress > LEVEL_WIDTH) {
        levels.add(new ArrayList<>());
      }
      levels.get(levels.size() - 1).add(one);
    }
    if (levels.size() < 3 || levels.size() == count) {
      return Optional.empty();
    }
    double misfit = 0;
    double scatter = 0;
    for (List<Failure> level : levels) {
      double mean = sum(level, Failure::logCycles) / level.size();
      misfit += Math.pow(sum(level, this::residual), 2) / level.size();
      scatter += sum(level, one -> Math.pow(one.logCycles - mean, 2));
    }
    int between = levels.size() - 2;
    int within = count - levels.size();
    return Optional.of(
        new Linearity(
            misfit / between / (scatter / within),
            new FDistribution(between, within).inverseCumulativeProbability(CONFIDENCE)));
  }
}
