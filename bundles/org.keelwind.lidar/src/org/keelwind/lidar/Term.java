package org.keelwind.lidar;

/** The uncertainties of Table 1, and whether two beams share each (Table A.1). */
enum Term {
  CALIBRATION("u_cal", true),
  OPERATION("u_ope", true),
  MOUNTING("u_mast", true),
  FINIAL("u_lgt", true),
  ACQUISITION("u_daq", true),
  PROBE("u_probe", true),
  HEIGHT("u_vert_pos", false),
  RANGE("u_inc", true),
  VANE("u_θ", true),
  DIRECTION("u_θlos", false),
  ELEVATION("u_φ", false),
  /** Table A.1 leaves it out. The site causes it, and shared is the cautious choice. */
  INFLOW("u_ψ", true),
  STATISTICS("σ/√N", false);

  private final String symbol;
  private final boolean correlated;

  Term(String symbol, boolean correlated) {
    this.symbol = symbol;
    this.correlated = correlated;
  }

  String symbol() {
    return symbol;
  }

  boolean isCorrelated() {
    return correlated;
  }
}
