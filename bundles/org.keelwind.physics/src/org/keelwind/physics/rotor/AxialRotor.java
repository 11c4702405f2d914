package org.keelwind.physics.rotor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.keelwind.physics.rigid.Vec3;

/** A rotor in a uniform wind along its shaft, where one position of one blade tells all. */
public final class AxialRotor {
  /**
   * The air's load on a strip, in SI units and radians.
   *
   * @param normal square to the blade, downwind
   * @param driving along the blade's motion
   * @param moment about the quarter chord, nose up
   * @param thrust the normal force's part down the shaft
   * @param torque the driving force's moment about the shaft
   */
  public record StripLoad(
      double span,
      double length,
      double attack,
      double normal,
      double driving,
      double moment,
      double thrust,
      double torque) {}

  private final RotorShape shape;
  private final List<BladeElement> original;
  private final double bladeLength;
  private final List<BladeElement> elements;

  public AxialRotor(RotorShape shape) {
    this.shape = shape;
    original = BladeElement.of(shape);
    bladeLength = shape.tipRadius() - shape.hubRadius();
    elements = original;
  }

  private AxialRotor(AxialRotor base, double bladeLength, List<BladeElement> elements) {
    shape = base.shape;
    original = base.original;
    this.bladeLength = bladeLength;
    this.elements = elements;
  }

  public int blades() {
    return shape.blades();
  }

  public double bladeLength() {
    return bladeLength;
  }

  public double tipRadius() {
    return shape.hubRadius() + bladeLength;
  }

  /** With the blade's axis scaled about its root, and chord and twist given by the new span. */
  public AxialRotor reshaped(double length, DoubleUnaryOperator chord, DoubleUnaryOperator twist) {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException("Expected a blade length above 0, found " + length);
    }
    double hub = shape.hubRadius();
    double scale = length / (shape.tipRadius() - hub);
    double root = scale * shape.stations().get(0).span();
    Vec3 foot = new Vec3(-hub * Math.sin(shape.cone()), 0, hub * Math.cos(shape.cone()));
    List<BladeElement> strips = new ArrayList<>(original.size());
    for (BladeElement old : original) {
      double span = scale * old.section().span();
      var section =
          new BladeStation(
              span,
              chord.applyAsDouble(span),
              twist.applyAsDouble(span),
              scale * old.section().prebend(),
              old.section().polar());
      Vec3 position = foot.plus(old.position().minus(foot).times(scale));
      strips.add(
          new BladeElement(
              section,
              position,
              old.normal(),
              scale * old.length(),
              blades() * section.chord() / (2 * Math.PI * position.z()),
              blades() * (length - span) / (2 * (hub + span)),
              blades() * (span - root) / (2 * (hub + root))));
    }
    return new AxialRotor(this, length, strips);
  }

  /** One blade's strips from root to tip; speed and pitch are as in {@link Rotor#loads}. */
  public List<StripLoad> strips(double wind, double density, double speed, double pitch) {
    if (!(wind >= 0
        && density > 0
        && speed >= 0
        && Double.isFinite(wind + density + speed + pitch))) {
      throw new IllegalArgumentException(
          "Expected a finite operating point, found %s m/s, %s kg/m³, %s rad/s and %s rad"
              .formatted(wind, density, speed, pitch));
    }
    List<StripLoad> loads = new ArrayList<>(elements.size());
    for (BladeElement element : elements) {
      double radius = element.position().z();
      var flow = new ElementFlow(element, pitch, wind * element.normal().x(), speed * radius);
      Vec3 force = (speed > 0 ? flow.inducedForce() : flow.freeForce()).times(density);
      loads.add(
          new StripLoad(
              element.section().span(),
              element.length(),
              flow.attack(),
              force.dot(element.normal()),
              -force.y(),
              density * flow.moment(),
              force.x(),
              -force.y() * radius));
    }
    return loads;
  }
}
