package org.keelwind.physics.lumped;

/**
 * What a segment needs beyond statics in order to move. Amounts are for each unstretched metre.
 *
 * @param elements the number of equal pieces that it is cut into
 * @param mass in air, in kg/m
 * @param dynamicStiffness EA under quick changes of load, in N
 * @param damping force over strain rate, in N·s
 * @param across what the water does to motion across the line
 * @param along and to motion along it
 */
public record Rope(
    int elements, double mass, double dynamicStiffness, double damping, Water across, Water along) {
  /**
   * The water's resistance in one direction.
   *
   * @param addedMass in kg/m
   * @param drag force over speed squared, in kg/m²
   */
  public record Water(double addedMass, double drag) {
    public static final Water NONE = new Water(0, 0);
  }

  public Rope {
    if (elements < 1 || !(mass > 0) || !(dynamicStiffness > 0) || !(damping >= 0)) {
      throw new IllegalArgumentException(
          "A dynamic line needs an element, a positive mass and stiffness, and no negative damping");
    }
  }
}
