package org.keelwind.physics.waves;

import java.util.Arrays;

/** Finds values among rising ones. */
public final class Abscissa {
  private Abscissa() {}

  /** The index of a value, with a fraction between entries; beyond either end, that of the end. */
  public static double place(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    int after = -found - 1;
    if (found >= 0 || after == 0) {
      return Math.max(found, 0);
    }
    return after == rising.length
        ? after - 1
        : after - 1 + (value - rising[after - 1]) / (rising[after] - rising[after - 1]);
  }
}
