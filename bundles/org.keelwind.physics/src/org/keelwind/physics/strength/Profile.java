package org.keelwind.physics.strength;

/** A value that varies linearly between rising places. */
public final class Profile {
  private final double[] places;
  private final double[] values;

  /** Takes at least two places. */
  public Profile(double[] places, double[] values) {
    this.places = places.clone();
    this.values = values.clone();
  }

  /** The place at a share of the way from the first to the last. */
  public double placeAt(double share) {
    return places[0] + share * (places[places.length - 1] - places[0]);
  }

  /** At a step, the value before it. */
  public double at(double place) {
    int above = 1;
    while (above < places.length - 1 && places[above] < place) {
      above++;
    }
    double span = places[above] - places[above - 1];
    double share = span > 0 ? (place - places[above - 1]) / span : 0;
    return values[above - 1] + share * (values[above] - values[above - 1]);
  }
}
