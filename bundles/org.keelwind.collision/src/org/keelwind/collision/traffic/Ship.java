package org.keelwind.collision.traffic;

import org.keelwind.physics.collision.Track;
import org.keelwind.physics.collision.Vessel;

/** All that the reports say of one ship. Sizes are in m, the largest reported, and 0 if unknown. */
final class Ship {
  private static final double WATER_DENSITY = 1025;

  /** Mass with added mass over displacement, bow first, as in (13). */
  private static final double MASS_FACTOR = 1.25;

  // No ship is larger; AIS sends such values for "unknown" or "at least".
  private static final double MAX_LENGTH = 500;
  private static final double MAX_BREADTH = 125;
  private static final double MAX_DRAUGHT = 25.45;

  final Track track = new Track();
  private final String id;
  String name = "";
  ShipKind kind = ShipKind.UNKNOWN;
  String lastTypeText = "";
  boolean located;
  private double length;
  private double breadth;
  private double draught;

  Ship(String id) {
    this.id = id;
  }

  void measure(double newLength, double newBreadth, double newDraught) {
    length = newLength > length && newLength < MAX_LENGTH ? newLength : length;
    breadth = newBreadth > breadth && newBreadth < MAX_BREADTH ? newBreadth : breadth;
    draught = newDraught > draught && newDraught < MAX_DRAUGHT ? newDraught : draught;
  }

  /** What its mass rests on, as words that follow a number of ships. */
  String assumption() {
    if (length == 0 && breadth == 0) {
      return kind == ShipKind.UNKNOWN
          ? "with neither size nor type, taken as cargo ships 180 m long"
          : "with the usual size of their type";
    }
    if (length == 0 || breadth == 0) {
      return "with length or breadth from the other";
    }
    return draught == 0
        ? "with the draught from the breadth"
        : "with reported length, breadth and draught";
  }

  Vessel vessel() {
    double usual = breadth > 0 ? breadth * kind.lengthOverBreadth : kind.usualLength;
    double l = length > 0 ? length : usual;
    double b = breadth > 0 ? breadth : l / kind.lengthOverBreadth;
    double t = draught > 0 ? draught : b * kind.draughtOverBreadth;
    return new Vessel(
        (id + " " + name).strip(),
        b,
        MASS_FACTOR * WATER_DENSITY * kind.blockCoefficient * l * b * t);
  }
}
