package org.keelwind.physics.structure;

import org.keelwind.physics.coupling.AirLoad;

/** Where the air acts: the three arrays of {@link AirLoad}. */
public record AirNodes(double[] spans, double[] prebends, double[] towerHeights) {
  public static final AirNodes NONE = new AirNodes(new double[0], new double[0], new double[0]);

  public static AirNodes of(AirLoad air) {
    return new AirNodes(air.spans(), air.prebends(), air.towerHeights());
  }
}
