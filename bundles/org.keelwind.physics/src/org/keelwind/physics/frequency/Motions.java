package org.keelwind.physics.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelwind.physics.lumped.Phasors;
import org.keelwind.physics.rigid.Vec3;

/**
 * A body's random motion.
 *
 * @param transfers for each band, the six freedoms for each unit of its amplitude
 */
public record Motions(Bands bands, Phasors[] transfers) {
  public static final Motions NONE =
      new Motions(new Bands(new double[0], new double[0]), new Phasors[0]);

  /** Of a sum of the freedoms with these weights. */
  public Spread spread(double[] weights) {
    return bands.spread(f -> size(f, weights));
  }

  /** Of that sum in one band, for each unit of its amplitude. */
  public double size(int band, double[] weights) {
    double re = Sixes.dot(weights, transfers[band].real());
    double im = Sixes.dot(weights, transfers[band].imaginary());
    return Math.sqrt(re * re + im * im);
  }

  /** The motion that is expected while that sum is 1; none if the sum never moves. */
  public double[] shape(double[] weights) {
    double[] shape = new double[Sixes.SIZE];
    for (Phasors part : components(1)) {
      double re = Sixes.dot(weights, part.real());
      double im = Sixes.dot(weights, part.imaginary());
      for (int i = 0; i < shape.length; i++) {
        shape[i] += re * part.real()[i] + im * part.imaginary()[i];
      }
    }
    double square = Sixes.dot(weights, shape);
    Arrays.setAll(shape, i -> square > 0 ? shape[i] / square : 0);
    return shape;
  }

  /** The weights for the shift along a direction of a point, which is this far from the origin. */
  public static double[] along(Vec3 arm, Vec3 direction) {
    return Sixes.along(arm, direction);
  }

  /** The weights for one freedom. */
  public static double[] freedom(int index) {
    double[] weights = new double[Sixes.SIZE];
    weights[index] = 1;
    return weights;
  }

  /** Each band's motion at a multiple of its amplitude. */
  public List<Phasors> components(double factor) {
    List<Phasors> all = new ArrayList<>();
    for (int f = 0; f < transfers.length; f++) {
      Phasors scaled = Phasors.zeros(Sixes.SIZE);
      for (int i = 0; i < Sixes.SIZE; i++) {
        scaled.real()[i] = factor * bands.amplitudes()[f] * transfers[f].real()[i];
        scaled.imaginary()[i] = factor * bands.amplitudes()[f] * transfers[f].imaginary()[i];
      }
      all.add(scaled);
    }
    return all;
  }
}
