package org.keelwind.physics.sea;

/** A tsunami by linear long-wave theory (Annex J): its rise of the surface, in m, in some water. */
public record LongWave(double elevation, Water water) {
  /** The same wave at another depth, by Green's law (J.9). */
  public LongWave at(double depth) {
    return new LongWave(
        elevation * Math.pow(water.depth() / depth, 0.25), new Water(depth, water.gravity()));
  }

  /** The current, the same at all depths, in m/s (J.10). */
  public double current() {
    return elevation * Math.sqrt(water.gravity() / water.depth());
  }

  /** In m/s. */
  public double celerity() {
    return Math.sqrt(water.gravity() * water.depth());
  }

  /** (J.4) for a period in s, with a height of twice the elevation. */
  public double ursellNumber(double period) {
    return 2 * elevation * Math.pow(celerity() * period, 2) / Math.pow(water.depth(), 3);
  }

  /**
   * The non-linear terms over the linear ones once it has run up a slope to a depth: (J.8) for q.
   */
  public double nonlinearity(double depth, double slope, double period) {
    return 6
        * Math.PI
        * elevation
        / (celerity() * slope * period)
        * Math.pow(water.depth() / depth, 0.75);
  }
}
