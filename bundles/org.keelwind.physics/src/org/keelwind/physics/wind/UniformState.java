package org.keelwind.physics.wind;

/** A wind without turbulence at one time: the columns of InflowWind's uniform wind. */
final class UniformState {
  /** At the reference height, in m/s. */
  double speed;

  double heading;

  /** Square to the flow, upwards, in m/s. */
  double vertical;

  /** The share of the speed that is gained over one diameter, to the left of the flow. */
  double lateralShear;

  /** The same upwards. */
  double verticalShear;

  double exponent;

  /** Added at every height, in m/s. */
  double gust;

  double inclination;

  void set(Profile profile) {
    speed = profile.speed();
    heading = profile.heading();
    exponent = profile.shear();
    inclination = profile.inclination();
    vertical = 0;
    lateralShear = 0;
    verticalShear = 0;
    gust = 0;
  }
}
