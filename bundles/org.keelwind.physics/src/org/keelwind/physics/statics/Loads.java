package org.keelwind.physics.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Wrench;

/** The loads of one search. One whose stiffness proves wrong is differenced from then on. */
final class Loads {
  /** The move for differences, in m. */
  private static final double NUDGE = 1e-4;

  /** A direction that no symmetry of a floater is likely to share. */
  private static final double[] SKEW = {0.83, -0.59, 0.47, 0.71, -0.97, 0.61};

  /** The share of its own coordinate's change by which a load may miss the probe. */
  private static final double OWN_ERROR = 0.02;

  /** The share of the largest change by which any coordinate may, for curvature. */
  private static final double CURVATURE_ERROR = 1e-5;

  /** The share of a load that is rounding or the tolerance of its own solver. */
  private static final double NOISE = 1e-9;

  private final List<BodyLoad> loads;
  private final Coordinates coordinates;
  private final boolean[] differenced;

  Loads(List<BodyLoad> loads, Coordinates coordinates) {
    this.loads = loads;
    this.coordinates = coordinates;
    this.differenced = new boolean[loads.size()];
  }

  Coordinates coordinates() {
    return coordinates;
  }

  Balance at(Pose pose) {
    int size = coordinates.size();
    double[][] basis = coordinates.basis(pose);
    List<LoadState> parts = new ArrayList<>(loads.size());
    LoadState total = LoadState.ZERO;
    double scale = 0;
    for (int i = 0; i < loads.size(); i++) {
      LoadState part = loads.get(i).at(pose);
      parts.add(part);
      total = total.plus(differenced[i] ? new LoadState(part.wrench(), Matrix6.ZERO) : part);
      scale += size(part.wrench());
    }
    double[][] stiffness = projected(basis, total.stiffness());
    for (int i = 0; i < loads.size(); i++) {
      if (differenced[i]) {
        addDifferences(stiffness, loads.get(i), pose, along(basis, parts.get(i).wrench()));
      }
    }
    double sum = scale;
    for (int i = 0; i < size; i++) {
      sum += Vectors.length(stiffness[i]);
    }
    if (!Double.isFinite(sum)) {
      throw new NoSolutionException("A load on the body, or its stiffness, is not a number");
    }
    return new Balance(pose, parts, along(basis, total.wrench()), stiffness, scale);
  }

  private static double size(Wrench wrench) {
    return wrench.force().length() + wrench.moment().length() / Coordinates.ARM;
  }

  private static double[] along(double[][] basis, Wrench wrench) {
    return Vectors.times(basis, wrench.toArray());
  }

  private static double[][] projected(double[][] basis, Matrix6 stiffness) {
    double[][] projected = new double[basis.length][];
    for (int i = 0; i < basis.length; i++) {
      double[] row = new double[Matrix6.SIZE];
      for (int k = 0; k < Matrix6.SIZE; k++) {
        for (int j = 0; basis[i][k] != 0 && j < Matrix6.SIZE; j++) {
          row[j] += basis[i][k] * stiffness.get(k, j);
        }
      }
      projected[i] = Vectors.times(basis, row);
    }
    return projected;
  }

  private double[] forceAt(BodyLoad load, Pose pose) {
    return along(coordinates.basis(pose), load.at(pose).wrench());
  }

  private void addDifferences(double[][] stiffness, BodyLoad load, Pose pose, double[] force) {
    for (int column = 0; column < force.length; column++) {
      double[] step = new double[force.length];
      step[column] = NUDGE;
      double[] nudged = forceAt(load, coordinates.moved(pose, step));
      for (int row = 0; row < force.length; row++) {
        stiffness[row][column] -= (nudged[row] - force[row]) / NUDGE;
      }
    }
  }

  /** The same balance, with a better stiffness if one small move shows a load's to be wrong. */
  Balance verified(Balance balance) {
    double[] probe = Vectors.plus(new double[coordinates.size()], NUDGE, SKEW);
    Pose nudged = coordinates.moved(balance.pose(), probe);
    double[][] basis = coordinates.basis(balance.pose());
    boolean found = false;
    for (int i = 0; i < loads.size(); i++) {
      if (!differenced[i]
          && misses(balance.parts().get(i), basis, probe, forceAt(loads.get(i), nudged))) {
        differenced[i] = true;
        found = true;
      }
    }
    return found ? at(balance.pose()) : balance;
  }

  private static boolean misses(LoadState part, double[][] basis, double[] probe, double[] after) {
    double[] change = Vectors.plus(after, -1, along(basis, part.wrench()));
    double[] miss =
        Vectors.plus(change, 1, Vectors.times(projected(basis, part.stiffness()), probe));
    double floor = CURVATURE_ERROR * Vectors.length(change) + NOISE * size(part.wrench());
    for (int i = 0; i < miss.length; i++) {
      if (Math.abs(miss[i]) > OWN_ERROR * Math.abs(change[i]) + floor) {
        return true;
      }
    }
    return false;
  }

  /** From now on no load's own stiffness is used. */
  void differenceAll() {
    Arrays.fill(differenced, true);
  }
}
