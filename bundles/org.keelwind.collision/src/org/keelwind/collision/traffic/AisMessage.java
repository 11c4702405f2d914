package org.keelwind.collision.traffic;

import java.util.Optional;

/** The six-bit payload of one AIS message, with the fields of ITU-R M.1371, annex 8. */
record AisMessage(String payload) {
  private static final double KNOT = 1852.0 / 3600;
  private static final double FINE_STEPS = 600_000;
  private static final double COARSE_STEPS = 600;
  private static final int NO_COARSE_SPEED = 63;

  /** In degrees and m/s, with the codes for "not available" left in. */
  record Position(double latitude, double longitude, double speed) {}

  int type() {
    return (int) unsigned(0, 6);
  }

  long mmsi() {
    return unsigned(8, 30);
  }

  /** Not from a base station, an aircraft or an aid to navigation. */
  boolean isFromShip() {
    return switch (type()) {
      case 1, 2, 3, 5, 18, 19, 24, 27 -> true;
      default -> false;
    };
  }

  /** Whether it is long enough for the fields that are read. */
  boolean isWhole() {
    int needed =
        switch (type()) {
          case 1, 2, 3, 18 -> 116;
          case 5, 19 -> 302;
          case 24 -> 160;
          case 27 -> 85;
          default -> 6;
        };
    return 6 * payload.length() >= needed;
  }

  Optional<Position> position() {
    return switch (type()) {
      case 1, 2, 3 -> Optional.of(fine(50));
      case 18, 19 -> Optional.of(fine(46));
      case 27 ->
          Optional.of(
              new Position(
                  signed(62, 17) / COARSE_STEPS,
                  signed(44, 18) / COARSE_STEPS,
                  unsigned(79, 6) == NO_COARSE_SPEED ? Double.NaN : unsigned(79, 6) * KNOT));
      default -> Optional.empty();
    };
  }

  private Position fine(int speedAt) {
    return new Position(
        signed(speedAt + 39, 27) / FINE_STEPS,
        signed(speedAt + 11, 28) / FINE_STEPS,
        unsigned(speedAt, 10) * KNOT / 10);
  }

  /** Gives the ship the name, type and size that this message has. */
  void describe(Ship ship) {
    if (type() == 5) {
      ship.name = name(112);
      describe(ship, 232, 240, unsigned(294, 8) / 10.0);
    } else if (type() == 19) {
      ship.name = name(143);
      describe(ship, 263, 271, 0);
    } else if (type() == 24 && unsigned(38, 2) == 0) {
      ship.name = name(40);
    } else if (type() == 24 && mmsi() / 10_000_000 != 98) {
      // A tender, 98…, sends its mother ship's number in place of a size.
      describe(ship, 40, 132, 0);
    }
  }

  private void describe(Ship ship, int typeAt, int sizeAt, double draught) {
    if (ship.kind == ShipKind.UNKNOWN) {
      ship.kind = ShipKind.of((int) unsigned(typeAt, 8));
    }
    ship.measure(
        unsigned(sizeAt, 9) + unsigned(sizeAt + 9, 9),
        unsigned(sizeAt + 18, 6) + unsigned(sizeAt + 24, 6),
        draught);
  }

  private String name(int from) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      long sign = unsigned(from + 6 * i, 6);
      text.append((char) (sign < 32 ? sign + 64 : sign));
    }
    return text.toString().replace('@', ' ').strip();
  }

  private long unsigned(int from, int bits) {
    int last = (from + bits - 1) / 6;
    long value = 0;
    for (int i = from / 6; i <= last; i++) {
      int sign = i < payload.length() ? payload.charAt(i) - '0' : 0;
      value = value << 6 | (sign > 40 ? sign - 8 : sign) & 63;
    }
    return value >> 6 * (last + 1) - from - bits & (1L << bits) - 1;
  }

  private long signed(int from, int bits) {
    return unsigned(from, bits) << Long.SIZE - bits >> Long.SIZE - bits;
  }
}
