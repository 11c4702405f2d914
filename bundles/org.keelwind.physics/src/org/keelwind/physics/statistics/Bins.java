package org.keelwind.physics.statistics;

/** Classes of equal width, counted from 0. Each holds its lower edge. */
public record Bins(double width) {
  /** So that a value on an edge is not put below it by the rounding of a conversion. */
  private static final double EDGE = 1e-9;

  public int of(double value) {
    return (int) Math.floor(value / width + EDGE);
  }

  /** For directions in radians, with the first sector centred on 0. */
  public int sectorOf(double direction) {
    return Math.floorMod(of(direction + width / 2), sectors());
  }

  public int sectors() {
    return (int) Math.round(2 * Math.PI / width);
  }

  public double lower(int bin) {
    return bin * width;
  }

  public double centre(int bin) {
    return (bin + 0.5) * width;
  }
}
