package org.keelwind.physics.strength;

/**
 * A circular section.
 *
 * @param diameter outside
 */
public record Tube(double diameter, double thickness) {
  /** With the outer face wasted by so much. */
  public Tube less(double corrosion) {
    return new Tube(diameter - 2 * corrosion, thickness - corrosion);
  }

  /** Of the middle of the wall. */
  public double radius() {
    return (diameter - thickness) / 2;
  }

  public double area() {
    return 2 * Math.PI * radius() * thickness;
  }

  /** Elastic, in bending. */
  public double modulus() {
    double inner = diameter - 2 * thickness;
    return area() * (diameter * diameter + inner * inner) / (8 * diameter);
  }

  /** The largest along the axis, from the sizes of the loads. */
  public double normalStress(double force, double moment) {
    return force / area() + moment / modulus();
  }

  /** The largest, from the sizes of the loads. */
  public double shearStress(double force, double torque) {
    return 2 * force / area() + torque / (2 * modulus());
  }

  public static double vonMises(double normal, double shear) {
    return Math.sqrt(normal * normal + 3 * shear * shear);
  }
}
