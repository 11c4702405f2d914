package org.keelwind.physics.fatigue;

/** The T-N curves of API RP 2SK, and ABS's for polyester, as secondary sources give them. */
public enum LineComponent {
  STUDLINK_CHAIN(3, 1000, 0),
  STUDLESS_CHAIN(3, 316, 0),
  CONNECTING_LINK(3, 178, 0),
  STRANDED_WIRE(4.09, Math.pow(10, 3.20), 2.79),
  SPIRAL_STRAND_WIRE(5.05, Math.pow(10, 3.25), 3.43),
  POLYESTER(5.2, 25_000, 0);

  private final double slope;
  private final double intercept;
  private final double meanEffect;

  LineComponent(double slope, double intercept, double meanEffect) {
    this.slope = slope;
    this.intercept = intercept;
    this.meanEffect = meanEffect;
  }

  public double slope() {
    return slope;
  }

  /**
   * For tension ranges in N.
   *
   * @param strength in N: a rope's own; for chain that of ORQ chain of the same diameter
   * @param meanTension in N, which only wire heeds
   */
  public FatigueCurve curve(double strength, double meanTension) {
    FatigueCurve relative =
        FatigueCurve.of(slope, intercept * Math.pow(10, -meanEffect * meanTension / strength));
    return range -> relative.endurance(range / strength);
  }
}
