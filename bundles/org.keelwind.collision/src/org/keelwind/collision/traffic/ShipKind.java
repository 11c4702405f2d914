package org.keelwind.collision.traffic;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Kinds of ship, with usual proportions for what AIS leaves out. They are unverified estimates. */
enum ShipKind {
  CARGO(0.75, 180, 6.4, 0.36, "cargo|container|bulk|carrier|roro|ro-ro"),
  TANKER(0.82, 180, 5.8, 0.36, "tanker"),
  PASSENGER(0.62, 100, 5.5, 0.25, "passenger|ferry|hsc|cruise"),
  FISHING(0.55, 25, 3.5, 0.45, "fishing|trawler"),
  WORK(0.60, 35, 3.2, 0.42, "tug|tow|pilot|dredg|sar$|tender|diving|law|pollution"),
  LEISURE(0.40, 14, 3.3, 0.30, "sailing|pleasure|yacht"),
  /** Taken as a cargo ship, so that not knowing never lowers the risk much. */
  UNKNOWN(0.75, 180, 6.4, 0.36, "$^");

  final double blockCoefficient;
  final double usualLength;
  final double lengthOverBreadth;
  final double draughtOverBreadth;
  private final Pattern words;

  ShipKind(double block, double length, double slenderness, double depth, String words) {
    blockCoefficient = block;
    usualLength = length;
    lengthOverBreadth = slenderness;
    draughtOverBreadth = depth;
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  /** By the ship type of ITU-R M.1371. */
  static ShipKind of(int code) {
    return switch (code) {
      case 30 -> FISHING;
      case 31, 32, 33, 34 -> WORK;
      case 36, 37 -> LEISURE;
      default ->
          switch (code / 10) {
            case 4, 6 -> PASSENGER;
            case 5 -> WORK;
            case 7 -> CARGO;
            case 8 -> TANKER;
            default -> UNKNOWN;
          };
    };
  }

  static ShipKind of(String text) {
    return Stream.of(values())
        .filter(kind -> kind.words.matcher(text).find())
        .findFirst()
        .orElse(UNKNOWN);
  }
}
