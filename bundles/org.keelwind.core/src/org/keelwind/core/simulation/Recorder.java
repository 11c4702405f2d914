package org.keelwind.core.simulation;

import org.keelwind.model.file.InputException;

/** Takes a run's output as it comes. */
@FunctionalInterface
public interface Recorder {
  /**
   * Called at time 0 and after every step.
   *
   * @param values of the channels, which the next step overwrites
   */
  void row(double time, double[] values) throws InputException;
}
