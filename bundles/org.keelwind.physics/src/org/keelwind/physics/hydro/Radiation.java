package org.keelwind.physics.hydro;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.physics.waves.Abscissa;

/**
 * Added mass and wave damping about the origin, in body axes and SI units, as 6 × 6 matrices row by
 * row.
 *
 * @param frequencies rising, in rad/s; none where the added mass is constant
 * @param limit the added mass at infinite frequency
 */
public record Radiation(
    double[] frequencies, double[][] addedMasses, double[][] dampings, double[] limit) {
  /** An added mass that makes no waves. */
  public static Radiation constant(double[] addedMass) {
    return new Radiation(new double[0], new double[0][], new double[0][], addedMass);
  }

  /** With the constant added mass of further parts of the hull. */
  public Radiation plus(double[] addedMass) {
    UnaryOperator<double[]> add =
        own -> IntStream.range(0, own.length).mapToDouble(i -> own[i] + addedMass[i]).toArray();
    return new Radiation(
        frequencies,
        Stream.of(addedMasses).map(add).toArray(double[][]::new),
        dampings,
        add.apply(limit));
  }

  /** Beyond the table, that at its nearer end. */
  public double[] addedMass(double frequency) {
    return frequencies.length == 0 ? limit.clone() : between(addedMasses, frequency, 1);
  }

  /** Below the table it falls in a line to 0, and above it with the cube of the frequency. */
  public double[] damping(double frequency) {
    if (frequencies.length == 0) {
      return new double[limit.length];
    }
    double above = Math.min(1, frequencies[frequencies.length - 1] / frequency);
    return between(
        dampings, frequency, Math.min(frequency / frequencies[0], above * above * above));
  }

  private double[] between(double[][] table, double frequency, double factor) {
    double place = Abscissa.place(frequencies, frequency);
    int low = (int) place;
    double[] above = table[Math.min(low + 1, table.length - 1)];
    double[] matrix = new double[above.length];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = factor * (table[low][i] + (place - low) * (above[i] - table[low][i]));
    }
    return matrix;
  }
}
