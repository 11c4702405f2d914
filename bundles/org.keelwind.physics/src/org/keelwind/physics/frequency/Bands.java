package org.keelwind.physics.frequency;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.keelwind.physics.waves.Jonswap;

/**
 * Frequencies that each stand for a band of a random signal.
 *
 * @param frequencies rising, in rad/s
 * @param amplitudes whose half squares add up to the variance
 */
public record Bands(double[] frequencies, double[] amplitudes) {
  private static final double LOWEST = 0.5;
  private static final double HIGHEST = 4;

  /** In rad/s: the bands reach at least this far. */
  private static final double REACH = 2;

  /** In equal steps of the frequency's logarithm. */
  public static Bands of(Jonswap sea, int count) {
    double peak = 2 * Math.PI / sea.period();
    return of(sea::density, LOWEST * peak, Math.max(HIGHEST * peak, REACH), count);
  }

  static Bands of(DoubleUnaryOperator density, double from, double to, int count) {
    double step = Math.log(to / from) / count;
    var bands = new Bands(new double[count], new double[count]);
    for (int i = 0; i < count; i++) {
      double frequency = from * Math.exp((i + 0.5) * step);
      bands.frequencies[i] = frequency;
      bands.amplitudes[i] = Math.sqrt(2 * density.applyAsDouble(frequency) * frequency * step);
    }
    return bands;
  }

  public int count() {
    return frequencies.length;
  }

  /** Of a signal that has this size in each band, for each unit of amplitude. */
  public Spread spread(IntToDoubleFunction size) {
    double variance = 0;
    double ofRate = 0;
    for (int i = 0; i < frequencies.length; i++) {
      double amplitude = size.applyAsDouble(i) * amplitudes[i];
      variance += amplitude * amplitude / 2;
      ofRate += amplitude * amplitude / 2 * frequencies[i] * frequencies[i];
    }
    return new Spread(
        Math.sqrt(variance), variance == 0 ? 0 : Math.sqrt(ofRate / variance) / (2 * Math.PI));
  }
}
