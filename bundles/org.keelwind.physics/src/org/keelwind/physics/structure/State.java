package org.keelwind.physics.structure;

import org.keelwind.physics.coupling.Motion;

/** Where a structure is and how it moves. Its arrays are in the order of {@link Freedoms}. */
public final class State {
  /** The floater, whose velocity is a copy of the first six speeds. */
  public final Motion motion = new Motion();

  /** In m or radians; the first six are not used. */
  public final double[] amplitudes;

  public final double[] speeds;

  /** Of the speeds. */
  public final double[] rates;

  /** Of the nacelle on the tower, in rad/s. */
  public double yawRate;

  public State(int freedoms) {
    amplitudes = new double[freedoms];
    speeds = new double[freedoms];
    rates = new double[freedoms];
  }
}
