package org.keelwind.physics.collision;

import java.util.Arrays;

/** A service boat against the boat landing (7.4.9.2.2), in SI units. */
public final class BoatImpact {
  private BoatImpact() {}

  /** (14), deep water: the speed that the waves add. */
  public static double deepWaveSpeed(double waveHeight, double peakPeriod) {
    return Math.PI * waveHeight / peakPeriod;
  }

  /** (14), shallow water. */
  public static double shallowWaveSpeed(double waveHeight, double depth, double gravity) {
    return Math.sqrt(gravity / depth) * waveHeight / 2;
  }

  /** (14). The two are the limits of one orbital speed, so the larger is the one that applies. */
  public static double waveSpeed(
      double waveHeight, double peakPeriod, double depth, double gravity) {
    return Math.max(
        deepWaveSpeed(waveHeight, peakPeriod), shallowWaveSpeed(waveHeight, depth, gravity));
  }

  /** (13). */
  public static double energy(double massFactor, double displacement, double speed) {
    return massFactor * displacement * speed * speed / 2;
  }

  /** (12), (15) and (16): the force at which linear springs in series hold the energy. */
  public static double force(double energy, double... stiffnesses) {
    return Math.sqrt(2 * energy / Arrays.stream(stiffnesses).map(c -> 1 / c).sum());
  }
}
