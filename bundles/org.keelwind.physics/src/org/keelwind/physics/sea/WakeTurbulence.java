package org.keelwind.physics.sea;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/**
 * Frandsen's effective turbulence, as in Annex E of IEC 61400-1, for wind that is as likely from
 * every direction. Each neighbour's wake fills a sector, in which it hides those behind it.
 */
public final class WakeTurbulence {
  /** In rotor diameters; a turbine farther off adds nothing. */
  public static final double REACH = 10;

  /** Sectors of 0.1 degrees. */
  private static final int SECTORS = 3600;

  /** Another turbine: its distance in its own rotor diameters, and its bearing in radians. */
  public record Neighbour(double spacing, double bearing) {}

  private final Map<Integer, Double> shares = new TreeMap<>();
  private final double[] spacings;

  /** Takes the share of the time that one wake covers. */
  public WakeTurbulence(List<Neighbour> neighbours, double wakeProbability) {
    int width = (int) Math.min(SECTORS, Math.round(wakeProbability * SECTORS));
    int[] nearest = new int[SECTORS];
    Arrays.fill(nearest, -1);
    for (int n = 0; n < neighbours.size(); n++) {
      Neighbour neighbour = neighbours.get(n);
      long from = Math.round(neighbour.bearing() / (2 * Math.PI) * SECTORS) - width / 2;
      for (int i = 0; i < width && neighbour.spacing() < REACH; i++) {
        int sector = Math.floorMod(from + i, SECTORS);
        if (nearest[sector] < 0
            || neighbour.spacing() < neighbours.get(nearest[sector]).spacing()) {
          nearest[sector] = n;
        }
      }
    }
    Arrays.stream(nearest)
        .filter(n -> n >= 0)
        .forEach(n -> shares.merge(n, 1.0 / SECTORS, Double::sum));
    spacings = neighbours.stream().mapToDouble(Neighbour::spacing).toArray();
  }

  /** The number of neighbours whose wakes arrive. */
  public int wakes() {
    return shares.size();
  }

  /**
   * The standard deviation, in m/s, that does the same fatigue damage as ambient and wakes.
   *
   * @param ambient the representative standard deviation outside the wakes
   * @param thrust the thrust coefficient of each neighbour, by its index
   * @param slope of the S-N curve
   */
  public double effective(double speed, double ambient, IntToDoubleFunction thrust, double slope) {
    double damage = Math.pow(ambient, slope);
    for (Map.Entry<Integer, Double> wake : shares.entrySet()) {
      int n = wake.getKey();
      double added = speed / (1.5 + 0.8 * spacings[n] / Math.sqrt(thrust.applyAsDouble(n)));
      damage +=
          wake.getValue()
              * (Math.pow(Math.hypot(added, ambient), slope) - Math.pow(ambient, slope));
    }
    return Math.pow(damage, 1 / slope);
  }

  /** The mean standard deviation deep in a large farm, from the spacings in rotor diameters. */
  public static double insideFarm(
      double speed, double mean, double thrust, double along, double across) {
    double farm = 0.36 * speed / (1 + 0.2 * Math.sqrt(along * across / thrust));
    return (Math.hypot(farm, mean) + mean) / 2;
  }
}
