package org.keelwind.blades.structure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.SteadyRotor;
import org.keelwind.api.SteadyRotor.Loads;
import org.keelwind.blades.Aero;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Planform;
import org.keelwind.blades.Polyline;

/** A rotor whose blades twist until their load and their shape agree. */
public record TwistingRotor(Blade blade, SteadyRotor rigid, Beam beam) implements Aero {
  /** The loads, and the elastic twist towards feather by span. */
  record State(Loads loads, Polyline twist) {}

  /** Well below the study's 0.1°, which would hide a loss of a few tenths of a per cent. */
  private static final double TOLERANCE = Math.toRadians(0.002);

  /** Beyond this a linear beam says nothing. */
  private static final double MOST_TWIST = Math.toRadians(30);

  private static final int MAX_ROUNDS = 100;

  @Override
  public Loads at(double wind, double speed, double pitch) {
    return settle(wind, speed, pitch).loads;
  }

  State settle(double wind, double speed, double pitch) {
    Planform shape = beam.planform();
    double[] spans = beam.cuts().stream().mapToDouble(Beam.Cut::span).toArray();
    double[] angles = new double[spans.length];
    double[] lastChange = new double[spans.length];
    double relaxation = 1;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      var guess = new Polyline(spans, angles.clone());
      SteadyRotor twisted =
          rigid.reshaped(
              shape.length(),
              shape.chord(),
              span -> shape.twist().applyAsDouble(span) + guess.at(span));
      Loads loads = blade.aero(twisted).at(wind, speed, pitch);
      Polyline twist = beam.twist(beam.running(loads, speed), pitch);
      double[] change =
          IntStream.range(0, spans.length)
              .mapToDouble(i -> twist.at(spans[i]) - angles[i])
              .toArray();
      if (largest(change) < TOLERANCE && largest(angles) < MOST_TWIST) {
        return new State(loads, twist);
      }
      // A twist that sheds load overshoots, and is damped; one that diverges keeps its direction.
      if (new ArrayRealVector(change).dotProduct(new ArrayRealVector(lastChange)) < 0
          && largest(change) > largest(lastChange) / 2) {
        relaxation /= 2;
      }
      for (int i = 0; i < angles.length; i++) {
        angles[i] += relaxation * change[i];
      }
      lastChange = change;
    }
    throw new NotAssessedException(
        "The blade's twist does not settle within 30° in a wind of "
            + Figures.show(wind, "m/s")
            + ": it may diverge.");
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }
}
