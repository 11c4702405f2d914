package org.keelwind.lidar;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.keelwind.api.NotAssessedException;

/**
 * Where a beam points in the vane's frame (7.5.6), in radians.
 *
 * @param first θ0 of the cosine fit
 * @param response that fit, of (9) on the cosine
 * @param residuals the last twenty projections
 */
record BeamDirection(double first, Line response, double refined, List<Residual> residuals) {
  private static final double STEP = Math.toRadians(0.1);
  private static final double MIN_SPREAD = Math.toRadians(1);
  private static final int STEPS = 20;
  private static final int MAX_MOVES = 20;
  private static final int MIN_SAMPLES = 10;

  /** The sum of squares, in m²/s², that is left with this direction. */
  record Residual(double direction, double squares) {}

  /**
   * Finds the direction within a quarter turn of a rough one.
   *
   * @throws NotAssessedException if the data do not show it
   */
  static BeamDirection of(
      List<Sample> samples, double elevation, double rough, double halfSector, boolean homodyne) {
    requireEnough(samples);
    double first = rough;
    // The rectified cosine has several minima, so the search is on ever finer grids.
    double step = Math.toRadians(10);
    for (int level = 0; level < 4; level++, step /= 9) {
      double centre = first;
      double least = Double.POSITIVE_INFINITY;
      for (int i = -9; i <= 9; i++) {
        Line fit = response(samples, elevation, centre + i * step, homodyne);
        if (fit.slope() > 0 && fit.squares() < least) {
          least = fit.squares();
          first = centre + i * step;
        }
      }
    }
    Line response = response(samples, elevation, first, homodyne);
    if (!(response.slope() > 0) || Math.abs(first - rough) > Math.PI / 4) {
      throw new NotAssessedException(
          "The beam's speed does not follow the wind from near its stated direction. It must be"
              + " positive for a wind towards the lidar.");
    }
    return refine(within(samples, first, halfSector), elevation, first, response);
  }

  static List<Sample> within(List<Sample> samples, double direction, double halfSector) {
    Sector sector = Sector.about(direction, 2 * halfSector);
    return samples.stream().filter(one -> sector.contains(one.direction())).toList();
  }

  private static void requireEnough(List<Sample> samples) {
    if (samples.size() < MIN_SAMPLES) {
      throw new NotAssessedException(
          "Only " + samples.size() + " records pass the filters: too few to find the beam.");
    }
  }

  private static Line response(
      List<Sample> samples, double elevation, double direction, boolean homodyne) {
    double level = Math.cos(elevation);
    return Line.of(
        samples,
        one -> cosine(one.direction() - direction, homodyne),
        one -> one.los() / (one.horizontal() * level));
  }

  static double cosine(double angle, boolean rectified) {
    return rectified ? Math.abs(Math.cos(angle)) : Math.cos(angle);
  }

  /** 7.5.6.3. Where the least residual lies outside the twenty steps, they move towards it. */
  private static BeamDirection refine(
      List<Sample> samples, double elevation, double first, Line response) {
    requireEnough(samples);
    if (Statistics.deviation(samples, one -> Sector.signed(one.direction() - first)) < MIN_SPREAD) {
      throw new NotAssessedException("The wind's direction varies too little to find the beam.");
    }
    double reach = (STEPS - 1) / 2.0;
    double centre = first;
    for (int move = 0; move < MAX_MOVES; move++) {
      List<Residual> residuals = new ArrayList<>();
      double[][] powers = new double[STEPS][];
      for (int i = 0; i < STEPS; i++) {
        double direction = centre + (i - reach) * STEP;
        Line line = Line.of(samples, one -> one.reference(elevation, direction), Sample::los);
        residuals.add(new Residual(direction, line.squares()));
        powers[i] = new double[] {1, i - reach, (i - reach) * (i - reach)};
      }
      double[] terms =
          new QRDecomposition(MatrixUtils.createRealMatrix(powers))
              .getSolver()
              .solve(MatrixUtils.createRealVector(Statistics.of(residuals, Residual::squares)))
              .toArray();
      if (!(terms[2] > 0)) {
        break;
      }
      double vertex = -terms[1] / (2 * terms[2]);
      if (Math.abs(vertex) <= reach) {
        return new BeamDirection(
            first, response, Sector.compass(centre + vertex * STEP), residuals);
      }
      centre += Math.signum(vertex) * reach * STEP;
    }
    throw new NotAssessedException(
        "The residuals show no direction for the beam: the winds span too narrow a sector.");
  }
}
