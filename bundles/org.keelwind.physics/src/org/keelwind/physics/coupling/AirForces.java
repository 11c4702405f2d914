package org.keelwind.physics.coupling;

/** The air's forces in N, gathered at the nodes of {@link TurbineMotion} and laid out like them. */
public final class AirForces {
  public final double[] blade;

  /** One number a blade node: the moment about its tangent, in N·m. */
  public final double[] bladeMoment;

  public final double[] tower;
  public final double[] nacelle = new double[3];

  /** The undisturbed wind at the hub, in m/s. */
  public final double[] hubWind = new double[3];

  public AirForces(int blades, int nodesPerBlade, int towerNodes) {
    blade = new double[3 * blades * nodesPerBlade];
    bladeMoment = new double[blades * nodesPerBlade];
    tower = new double[3 * towerNodes];
  }
}
