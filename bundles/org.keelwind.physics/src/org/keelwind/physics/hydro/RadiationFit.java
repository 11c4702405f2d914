package org.keelwind.physics.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A model of radiation, and how good it is. Both measures are shares of the added mass.
 *
 * @param error the worst entry's root-mean-square miss of A − iB/ω
 * @param activity the most negative damping over frequency in any direction; 0 if it is passive
 * @param smoothed whether least squares failed, so that the damping is smoothed and surely passive
 */
public record RadiationFit(RadiationModel model, double error, double activity, boolean smoothed) {
  private static final int SIZE = 6;
  private static final int ENTRIES = SIZE * SIZE;
  private static final double LARGEST_ERROR = 0.05;
  private static final double LARGEST_ACTIVITY = 0.01;
  private static final int TRIES = 3;

  /** Poles lie this far apart in rad/s, or the next share of their frequency if that is more. */
  private static final double SPACING = 0.08;

  private static final double GROWTH = 0.06;
  private static final int SAMPLES_PER_POLE = 5;
  private static final double RIDGE = 1e-7;

  /** Fits by least squares, checks the fit, and falls back on smoothing. */
  public static RadiationFit of(Radiation data) {
    if (data.frequencies().length == 0) {
      var none =
          new RadiationModel(new double[0], new double[0], new double[ENTRIES][0], data.limit());
      return new RadiationFit(none, 0, 0, false);
    }
    // Irregular frequencies put spikes in the added mass of short waves, which no causal model has.
    double reach = highest(data);
    for (int tries = 0; tries < TRIES; tries++, reach /= 2) {
      RadiationFit fit = judged(leastSquares(data, reach), data, reach, false);
      if (fit.error <= LARGEST_ERROR && fit.activity <= LARGEST_ACTIVITY) {
        return fit;
      }
    }
    return judged(smoothed(data), data, highest(data) / 2, true);
  }

  private static double highest(Radiation data) {
    return data.frequencies()[data.frequencies().length - 1];
  }

  private static double spacing(double frequency) {
    return Math.max(SPACING, GROWTH * frequency);
  }

  private static double[] grid(double highest, int perPole) {
    return DoubleStream.iterate(
            SPACING / perPole, w -> w <= Math.max(highest, SPACING), w -> w + spacing(w) / perPole)
        .toArray();
  }

  private static RadiationModel blank(Radiation data, double width) {
    double[] poles = grid(1.3 * highest(data), 1);
    double[] decays = Arrays.stream(poles).map(w -> width * spacing(w)).toArray();
    return new RadiationModel(poles, decays, new double[ENTRIES][0], symmetric(data.limit()));
  }

