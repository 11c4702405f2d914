package org.keelwind.physics.coupling;

import java.util.List;

/** A part of a simulation that has output. */
public interface Instrumented {
  List<Channel> channels();

  /** Writes the channels as of the last step, in their own units, from this place in the row. */
  void read(double[] row, int from);
}
