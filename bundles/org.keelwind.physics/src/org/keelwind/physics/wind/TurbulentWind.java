package org.keelwind.physics.wind;

import static org.keelwind.physics.wind.Coherence.COLUMNS;
import static org.keelwind.physics.wind.Coherence.POINTS;
import static org.keelwind.physics.wind.Coherence.ROWS;

import java.util.SplittableRandom;

/**
 * Frozen Kaimal turbulence that a steady profile carries along. It repeats in time and is mirrored
 * at the edges of its grid, so it has no bounds.
 */
public final class TurbulentWind implements WindField {
  /** The period is the run's duration within these, in s; 7.5 lets ten minutes repeat. */
  private static final double SHORTEST_PERIOD = 600;

  private static final double LONGEST_PERIOD = 3600;
  public static final int CELLS_PER_DIAMETER = 14;

  /** Fine cells along a cell's side, for the eddies that interpolation would lose. */
  private static final int FINE = 3;

  private static final int FINE_COLUMNS = FINE * (COLUMNS - 1) + 1;

  /** The mean distance, in cells, between the corners that an interpolation mixes. */
  private static final double CORNER_DISTANCE = 1.1;

  /** Keeps the wind's random stream apart from others of the same seed. */
  private static final long STREAM = 0x57494e44L << 24;

  private final Disc disc;
  private final Profile mean;
  private final PowerLaw profile;
  private final double cell;
  private final int samples;
  private final double samplesPerSecond;
  private final double cos;
  private final double sin;
  private final double level;
  private final double rise;
  private final float[][] along = new float[POINTS][];
  private final Incoherent eddies;
  private final Incoherent lateral;
  private final Incoherent vertical;

  /**
   * Generates the field.
   *
   * @param deviation σ1, in m/s
   * @param duration of the run, in s
   */
  public TurbulentWind(Disc disc, Profile mean, double deviation, double duration, long seed) {
    this.disc = disc;
    this.mean = mean;
    profile = new PowerLaw(disc.height(), mean.shear());
    cell = disc.diameter() / CELLS_PER_DIAMETER;
    cos = Math.cos(mean.heading());
    sin = Math.sin(mean.heading());
    level = Math.cos(mean.inclination());
    rise = Math.sin(mean.inclination());
    double period = period(duration);
    var model = new Kaimal(mean.speed(), deviation, disc.turbulenceScale());
    var synthesis = new Synthesis(period, new SplittableRandom(seed ^ STREAM).split());
    samples = synthesis.samples();
    samplesPerSecond = samples / period;

    double[] amplitudes = synthesis.amplitudes(model, 0);
    double[] decays = new double[amplitudes.length];
    double[] lost = new double[amplitudes.length];
    for (int k = 0; k < decays.length; k++) {
      decays[k] = cell * model.decay(synthesis.frequency(k));
      lost[k] = amplitudes[k] * Math.sqrt(1 - Math.exp(-CORNER_DISTANCE * decays[k]));
    }
    generate(synthesis, amplitudes, decays);
    eddies = new Incoherent(synthesis, lost, FINE_COLUMNS, FINE * (ROWS - 1) + 1);
    lateral = new Incoherent(synthesis, synthesis.amplitudes(model, 1), COLUMNS, ROWS);
    vertical = new Incoherent(synthesis, synthesis.amplitudes(model, 2), COLUMNS, ROWS);
  }

  private void generate(Synthesis synthesis, double[] amplitudes, double[] decays) {
    float[][] lines = new float[POINTS][];
    for (int i = 0; i < POINTS; i++) {
      lines[i] = synthesis.draw(amplitudes);
      along[Coherence.point(i)] = lines[i];
    }
    Coherence.impose(lines, decays);
    for (int i = 0; i < POINTS; i += 2) {
      synthesis.transform(lines[i], i + 1 < POINTS ? lines[i + 1] : new float[samples + 1]);
    }
  }

  @Override
  public void sample(double time, double[] points, double[] velocities) {
    double now = time * samplesPerSecond;
    double samplesPerMetre = samplesPerSecond / mean.speed();
    double perCell = 1 / cell;
    for (int i = 0; i < points.length; i += 3) {
      double x = points[i] - disc.x();
      double y = points[i + 1] - disc.y();
      double z = points[i + 2];
      if (z > 0) {
        fluctuate(
            mirrored((y * cos - x * sin) * perCell, COLUMNS - 1),
            mirrored((z - disc.height()) * perCell, ROWS - 1),
            now - (x * cos + y * sin) * samplesPerMetre,
            velocities,
            i);
        double u = velocities[i] + mean.speed() * profile.at(z);
        double v = velocities[i + 1];
        double w = velocities[i + 2];
        double horizontal = level * u - rise * w;
        velocities[i] = horizontal * cos - v * sin;
        velocities[i + 1] = horizontal * sin + v * cos;
        velocities[i + 2] = rise * u + level * w;
      } else {
        velocities[i] = 0;
        velocities[i + 1] = 0;
        velocities[i + 2] = 0;
      }
    }
  }

  /** From cells off the grid's centre to cells from its edge, short of the far one. */
  private static double mirrored(double offset, int cells) {
    double place = offset + cells / 2.0;
    double last = cells - 1e-9;
    return place >= 0 && place <= last
        ? place
        : Math.min(last, Math.abs(place - 2 * cells * Math.rint(place / (2 * cells))));
  }

  /** Writes the three components, in the flow's axes, at a place in cells and samples. */
  private void fluctuate(double y, double z, double time, double[] out, int at) {
    double whole = Math.floor(time);
    int sample = (int) whole & (samples - 1);
    double later = time - whole;
    int column = (int) y;
    int row = (int) z;
    int corner = column + COLUMNS * row;
    double across = y - column;
    double up = z - row;
    double kept = Incoherent.squares(across) * Incoherent.squares(up);
    double restore = 1 / Math.sqrt(kept);
    out[at] = coherent(corner, across, up, sample, later) + eddy(y, z, 1 - kept, sample, later);
    out[at + 1] = restore * lateral.at(corner, across, up, sample, later);
    out[at + 2] = restore * vertical.at(corner, across, up, sample, later);
  }

  private double coherent(int corner, double across, double up, int sample, double later) {
    double lowLeft = at(along[corner], sample, later);
    double highLeft = at(along[corner + COLUMNS], sample, later);
    double low = lowLeft + across * (at(along[corner + 1], sample, later) - lowLeft);
    double high = highLeft + across * (at(along[corner + COLUMNS + 1], sample, later) - highLeft);
    return low + up * (high - low);
  }

  private static double at(float[] series, int sample, double later) {
    float now = series[sample];
    return now + later * (series[sample + 1] - now);
  }

  /** Puts back the share of the incoherent variance that interpolation loses at a place. */
  private double eddy(double y, double z, double lost, int sample, double later) {
    int column = (int) (FINE * y);
    int row = (int) (FINE * z);
    double across = FINE * y - column;
    double up = FINE * z - row;
    return Math.sqrt(lost / (Incoherent.squares(across) * Incoherent.squares(up)))
        * eddies.at(column + FINE_COLUMNS * row, across, up, sample, later);
  }

  @Override
  public WindField steady() {
    return UniformWind.of(disc, mean);
  }

  /** After which the field of a run this long repeats, in s. */
  public static double period(double duration) {
    return Math.max(SHORTEST_PERIOD, Math.min(LONGEST_PERIOD, duration));
  }
}
