package org.keelwind.collision.traffic;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.keelwind.api.Figures;
import org.keelwind.core.table.TableReport;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.collision.PassageFinder;
import org.keelwind.physics.collision.Passages;
import org.keelwind.physics.collision.SitePlane;
import org.keelwind.physics.collision.Track;

/** Gathers the reports of every ship, whatever their format and order. */
final class Fleet {
  /** Reports this far outside the radius, in m, may still begin a leg that comes inside. */
  private static final double MARGIN = 100_000;

  /** Just below the 102.3 knots that AIS sends for "not available", in m/s. */
  private static final double NO_SPEED = 52.5;

  /** The share of rows, reports or time that may be lost before the data is doubted. */
  private static final double MOST_LOST = 0.2;

  /** Below the factor of 1.85 between knots and km/h, the nearest other unit in use. */
  private static final double SPEED_MISMATCH = 1.5;

  /** A silence in which this many passages were due is no chance. */
  private static final double SHIPS_MISSED = 20;

  private static final long MAX_REPORTS = Runtime.getRuntime().maxMemory() / 36;
  private static final long MAX_SHIPS = Runtime.getRuntime().maxMemory() / 1500;

  private final Path source;
  private final SitePlane plane;
  private final PassageFinder finder;
  private final double keptWithin;
  private final Map<Object, Ship> ships = new LinkedHashMap<>();
  private final Coverage coverage = new Coverage();
  private long kept;
  private long withoutSpeed;

  Fleet(Path source, SitePlane plane, PassageFinder finder) {
    this.source = source;
    this.plane = plane;
    this.finder = finder;
    keptWithin = finder.reach() + MARGIN;
  }

  /** The id is a number as a {@code Long}, or else text. */
  Ship ship(Object id) {
    return ships.computeIfAbsent(id, key -> new Ship(key.toString()));
  }

  /** Takes a report, with angles in degrees; or gives the reason why it is left out. */
  Optional<String> report(
      Ship ship, double seconds, double latitude, double longitude, double speed)
      throws InputException {
    // Longitudes may run to 360, but exactly 181 is the code for "not available".
    if (!(Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360) || longitude == 181) {
      return Optional.of("the position is missing or not available");
    }
    if (!Track.holds(seconds)) {
      return Optional.of("the time is missing or cannot be read");
    }
    ship.located = true;
    coverage.add(seconds);
    SitePlane.Place place = plane.place(Math.toRadians(latitude), Math.toRadians(longitude));
    if (place.x() * place.x() + place.y() * place.y() <= keptWithin * keptWithin) {
      boolean known = speed >= 0 && speed < NO_SPEED;
      withoutSpeed += known ? 0 : 1;
      ship.track.add(seconds, place.x(), place.y(), known ? speed : Double.NaN);
      kept++;
    }
    if (kept > MAX_REPORTS || ships.size() > MAX_SHIPS) {
      throw new InputException(
          source,
          0,
          "the memory holds %s reports near the site and %s ships; give Java more with -Xmx"
              .formatted(MAX_REPORTS, MAX_SHIPS));
    }
    return Optional.empty();
  }

  /** Finds the passages, and lets go of each track as it is done. */
  Survey survey(TableReport rows, DoubleConsumer progress) {
    Map<String, Integer> assumptions = new TreeMap<>();
    int all = ships.size();
    int located = 0;
    for (var left = ships.values().iterator(); left.hasNext(); left.remove()) {
      Ship ship = left.next();
      if (ship.located) {
        finder.add(ship.vessel(), ship.track);
        assumptions.merge(ship.assumption(), 1, Integer::sum);
        progress.accept(++located / (double) all);
      }
    }
    List<String> notes = new ArrayList<>(rows.notes());
    notes.add(
        "Reports near the site: %s, of which %s repeat a time, %s are impossible jumps and %s have no speed."
            .formatted(kept, finder.repeats(), finder.jumps(), withoutSpeed));
    notes.add(
        assumptions.entrySet().stream()
            .map(entry -> entry.getValue() + " " + entry.getKey())
            .collect(
                Collectors.joining(
                    "; ",
                    "Masses are estimates, by unverified block coefficients for each type. Ships: ",
                    ".")));
    return new Survey(
        all,
        located,
        coverage.days(),
        finder.passages(),
        doubts(rows),
        List.copyOf(notes),
        finder.tracks());
  }

  private List<String> doubts(TableReport rows) {
    List<String> doubts = new ArrayList<>();
    double used = rows.used() / (double) rows.rows();
    if (used < 1 - MOST_LOST) {
      doubts.add("Only " + Figures.show(100 * used) + " % of its rows can be used.");
    }
    if (finder.unjoinedShare() > MOST_LOST) {
      doubts.add(
          Figures.show(100 * finder.unjoinedShare())
              + " % of the reports under way fit no track: are times or ids cut short, or the reports too sparse?");
    }
    double ratio = finder.speedRatio();
    if (ratio < 1 / SPEED_MISMATCH || ratio > SPEED_MISMATCH) {
      doubts.add(
          "The reported speeds are "
              + Figures.show(ratio)
              + " times those that the positions show; if they are not in knots, give --column \"speed=NAME [UNIT]\".");
    }
    double silent =
        coverage.shareOfSilencesOver(
            SHIPS_MISSED
                * coverage.days()
                / Math.max(1, finder.passages().stream().mapToInt(Passages::size).max().orElse(0)));
    if (silent > MOST_LOST) {
      doubts.add(
          "It is silent for "
              + Figures.show(100 * silent)
              + " % of that time, in spells too long for such traffic: was the receiver off?");
    }
    return List.copyOf(doubts);
  }
}
