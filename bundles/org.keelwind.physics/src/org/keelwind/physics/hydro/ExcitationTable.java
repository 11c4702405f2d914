package org.keelwind.physics.hydro;

import org.keelwind.physics.waves.Abscissa;

/**
 * Excitation with straight lines between frequencies. Below them it keeps its first value, and
 * above them it is 0.
 *
 * @param frequencies rising, in rad/s
 * @param headings whose runs are a real and an imaginary part for each frequency
 */
public record ExcitationTable(double[] frequencies, Headings headings) implements Excitation {
  /** Files round their headings and periods. */
  private static final double ROUNDING = 1e-3;

  @Override
  public double[] at(double frequency, double heading) {
    double[] load = new double[12];
    int count = frequencies.length;
    if (frequency > frequencies[count - 1] * (1 + ROUNDING)) {
      return load;
    }
    double place = Abscissa.place(frequencies, frequency);
    int low = (int) place;
    int high = Math.min(low + 1, count - 1);
    Headings.Between entry = headings.around(heading);
    for (int i = 0; i < load.length; i++) {
      int run = i % 6 * 2 * count + i / 6;
      double below = entry.get(run + 2 * low);
      load[i] = below + (place - low) * (entry.get(run + 2 * high) - below);
    }
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    Axes.turn(load, 0, 1, cos, sin);
    Axes.turn(load, 6, 1, cos, sin);
    return load;
  }

  @Override
  public boolean covers(double heading) {
    return headings.around(heading).shortfall() < ROUNDING;
  }
}
