package org.keelwind.physics.rotor;

/**
 * A blade's section. All its values vary linearly to the next station.
 *
 * @param span from the root along the pitch axis, in m
 * @param chord in m
 * @param twist towards feather, in radians
 * @param prebend from the pitch axis, in m, positive upwind (AeroDyn and windIO count it downwind)
 */
public record BladeStation(double span, double chord, double twist, double prebend, Polar polar) {
  /** Refuses what is negative or not finite. */
  public BladeStation {
    if (!(span >= 0 && chord >= 0 && Double.isFinite(span + chord + twist + prebend))) {
      throw new IllegalArgumentException(
          "Expected a finite blade station with span and chord of 0 m or more, found span "
              + span
              + ", chord "
              + chord
              + ", twist "
              + twist
              + " and prebend "
              + prebend);
    }
  }
}
