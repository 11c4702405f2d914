package org.keelwind.physics.aero;

import java.util.stream.IntStream;
import org.keelwind.physics.rotor.RotorShape;

/** A rotor cut into strips, with their tables. Immutable, so that all runs share it. */
public final class BladedRotor {
  private static final int STRIPS = 18;

  private final RotorShape shape;
  private final AirOptions options;
  private final BladeStrip[] strips = new BladeStrip[STRIPS];

  /** The strips narrow towards the tip, where the load falls as a square root. */
  public BladedRotor(RotorShape shape, AirOptions options) {
    this.shape = shape;
    this.options = options;
    double root = shape.stations().get(0).span();
    double length = shape.tipRadius() - shape.hubRadius() - root;
    for (int i = 0; i < STRIPS; i++) {
      strips[i] =
          BladeStrip.between(
              shape,
              root + length * Math.sin(Math.PI / 2 * i / STRIPS),
              root + length * Math.sin(Math.PI / 2 * (i + 1) / STRIPS));
    }
  }

  public RotorShape shape() {
    return shape;
  }

  /** Of the circle that the tips sweep, in m. */
  public double sweptRadius() {
    return shape.position(shape.tipRadius() - shape.hubRadius()).z();
  }

  AirOptions options() {
    return options;
  }

  int nodesPerBlade() {
    return STRIPS;
  }

  /** The strip of each node, blade after blade. */
  BladeStrip[] nodes() {
    return IntStream.range(0, shape.blades() * STRIPS)
        .mapToObj(node -> strips[node % STRIPS])
        .toArray(BladeStrip[]::new);
  }
}