  /** The unknowns are the gains and, last, a change of the mass at infinite frequency. */
  private static RadiationModel leastSquares(Radiation data, double reach) {
    RadiationModel model = blank(data, 1);
    int count = 2 * model.frequencies().length;
    double[][] normal = new double[count + 1][count + 1];
    double[][] right = new double[count + 1][ENTRIES];
    for (double w : grid(3 * highest(data), SAMPLES_PER_POLE)) {
      double[][] basis = model.basis(w);
      addRow(normal, right, Arrays.copyOf(basis[0], count + 1), symmetric(data.damping(w)), 1 / w);
      if (w <= reach) {
        double[] row = Arrays.copyOf(basis[1], count + 1);
        row[count] = w;
        double[] wanted = symmetric(data.addedMass(w));
        Arrays.setAll(wanted, i -> w * (wanted[i] - model.mass()[i]));
        addRow(normal, right, row, wanted, 1 / w);
      }
    }
    // A steady drift makes no waves.
    addRow(normal, right, Arrays.copyOf(model.basis(0)[0], count + 1), new double[ENTRIES], 1e3);
    normal[count][count] += SAMPLES_PER_POLE;
    for (int i = 0; i < count; i++) {
      double pole = model.frequencies()[i / 2] * model.decays()[i / 2];
      normal[i][i] += RIDGE / (pole * pole);
    }
    RealMatrix solution =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(normal), 1e-9, 0)
            .getSolver()
            .solve(MatrixUtils.createRealMatrix(right));
    double[] scale = scale(data);
    for (int i = 0; i < ENTRIES; i++) {
      double[] gains = Arrays.copyOf(solution.getColumn(i), count);
      double least = 1e-7 * scale[i];
      model.gains()[i] =
          Arrays.stream(gains).anyMatch(gain -> Math.abs(gain) > least) ? gains : new double[0];
      model.mass()[i] += solution.getEntry(count, i);
    }
    return model;
  }

  private static void addRow(
      double[][] normal, double[][] right, double[] row, double[] wanted, double weight) {
    double squared = weight * weight;
    for (int i = 0; i < row.length; i++) {
      for (int j = 0; j < row.length; j++) {
        normal[i][j] += squared * (row[i] * row[j]);
      }
      for (int j = 0; j < wanted.length; j++) {
        right[i][j] += squared * row[i] * wanted[j];
      }
    }
  }

  /**
   * Each pole is a mass on a spring and a damper that takes its band's damping, so none is active.
   */
  static RadiationModel smoothed(Radiation data) {
    RadiationModel model = blank(data, 0.6);
    double[] poles = model.frequencies();
    Arrays.setAll(model.gains(), i -> new double[2 * poles.length]);
    double[] scale = scale(data);
    for (int p = 0; p < poles.length; p++) {
      var parts = decomposed(data.damping(poles[p]), scale);
      for (int mode = 0; mode < SIZE; mode++) {
        double size = Math.max(0, parts.getEigenvalue(mode)) * 2 / Math.PI * spacing(poles[p]);
        double[] shape = parts.getEigenvector(mode).toArray();
        for (int i = 0; i < ENTRIES; i++) {
          double gain = size * scale[i] * shape[i / SIZE] * shape[i % SIZE];
          model.gains()[i][2 * p] += gain;
          model.gains()[i][2 * p + 1] -= gain * model.decays()[p] / poles[p];
        }
      }
    }
    return model;
  }

  private static RadiationFit judged(
      RadiationModel model, Radiation data, double reach, boolean smoothed) {
    double[] scale = scale(data);
    double[] squares = new double[ENTRIES];
    double activity = 0;
    int count = 0;
    for (double w : grid(3 * highest(data), 3)) {
      double[] damping = model.damping(w);
      activity = Math.max(activity, -decomposed(damping, scale).getEigenvalue(SIZE - 1) / w);
      if (w <= Math.max(highest(data), SPACING)) {
        double[] mass = model.addedMass(w);
        double[] wantedMass = symmetric(data.addedMass(w));
        double[] wanted = symmetric(data.damping(w));
        for (int i = 0; i < ENTRIES; i++) {
          double real = w > reach ? 0 : (mass[i] - wantedMass[i]) / scale[i];
          double imaginary = (damping[i] - wanted[i]) / (w * scale[i]);
          squares[i] += real * real + imaginary * imaginary;
        }
        count++;
      }
    }
    double error = Math.sqrt(Arrays.stream(squares).max().orElseThrow() / count);
    return new RadiationFit(model, error, activity, smoothed);
  }

  /** With the eigenvalues falling. */
  private static EigenDecompositionSymmetric decomposed(double[] matrix, double[] scale) {
    double[] even = symmetric(matrix);
    double[][] rows = new double[SIZE][SIZE];
    for (int i = 0; i < ENTRIES; i++) {
      double entry = even[i] / scale[i];
      rows[i / SIZE][i % SIZE] = Math.abs(entry) < 1e-12 ? 0 : entry;
    }
    return new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(rows));
  }

  /**
   * For each entry, the geometric mean of its two freedoms' added masses in slow or fast motion.
   */
  private static double[] scale(Radiation data) {
    double[] largest = new double[SIZE];
    for (double[] mass : List.of(data.addedMasses()[0], data.limit())) {
      Arrays.setAll(largest, i -> Math.max(largest[i], Math.abs(mass[i * (SIZE + 1)])));
    }
    // A round hull has only noise in yaw.
    double least = Math.max(1e-9, 1e-2 * Math.max(largest[0], largest[2]));
    Arrays.setAll(largest, i -> Math.max(largest[i], least));
    return IntStream.range(0, ENTRIES)
        .mapToDouble(i -> Math.sqrt(largest[i / SIZE] * largest[i % SIZE]))
        .toArray();
  }

  private static double[] symmetric(double[] matrix) {
    double[] even = new double[ENTRIES];
    Arrays.setAll(even, i -> (matrix[i] + matrix[i % SIZE * SIZE + i / SIZE]) / 2);
    return even;
  }
}
