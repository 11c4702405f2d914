package org.keelwind.physics.wind;

/** The undisturbed wind of one run, for one thread. There is none under water. */
public interface WindField {
  /**
   * Overwrites the velocities, in m/s, with those at a time in s.
   *
   * @param points x, y and z of each in a row, in m
   */
  void sample(double time, double[] points, double[] velocities);

  /** The wind that a run starts from: without turbulence, and the same at all times. */
  WindField steady();
}
