package org.keelwind.core.scenario;

import java.util.List;

/**
 * The water of a run.
 *
 * @param systems wind sea and swell; none for still water
 * @param components a file of wave components that travel along x, or empty
 * @param level of the still water above the mean, in m
 */
public record SeaCase(List<Waves> systems, String components, Current current, double level) {
  public static final SeaCase STILL = new SeaCase(List.of(), "", Current.NONE, 0);

  /**
   * A JONSWAP sea (Annex P).
   *
   * @param height Hs, in m
   * @param period Tp, in s
   * @param peakedness γ; 0 takes it from height and period
   * @param spreading n of cosⁿ; 0 for long crests
   */
  public record Waves(
      double height, double period, double peakedness, double heading, double spreading) {}

  /** The surface speeds, in m/s, of the sub-surface (3) and the wind-driven (4) current. */
  public record Current(double subSurface, double heading, double windDriven, double windHeading) {
    public static final Current NONE = new Current(0, 0, 0, 0);
  }

  /** Copies the list. */
  public SeaCase {
    systems = List.copyOf(systems);
  }
}
