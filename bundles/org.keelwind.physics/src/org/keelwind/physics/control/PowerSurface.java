package org.keelwind.physics.control;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.keelwind.physics.rotor.Rotor;
import org.keelwind.physics.rotor.Wind;

/** A rotor's power coefficient against pitch and tip-speed ratio, level beyond its table. */
public final class PowerSurface {
  private static final double[] RATIOS = {2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 17, 21};
  private static final int PITCHES = 18;
  private static final double PITCH_STEP = Math.toRadians(2);
  private static final double ANY_WIND = 10;

  private final double[] pitches;
  private final double[] ratios;
  private final double[] values;

  /** The values are those of all pitches at the first ratio, then at the next. */
  public PowerSurface(double[] pitches, double[] ratios, double[] values) {
    this.pitches = rising(pitches, "pitches");
    this.ratios = rising(ratios, "tip-speed ratios");
    this.values = values.clone();
    if (values.length != (long) pitches.length * ratios.length) {
      throw new IllegalArgumentException(
          "Expected %d × %d power coefficients, found %d"
              .formatted(pitches.length, ratios.length, values.length));
    }
  }

  /** By blade-element momentum, upwards from a pitch. */
  public static PowerSurface of(Rotor rotor, double leastPitch) {
    double[] pitches = new double[PITCHES];
    Arrays.setAll(pitches, i -> leastPitch + i * PITCH_STEP);
    double radius = rotor.shape().tipRadius();
    double available = Math.PI / 2 * radius * radius * ANY_WIND * ANY_WIND * ANY_WIND;
    var wind = new Wind(ANY_WIND, 1, 0);
    double[] values = new double[PITCHES * RATIOS.length];
    for (int i = 0; i < values.length; i++) {
      double speed = RATIOS[i / PITCHES] * ANY_WIND / radius;
      values[i] = rotor.loads(wind, speed, pitches[i % PITCHES], 0).power() / available;
    }
    return new PowerSurface(pitches, RATIOS, values);
  }

  private static double[] rising(double[] axis, String name) {
    if (axis.length < 2 || IntStream.range(1, axis.length).anyMatch(i -> axis[i] <= axis[i - 1])) {
      throw new IllegalArgumentException("Expected two " + name + " or more, rising");
    }
    return axis.clone();
  }

  double mostPitch() {
    return pitches[pitches.length - 1];
  }

  public double at(double pitch, double ratio) {
    int column = cell(pitches, pitch);
    int row = cell(ratios, ratio);
    double across = share(pitches, column, pitch);
    int at = row * pitches.length + column;
    int above = at + pitches.length;
    double low = values[at] + across * (values[at + 1] - values[at]);
    double high = values[above] + across * (values[above + 1] - values[above]);
    return low + share(ratios, row, ratio) * (high - low);
  }

  private static int cell(double[] axis, double x) {
    int found = Arrays.binarySearch(axis, x);
    return Math.max(0, Math.min(axis.length - 2, found >= 0 ? found : -found - 2));
  }

  private static double share(double[] axis, int cell, double x) {
    return Limits.clamp((x - axis[cell]) / (axis[cell + 1] - axis[cell]), 0, 1);
  }
}
