package org.keelwind.lidar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The uncertainty of a beam's speed in use, in m/s: (A.7) and (A.8).
 *
 * @param shared the terms that both beams have, in a fixed order
 * @param own the other terms together, with the calibration's residual
 */
record BeamError(List<Double> shared, double own) {
  /**
   * From the bin of this speed. Outside the complete bins it is that of the nearest, grown with the
   * speed, and the extrapolation's share; NaN if there is no such share.
   */
  static BeamError at(
      Calibration calibration, double speed, double environment, double extrapolation) {
    int index = Statistics.bin(speed);
    Calibration.Bin bin =
        Collections.min(
            calibration.bins(), Comparator.comparingInt(one -> Math.abs(one.index() - index)));
    boolean inside = bin.index() == index;
    double growth = inside ? 1 : Math.max(1, speed / bin.reference());
    List<Double> shared = new ArrayList<>();
    for (Term term : Term.values()) {
      if (term.isCorrelated()) {
        shared.add(growth * bin.budget().get(term));
      }
    }
    shared.add(environment * speed);
    shared.add(inside ? 0 : extrapolation * speed);
    return new BeamError(
        shared, growth * Math.hypot(bin.budget().uncorrelated(), calibration.residual(bin)));
  }
}
