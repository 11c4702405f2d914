package org.keelwind.physics.drift;

import java.util.List;
import java.util.function.DoubleFunction;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Waterplane;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/**
 * A part of a hull that pierces the surface and is held still in the waves. In short waves the mean
 * force is ½ρgA² on each metre of a wall (Maruo) and ⅔ρgA²a on a cylinder of radius a (Havelock).
 * In long waves a cylinder takes (5π²/16)ρgA²a(ka)³. One smooth curve joins the two limits.
 *
 * @param draught in m; waves pass under the part with the energy that lies deeper
 */
public record Reflector(Section outline, Waterplane waterplane, double draught) {
  /** A cylinder's long-wave limit over its short-wave limit, at ka = 1. */
  private static final double LONG_WAVES = 15 * Math.PI * Math.PI / 32;

  private static final int DISPERSION_STEPS = 5;

  /** The mean force over ρgA², in m, along a wave that travels towards a heading in deep water. */
  public double coefficient(double waveNumber, double heading) {
    boolean round = outline == Section.CIRCULAR;
    double gyration = Math.sqrt(waterplane.secondMomentAbout(heading) / waterplane.area());
    double halfBreadth = gyration * (round ? 2 : Math.sqrt(3));
    double ka = waveNumber * halfBreadth;
    double scatter = LONG_WAVES * ka * ka * ka;
    double reflected =
        scatter / Math.sqrt(1 + scatter * scatter) * (1 - Math.exp(-2 * waveNumber * draught));
    return (round ? 2.0 / 3 : 1) * halfBreadth * reflected;
  }

  /** The mean load of a sea on parts that do not shelter each other, over ρg, by wave heading. */
  public static DoubleFunction<Wrench> meanLoad(
      List<Reflector> parts, SeaSpectrum sea, double depth, double gravity) {
    List<SeaSpectrum.Band> bands = sea.bands();
    double[] numbers = new double[bands.size()];
    double[] weights = new double[bands.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = waveNumber(bands.get(i).frequency(), depth, gravity);
      double twice = 2 * numbers[i] * depth;
      // Shallow water carries more momentum for the same amplitude.
      weights[i] = bands.get(i).amplitudeSquared() * (1 + twice / Math.sinh(twice));
    }
    return heading -> {
      Wrench sum = Wrench.ZERO;
      for (Reflector part : parts) {
        double force = 0;
        for (int i = 0; i < numbers.length; i++) {
          force += weights[i] * part.coefficient(numbers[i], heading);
        }
        sum = sum.plus(Wrench.at(part.waterplane().centroid(), Vec3.heading(heading).times(force)));
      }
      return sum;
    };
  }

  /** The root of ω² = g·k·tanh(kh), in 1/m, by Newton's method from Eckart's estimate. */
  public static double waveNumber(double frequency, double depth, double gravity) {
    double deep = frequency * frequency * depth / gravity;
    double kh = deep / Math.sqrt(Math.tanh(deep));
    for (int i = 0; i < DISPERSION_STEPS; i++) {
      double tanh = Math.tanh(kh);
      kh -= (kh * tanh - deep) / (tanh + kh * (1 - tanh * tanh));
    }
    return kh / depth;
  }
}
