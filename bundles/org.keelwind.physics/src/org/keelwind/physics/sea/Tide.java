package org.keelwind.physics.sea;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.statistics.TimeSeries;

/**
 * The astronomical tide in a record of the water level, by least squares on its main constituents.
 */
public final class Tide {
  /** M2, K1, S2, O1, N2, M4, MS4, Q1, P1 and K2, in degrees an hour, the strongest first. */
  private static final double[] SPEEDS = {
    28.9841042,
    15.0410686,
    30,
    13.9430356,
    28.4397295,
    57.9682084,
    58.9841042,
    13.3986609,
    14.9589314,
    30.0821373
  };

  /** To tell N2 from M2, in s. */
  private static final double SHORTEST_RECORD = 28.0 * TimeSeries.DAY;

  /** The constituents meet in every way within the cycle of the moon's nodes, in years. */
  private static final double NODAL_CYCLE = 18.61;

  /** Not a divisor of a day, so that S2 is met at every phase; in s. */
  private static final int SEARCH_STEP = 1700;

  /** Of a normal equation's size: below it the sampling cannot tell two constituents apart. */
  private static final double ALIASED = 1e-3;

  private final double[] frequencies;
  private final double[] coefficients;

  private Tide(double[] frequencies, double[] coefficients) {
    this.frequencies = frequencies;
    this.coefficients = coefficients;
  }

  /** Fits those constituents that the record is long enough to tell apart. */
  public static Tide fit(TimeSeries levels) {
    double length = levels.years() * TimeSeries.YEAR;
    if (length < SHORTEST_RECORD) {
      throw new NoSolutionException("a tidal analysis needs 28 days of water levels");
    }
    double[] frequencies = resolved(length);
    int size = 2 * frequencies.length + 1;
    double[][] normal = new double[size][size];
    double[] right = new double[size];
    for (int i = 0; i < levels.size(); i++) {
      double[] terms = terms(frequencies, levels.time(i));
      for (int row = 0; row < size; row++) {
        right[row] += terms[row] * levels.value(i);
        for (int column = 0; column < size; column++) {
          normal[row][column] += terms[row] * terms[column];
        }
      }
    }
    var solver =
        new QRDecomposition(new Array2DRowRealMatrix(normal), ALIASED * levels.size()).getSolver();
    if (!solver.isNonSingular()) {
      throw new NoSolutionException("the water levels are sampled too seldom to show the tide");
    }
    return new Tide(frequencies, solver.solve(new ArrayRealVector(right)).toArray());
  }

  /** Rayleigh's criterion: two constituents must drift a full turn apart. */
  private static double[] resolved(double length) {
    List<Double> kept = new ArrayList<>();
    for (double speed : SPEEDS) {
      double frequency = Math.toRadians(speed) / TimeSeries.HOUR;
      if (kept.stream().allMatch(other -> Math.abs(other - frequency) * length >= 2 * Math.PI)) {
        kept.add(frequency);
      }
    }
    return kept.stream().mapToDouble(frequency -> frequency).toArray();
  }

  private static double[] terms(double[] frequencies, long time) {
    double[] terms = new double[2 * frequencies.length + 1];
    terms[0] = 1;
    for (int i = 0; i < frequencies.length; i++) {
      double phase = frequencies[i] * time;
      terms[2 * i + 1] = Math.cos(phase);
      terms[2 * i + 2] = Math.sin(phase);
    }
    return terms;
  }

  /** Mean sea level, on the record's datum. */
  public double mean() {
    return coefficients[0];
  }

  /** Above the mean, at a time in seconds since 1970. */
  public double at(long time) {
    double[] terms = terms(frequencies, time);
    double sum = 0;
    for (int i = 1; i < terms.length; i++) {
      sum += terms[i] * coefficients[i];
    }
    return sum;
  }

  /** LAT and HAT, as the least and largest level above the mean. */
  public DoubleSummaryStatistics range() {
    return LongStream.range(0, (long) (NODAL_CYCLE * TimeSeries.YEAR / SEARCH_STEP))
        .mapToDouble(step -> at(step * SEARCH_STEP))
        .summaryStatistics();
  }

  /** What is left of the levels without mean and tide. */
  public TimeSeries surge(TimeSeries levels) {
    return levels.withValues(i -> levels.value(i) - mean() - at(levels.time(i)));
  }
}
