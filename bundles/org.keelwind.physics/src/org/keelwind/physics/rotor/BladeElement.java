package org.keelwind.physics.rotor;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.rigid.Vec3;

/**
 * A strip of a blade, in axes that turn with it: x down the shaft, z out along a radius, and the
 * blade moving towards -y.
 *
 * @param length along the bent blade, in m
 * @param normal square to the blade, downwind
 * @param solidity the share of its ring that all blades' chords take
 * @param tipLoss Prandtl's exponent times the sine of the inflow angle
 * @param hubLoss the same at the root
 */
record BladeElement(
    BladeStation section,
    Vec3 position,
    Vec3 normal,
    double length,
    double solidity,
    double tipLoss,
    double hubLoss) {
  private static final int COUNT = 30;

  /** Strips that narrow towards the tip, where the load falls as a square root. */
  static List<BladeElement> of(RotorShape shape) {
    double root = shape.stations().get(0).span();
    double tip = shape.stations().get(shape.stations().size() - 1).span();
    List<BladeElement> elements = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      double from = root + (tip - root) * Math.sin(Math.PI / 2 * i / COUNT);
      double to = root + (tip - root) * Math.sin(Math.PI / 2 * (i + 1) / COUNT);
      double span = (from + to) / 2;
      BladeStation section = shape.at(span);
      Vec3 position = shape.position(span);
      Vec3 along = shape.position(to).minus(shape.position(from));
      if (!(position.z() > 0)) {
        throw new IllegalArgumentException(
            "The blade crosses the shaft at a span of " + span + " m");
      }
      elements.add(
          new BladeElement(
              section,
              position,
              Vec3.Y.cross(along).unit(),
              along.length(),
              shape.blades() * section.chord() / (2 * Math.PI * position.z()),
              shape.blades() * (tip - span) / (2 * (shape.hubRadius() + span)),
              shape.blades() * (span - root) / (2 * (shape.hubRadius() + root))));
    }
    return List.copyOf(elements);
  }
}
