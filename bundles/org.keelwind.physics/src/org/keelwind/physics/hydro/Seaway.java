package org.keelwind.physics.hydro;

import java.util.List;
import java.util.Optional;
import org.keelwind.physics.waves.Sea;

/**
 * The waves of a run, and what they do to a floater.
 *
 * @param secondOrder none, drift, or drift and sum frequency
 * @param atHull if they are taken at the floater's place of the moment
 */
public record Seaway(Sea sea, Excitation excitation, List<Qtf> secondOrder, Optional<Grid> atHull) {
  /** In m, about the origin. Beyond its reach the waves are those of its edge. */
  public record Grid(double spacing, double reach) {
    /** Between its nodes, a wave of 5 s loses 1.3 % at most. */
    public static final Grid FINE = new Grid(2, Double.POSITIVE_INFINITY);
  }

  /** The first heading of a wave in body axes at which the excitation is not known, if any. */
  public Optional<Double> uncovered(double yaw) {
    return sea.waves().stream()
        .map(wave -> wave.heading() - yaw)
        .filter(heading -> !excitation.covers(heading))
        .findFirst();
  }
}
