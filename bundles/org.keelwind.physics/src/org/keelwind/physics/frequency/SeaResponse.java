package org.keelwind.physics.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelwind.physics.hydro.Qtf;
import org.keelwind.physics.lumped.Phasors;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Jonswap;
import org.keelwind.physics.waves.Sea;
import org.keelwind.physics.waves.Transfer;
import org.keelwind.physics.waves.Wave;

/** A body in a long-crested sea, with the drag linearised for that sea. For one thread. */
public final class SeaResponse {
  private static final int MOST_ROUNDS = 40;
  private static final double TOLERANCE = 0.02;

  /** The slowest drift that is looked at, in rad/s: a period of 20 minutes. */
  private static final double SLOWEST = 0.005;

  private final LinearBody body;
  private final Jonswap sea;
  private final Bands bands;
  private final Sea waves;
  private final LinearDrag drag;
  private final Phasors[] loads;
  private final Phasors[] transfers;

  /** In a number of frequency bands. The excitation must cover the sea's heading. */
  public SeaResponse(LinearBody body, WaveLoading loading, Jonswap sea, int count) {
    this.body = body;
    this.sea = sea;
    bands = Bands.of(sea, count);
    List<Wave> units = new ArrayList<>();
    loads = new Phasors[count];
    transfers = new Phasors[count];
    for (int f = 0; f < count; f++) {
      double frequency = bands.frequencies()[f];
      units.add(new Wave(frequency, 1, 0, sea.heading(), sea.heading()));
      double[] load =
          Sixes.yawed(loading.excitation().at(frequency, sea.heading() - body.yaw()), body.yaw());
      loads[f] =
          new Phasors(
              Arrays.copyOf(load, Sixes.SIZE), Arrays.copyOfRange(load, Sixes.SIZE, load.length));
      transfers[f] = Phasors.zeros(Sixes.SIZE);
    }
    waves = new Sea(units, loading.water());
    drag = new LinearDrag(body, loading, bands, waves);
    drag.fit(transfers);
  }

  /**
   * The motion at wave frequencies, for each metre of wave, with a further part on the body.
   *
   * @throws NoSolutionException if the drag does not settle
   */
  public Motions solve(Impedance outside) {
    double[] frequencies = bands.frequencies();
    Phasors[] impedances = body.impedances(frequencies, outside);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int f = 0; f < transfers.length; f++) {
        transfers[f] =
            Sixes.solve(drag.damped(impedances[f], frequencies[f]), drag.pushed(loads[f], f));
      }
      if (drag.fit(transfers) < TOLERANCE) {
        return new Motions(bands, transfers.clone());
      }
    }
    throw new NoSolutionException("the linearised drag does not settle");
  }

  /**
   * The slow drift by Newman's approximation, under the drag of the last {@link #solve}. The six
   * loads are taken to rise and fall together.
   */
  public Motions slowDrift(Qtf drift, Impedance outside, int count) {
    double[][] means = new double[bands.count()][];
    Arrays.setAll(means, f -> drift.mean(bands.frequencies()[f], sea.heading() - body.yaw()));
    Bands slow = Bands.of(frequency -> 1, SLOWEST, bands.frequencies()[0], count);
    Phasors[] impedances = body.impedances(slow.frequencies(), outside);
    double[] densities = Arrays.stream(bands.frequencies()).map(sea::density).toArray();
    Phasors[] motions = new Phasors[count];
    for (int s = 0; s < count; s++) {
      double difference = slow.frequencies()[s];
      var load =
          new Phasors(
              Sixes.yawed(slowLoad(means, densities, difference), body.yaw()),
              new double[Sixes.SIZE]);
      motions[s] = Sixes.solve(drag.damped(impedances[s], difference), load);
    }
    return new Motions(slow, motions);
  }

  /** The root of 8·∫S(ω)·S(ω + μ)·D² dω, with the sign of the mean drift. */
  private double[] slowLoad(double[][] means, double[] densities, double difference) {
    double[] frequencies = bands.frequencies();
    double[] spectrum = new double[Sixes.SIZE];
    double[] sign = new double[Sixes.SIZE];
    int g = 0;
    for (int f = 0; f < means.length; f++) {
      double other = frequencies[f] + difference;
      while (g + 2 < frequencies.length && frequencies[g + 1] < other) {
        g++;
      }
      double share = Math.min(1, (other - frequencies[g]) / (frequencies[g + 1] - frequencies[g]));
      double density = densities[g] + share * (densities[g + 1] - densities[g]);
      double weight = 4 * bands.amplitudes()[f] * bands.amplitudes()[f] * density;
      for (int i = 0; i < Sixes.SIZE; i++) {
        double mean = (means[f][i] + means[g][i] + share * (means[g + 1][i] - means[g][i])) / 2;
        spectrum[i] += weight * mean * mean;
        sign[i] += weight * mean;
      }
    }
    Arrays.setAll(spectrum, i -> Math.copySign(Math.sqrt(spectrum[i]), sign[i]));
    return spectrum;
  }

  /**
   * The rise of the undisturbed surface against a point of the body.
   *
   * @param asymmetry the factor on the linear wave's elevation
   */
  public Spread upwell(Motions motions, Vec3 bodyPoint, double asymmetry) {
    Vec3 arm = body.pose().rotation().apply(bodyPoint);
    Transfer surface = waves.elevation(arm);
    double[] rise = Sixes.along(arm, Vec3.Z);
    return bands.spread(
        f -> {
          Phasors motion = motions.transfers()[f];
          double re = asymmetry * surface.real()[f] - Sixes.dot(rise, motion.real());
          double im = asymmetry * surface.imaginary()[f] - Sixes.dot(rise, motion.imaginary());
          return Math.sqrt(re * re + im * im);
        });
  }
}
