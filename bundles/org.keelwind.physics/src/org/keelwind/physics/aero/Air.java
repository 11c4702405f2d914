package org.keelwind.physics.aero;

import org.keelwind.physics.wind.Disc;
import org.keelwind.physics.wind.WindField;

/**
 * The air of one run.
 *
 * @param steady the wind's steady form
 * @param density in kg/m³
 */
public record Air(WindField wind, WindField steady, Disc disc, double density) {
  public Air(WindField wind, Disc disc, double density) {
    this(wind, wind.steady(), disc, density);
  }

  /** At a height, in m, on the tower's axis as drawn, in m/s. */
  double steadySpeed(double height) {
    double[] velocity = new double[3];
    steady.sample(0, new double[] {disc.x(), disc.y(), height}, velocity);
    return Math.sqrt(Numbers.dot(velocity, 0, velocity));
  }
}
