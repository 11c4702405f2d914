package org.keelwind.physics.righting;

import java.util.List;

/**
 * A body's openings by what they withstand.
 *
 * @param unprotected those that are not even weathertight
 * @param notWatertight the unprotected and the weathertight together
 */
public record Openings(List<Inlet> unprotected, List<Inlet> notWatertight) {
  public static final Openings NONE = new Openings(List.of(), List.of());
}
