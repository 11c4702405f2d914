package org.keelwind.physics.hydro;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.keelwind.physics.drift.Reflector;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.sea.Water;
import org.keelwind.physics.waves.Abscissa;

/**
 * A quadratic transfer function of long-crested waves, in N and N·m for each m² of amplitude. The
 * load is the real part of ΣΣ Aₘ·Aₙ·Qₘₙ·exp(i(ωₘ ± ωₙ)t), with Aₙ conjugate for the difference.
 *
 * @param frequencies rising, in rad/s
 * @param headings whose runs are, for {@link Kind#DIFFERENCE} and {@link Kind#SUM}, a real and an
 *     imaginary part for each pair of frequencies, row by row, and else a number for each frequency
 */
public record Qtf(Kind kind, double[] frequencies, Headings headings) {
  /** What it holds, and what is made of it. */
  public enum Kind {
    /** The mean drift alone. */
    MEAN,
    /** Slow drift too: a pair of waves takes the average of their mean drifts (Newman). */
    NEWMAN,
    DIFFERENCE,
    SUM
  }

  /** The drift of the parts of a hull that pierce the surface, with no shelter between them. */
  public static Qtf ofWaterline(Kind kind, List<Reflector> parts, Water water, double density) {
    double[] frequencies = IntStream.range(0, 48).mapToDouble(i -> 0.2 + 0.06 * i).toArray();
    int count = frequencies.length;
    DoubleFunction<double[]> entry =
        heading -> {
          double[] runs = new double[6 * count];
          for (int p = 0; p < count; p++) {
            double k = water.waveNumber(frequencies[p]);
            double twice = 2 * k * water.depth();
            double pressure = density * water.gravity() * (1 + twice / Math.sinh(twice));
            for (Reflector part : parts) {
              Vec3 force = Vec3.heading(heading).times(pressure * part.coefficient(k, heading));
              double[] load = Wrench.at(part.waterplane().centroid(), force).toArray();
              for (int i = 0; i < 6; i++) {
                runs[i * count + p] += load[i];
              }
            }
          }
          return runs;
        };
    return new Qtf(kind, frequencies, Headings.computed(entry));
  }

  /** How far a heading in body axes lies from those that it is known at, in radians. */
  public double shortfall(double heading) {
    return headings.around(heading).shortfall();
  }

  /** The mean load of one regular wave for each m² of its amplitude, in body axes. */
  public double[] mean(double frequency, double heading) {
    double[] weights = new double[frequencies.length];
    double place = Abscissa.place(frequencies, frequency);
    weights[(int) place] = presence(frequency) * (1 - place % 1);
    weights[Math.min((int) place + 1, weights.length - 1)] += presence(frequency) * (place % 1);
    Headings.Between entry = headings.around(heading);
    double[] load = new double[6];
    for (int p = (int) place; p < Math.min(place + 1, weights.length); p++) {
      for (int i = 0; i < 6 && kind != Kind.SUM; i++) {
        load[i] += weights[p] * real(entry, i, p, p);
      }
    }
    return Axes.turned(load, heading);
  }

  /** Below the table, loads fall to 0. Above it, drift stays and the sum frequency is left out. */
  double presence(double frequency) {
    return kind == Kind.SUM && frequency > frequencies[frequencies.length - 1] * 1.001
        ? 0
        : Math.min(1, frequency / frequencies[0]);
  }

  private boolean isFull() {
    return kind == Kind.DIFFERENCE || kind == Kind.SUM;
  }

  double real(Headings.Between entry, int freedom, int p, int q) {
    int count = frequencies.length;
    return isFull()
        ? entry.get(2 * ((freedom * count + p) * count + q))
        : (entry.get(freedom * count + p) + entry.get(freedom * count + q)) / 2;
  }

  double imaginary(Headings.Between entry, int freedom, int p, int q) {
    int count = frequencies.length;
    return isFull() ? entry.get(2 * ((freedom * count + p) * count + q) + 1) : 0;
  }
}
