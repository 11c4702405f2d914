package org.keelwind.physics.fatigue;

/** The S-N curves of DNV-RP-C203, April 2016, as secondary sources give them. */
public enum WeldClass {
  B1(4, 15.117, 14.917, 17.146, 12.436, 0),
  B2(4, 14.885, 14.685, 16.856, 12.262, 0),
  C(3, 12.592, 12.192, 16.320, 12.115, 0.15),
  C1(3, 12.449, 12.049, 16.081, 11.972, 0.15),
  C2(3, 12.301, 11.901, 15.835, 11.824, 0.15),
  D(3, 12.164, 11.764, 15.606, 11.687, 0.20),
  E(3, 12.010, 11.610, 15.350, 11.533, 0.20),
  F(3, 11.855, 11.455, 15.091, 11.378, 0.25),
  F1(3, 11.699, 11.299, 14.832, 11.222, 0.25),
  F3(3, 11.546, 11.146, 14.576, 11.068, 0.25),
  G(3, 11.398, 10.998, 14.330, 10.921, 0.25),
  W1(3, 11.261, 10.861, 14.101, 10.784, 0.25),
  W2(3, 11.107, 10.707, 13.845, 10.630, 0.25),
  W3(3, 10.970, 10.570, 13.617, 10.493, 0.25);

  private static final double MEGAPASCAL = 1e6;
  private static final double SECOND_SLOPE = 5;
  private static final double CORRODING_SLOPE = 3;

  private final double slope;
  private final double logAir;
  private final double logProtected;
  private final double logSecond;
  private final double logCorroding;
  private final double thicknessExponent;

  /** What surrounds the weld. */
  public enum Exposure {
    AIR,
    /** Sea water, with cathodic protection. */
    PROTECTED,
    CORRODING
  }

  WeldClass(double slope, double air, double guarded, double second, double corroding, double k) {
    this.slope = slope;
    logAir = air;
    logProtected = guarded;
    logSecond = second;
    logCorroding = corroding;
    thicknessExponent = k;
  }

  /** For stress ranges in Pa. */
  public FatigueCurve curve(Exposure exposure) {
    return switch (exposure) {
      case AIR -> line(slope, logAir).bending(1e7, line(SECOND_SLOPE, logSecond));
      case PROTECTED -> line(slope, logProtected).bending(1e6, line(SECOND_SLOPE, logSecond));
      case CORRODING -> line(CORRODING_SLOPE, logCorroding);
    };
  }

  private static FatigueCurve line(double slope, double logIntercept) {
    return FatigueCurve.of(slope, Math.pow(10, logIntercept) * Math.pow(MEGAPASCAL, slope));
  }

  /** The factor on the stress range of a plate thicker than the reference; never below 1. */
  public double thicknessFactor(double thickness, double reference) {
    return Math.pow(Math.max(1, thickness / reference), thicknessExponent);
  }
}
