package org.keelwind.physics.hydro;

import java.util.List;
import java.util.Optional;
import org.keelwind.physics.waves.Sea;

/**
 * The waves of a run, and what they do to a floater.
 *
 * @param secondOrder none, drift, or drift and sum frequency
 * @param atHull whether they are taken at the floater's place of the moment
 */
public record Seaway(Sea sea, Excitation excitation, List<Qtf> secondOrder, boolean atHull) {
  /** The first heading of a wave in body axes at which the excitation is not known, if any. */
  public Optional<Double> uncovered(double yaw) {
    return sea.waves().stream()
        .map(wave -> wave.heading() - yaw)
        .filter(heading -> !excitation.covers(heading))
        .findFirst();
  }
}
