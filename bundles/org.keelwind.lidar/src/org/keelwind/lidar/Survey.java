package org.keelwind.lidar;

import java.util.function.ToDoubleFunction;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.lidar.model.BeamSurvey;
import org.keelwind.lidar.model.LidarPackage.Literals;

/**
 * One surveyed setting of a pair of beams: lengths in m, angles in radians.
 *
 * @param right L0 of Annex B
 * @param left L1
 */
record Survey(double right, double left, double separation, double rightHeight, double leftHeight) {
  static Survey of(BeamSurvey row) {
    var survey =
        new Survey(
            Inputs.number(row, Literals.BEAM_SURVEY__RIGHT_LENGTH),
            Inputs.number(row, Literals.BEAM_SURVEY__LEFT_LENGTH),
            Inputs.number(row, Literals.BEAM_SURVEY__SEPARATION),
            Inputs.number(row, Literals.BEAM_SURVEY__RIGHT_HEIGHT),
            Inputs.number(row, Literals.BEAM_SURVEY__LEFT_HEIGHT));
    if (!(survey.opening() > 0 && survey.opening() < Math.PI)) {
      throw new NotAssessedException(row, "has three distances that make no triangle");
    }
    return survey;
  }

  /** Equation (2). */
  double opening() {
    return Math.acos((right * right + left * left - separation * separation) / (2 * right * left));
  }

  /** Equation (B.1), with each height over its own length. */
  double tilt() {
    return Math.atan((rightHeight / right + leftHeight / left) / (2 * Math.cos(opening() / 2)));
  }

  /** Equation (B.2), likewise. */
  double roll() {
    return Math.atan((leftHeight / left - rightHeight / right) / (2 * Math.sin(opening() / 2)));
  }

  /** Of one of the angles, from independent errors of the five measurements (A.5). */
  double uncertainty(ToDoubleFunction<Survey> angle, double ofLength, double ofHeight) {
    double step = 1e-5;
    double[] terms = {ofLength, ofLength, ofLength, ofHeight, ofHeight};
    for (int i = 0; i < terms.length; i++) {
      double change = angle.applyAsDouble(moved(i, step)) - angle.applyAsDouble(moved(i, -step));
      terms[i] *= change / (2 * step);
    }
    return Statistics.quadrature(terms);
  }

  private Survey moved(int index, double by) {
    double[] all = {right, left, separation, rightHeight, leftHeight};
    all[index] += by;
    return new Survey(all[0], all[1], all[2], all[3], all[4]);
  }
}
