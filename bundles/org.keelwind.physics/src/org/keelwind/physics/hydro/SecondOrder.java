package org.keelwind.physics.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelwind.physics.waves.Abscissa;
import org.keelwind.physics.waves.Sea;
import org.keelwind.physics.waves.Synthesis;
import org.keelwind.physics.waves.Transfer;
import org.keelwind.physics.waves.Wave;

/**
 * The second-order load of the waves of one main heading, taken as long-crested. With straight
 * lines between the table's frequencies, the double sum over waves is one over as many band
 * signals.
 */
final class SecondOrder {
  /** Pairs of bands are left out that together hold less than this of a load's variance. */
  private static final double NEGLIGIBLE = 1e-5;

  private final Qtf qtf;
  private final double heading;
  private final Transfer[] bands;

  /** Σ A² of each band with itself, and with the next. */
  private final double[] own;

  private final double[] withNext;

  /** One term of the double sum, with its mirror image. */
  record Term(int p, int q, int freedom, double real, double imaginary) {}

  SecondOrder(Qtf qtf, Sea sea, double heading) {
    this.qtf = qtf;
    this.heading = heading;
    int count = qtf.frequencies().length;
    bands = new Transfer[count];
    own = new double[count];
    withNext = new double[count];
    List<Wave> waves = sea.waves();
    double[] places =
        waves.stream().mapToDouble(w -> Abscissa.place(qtf.frequencies(), w.frequency())).toArray();
    int from = 0;
    int to = 0;
    for (int p = 0; p < count; p++) {
      while (from < places.length && places[from] <= p - 1) {
        from++;
      }
      while (to < places.length && places[to] < p + 1) {
        to++;
      }
      bands[p] = Transfer.zero(from, to);
      for (int i = from; i < to; i++) {
        Wave wave = waves.get(i);
        double presence = wave.mainHeading() == heading ? qtf.presence(wave.frequency()) : 0;
        double share = 1 - Math.abs(places[i] - p);
        bands[p].set(i, Math.sqrt(presence) * share, 0);
        double squared = presence * wave.amplitude() * wave.amplitude();
        own[p] += squared * share * share;
        withNext[p] += places[i] > p ? squared * share * (1 - share) : 0;
      }
    }
  }

  /** Adds the average load on a floater at this yaw, in global axes. */
  void addMean(double yaw, double[] load) {
    Headings.Between entry = qtf.headings().around(heading - yaw);
    double[] mean = new double[6];
    for (int i = 0; i < 6 && qtf.kind() != Qtf.Kind.SUM; i++) {
      for (int p = 0; p < own.length; p++) {
        mean[i] += own[p] * qtf.real(entry, i, p, p);
        mean[i] += withNext[p] > 0 ? 2 * withNext[p] * qtf.real(entry, i, p, p + 1) : 0;
      }
    }
    double[] global = Axes.turned(mean, heading);
    Arrays.setAll(load, i -> load[i] + global[i]);
  }

  /** The terms that matter at this yaw, in axes along the waves. */
  List<Term> terms(double yaw) {
    Headings.Between entry = qtf.headings().around(heading - yaw);
    List<List<Term>> all = new ArrayList<>();
    double[] variances = new double[6];
    for (int i = 0; i < 6 && qtf.kind() != Qtf.Kind.MEAN; i++) {
      List<Term> terms = new ArrayList<>();
      for (int p = 0; p < own.length; p++) {
        for (int q = 0; q <= p; q++) {
          int twice = p == q ? 1 : 2;
          var term =
              new Term(
                  p, q, i, twice * qtf.real(entry, i, p, q), twice * qtf.imaginary(entry, i, p, q));
          variances[i] += variance(term);
          terms.add(term);
        }
      }
      all.add(terms);
    }
    List<Term> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      // A symmetric hull has only noise across the waves.
      double largest = Arrays.stream(variances, i / 3 * 3, i / 3 * 3 + 3).max().orElseThrow();
      double least = NEGLIGIBLE * Math.max(variances[i], 1e-3 * largest) / own.length;
      all.get(i).stream().filter(term -> variance(term) > least).forEach(kept::add);
    }
    return kept;
  }

  private double variance(Term term) {
    return own[term.p] * own[term.q] * (term.real * term.real + term.imaginary * term.imaginary);
  }

  /** Adds its load in global axes to the samples of a block, from a column on. */
  void render(Synthesis synthesis, List<Term> terms, double yaw, double[][] rows, int column) {
    double[][] real = new double[bands.length][];
    double[][] imaginary = new double[bands.length][];
    for (int p = 0; p < bands.length && !terms.isEmpty(); p++) {
      real[p] = new double[Synthesis.SAMPLES];
      imaginary[p] = new double[Synthesis.SAMPLES];
      synthesis.render(bands[p], real[p], imaginary[p]);
    }
    double[][] load = new double[6][Synthesis.SAMPLES];
    for (Term term : terms) {
      add(term, real, imaginary, load[term.freedom]);
    }
    double[] steady = new double[6];
    if (qtf.kind() == Qtf.Kind.MEAN) {
      addMean(yaw, steady);
    }
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    double[] sample = new double[6];
    for (int n = 0; n < rows.length; n++) {
      for (int i = 0; i < 6; i++) {
        sample[i] = load[i][n];
      }
      Axes.turn(sample, 0, 1, cos, sin);
      for (int i = 0; i < 6; i++) {
        rows[n][column + i] += sample[i] + steady[i];
      }
    }
  }

  private void add(Term term, double[][] real, double[][] imaginary, double[] load) {
    double[] a = real[term.p];
    double[] b = imaginary[term.p];
    double[] c = real[term.q];
    double[] d = imaginary[term.q];
    double re = term.real;
    double im = term.imaginary;
    double sign = qtf.kind() == Qtf.Kind.SUM ? 1 : -1;
    double signedRe = sign * re;
    double signedIm = sign * im;
    for (int n = 0; n < load.length; n++) {
      load[n] += c[n] * (re * a[n] - im * b[n]) - d[n] * (signedRe * b[n] + signedIm * a[n]);
    }
  }
}
