package org.keelwind.physics.aero;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.rotor.BladeStation;
import org.keelwind.physics.rotor.RotorShape;

/**
 * A piece of a blade, with its node in the middle. Lengths are in m.
 *
 * @param section its mean chord and twist, at the node's span and prebend
 * @param length along the bent blade
 * @param reach its distance from the shaft over the tip's
 * @param solidity the share of its ring that all blades' chords take
 * @param tipLoss Prandtl's exponent times the sine of the inflow angle
 * @param hubLoss the same at the root
 */
record BladeStrip(
    BladeStation section,
    AirfoilTable table,
    double length,
    double reach,
    double solidity,
    double tipLoss,
    double hubLoss) {
  /** Sections averaged in a strip, so that it keeps the area and lift of any finer blade. */
  private static final int SAMPLES = 4;

  static BladeStrip between(RotorShape shape, double from, double to) {
    double root = shape.stations().get(0).span();
    double tip = shape.tipRadius() - shape.hubRadius();
    double span = (from + to) / 2;
    double radius = shape.position(span).z();
    if (!(radius > 0)) {
      throw new IllegalArgumentException("The blade crosses the shaft at a span of " + span + " m");
    }
    List<BladeStation> samples = new ArrayList<>();
    double chord = 0;
    double twist = 0;
    for (int i = 0; i < SAMPLES; i++) {
      BladeStation sample = shape.at(from + (to - from) * (i + 0.5) / SAMPLES);
      samples.add(sample);
      chord += sample.chord() / SAMPLES;
      twist += sample.twist() / SAMPLES;
    }
    BladeStation middle = shape.at(span);
    return new BladeStrip(
        new BladeStation(span, chord, twist, middle.prebend(), middle.polar()),
        new AirfoilTable(samples),
        shape.position(to).minus(shape.position(from)).length(),
        radius / shape.position(tip).z(),
        shape.blades() * chord / (2 * Math.PI * radius),
        shape.blades() * (tip - span) / (2 * (shape.hubRadius() + span)),
        shape.blades() * (span - root) / (2 * (shape.hubRadius() + root)));
  }
}
