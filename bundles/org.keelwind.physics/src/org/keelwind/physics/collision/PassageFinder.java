package org.keelwind.physics.collision;

import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.physics.collision.SitePlane.Place;
import org.keelwind.physics.collision.Track.Report;

/** Turns tracks into passages: without repeats, impossible jumps and ships at rest. */
public final class PassageFinder {
  /** About 70 knots, in m/s. */
  private static final double FASTEST = 36;

  /** Half a knot, in m/s. */
  private static final double AT_REST = 0.257;

  /** How far, in m, a position may be off or a moored ship may swing. */
  private static final double SCATTER = 100;

  /** A silence or rest longer than this, in s, ends a passage, unless the ship held its way. */
  private static final double PAUSE = 1800;

  private static final double LONGEST_SILENCE = 6 * 3600;
  private static final double STEADY_SPEED_SHARE = 0.3;
  private static final double STEADY_COSINE = Math.cos(Math.toRadians(45));
  private static final int CONFIRMING_REPORTS = 2;

  /** In s: times that a spreadsheet has cut to minutes may be this far off. */
  private static final double TIME_ROUNDING = 60;

  private final Approaches approaches;
  private final TrackSketch sketch = new TrackSketch();
  private long repeats;
  private long jumps;
  private long lone;
  private long legs;
  private double wayMade;
  private double wayReported;

  /** A passage counts if it comes within the radius, in m, of the unit. */
  public PassageFinder(List<Place> units, double radius) {
    approaches = new Approaches(units, radius);
  }

  /** From the origin, in m, beyond which no unit is within the radius. */
  public double reach() {
    return approaches.reach();
  }

  /** For each unit, in order. */
  public List<Passages> passages() {
    return approaches.passages();
  }

  /** A sample of the ways that ships took near the site. */
  public List<List<Place>> tracks() {
    return sketch.ways();
  }

  /** Reports left out for having the time of the one before. */
  public long repeats() {
    return repeats;
  }

  /** Reports left out for lying farther from the one before than a ship can go. */
  public long jumps() {
    return jumps;
  }

  /** Of the reports of ships under way, the share that no leg joins to another; 0 without any. */
  public double unjoinedShare() {
    return (jumps + lone) / Math.max(1.0, jumps + lone + legs);
  }

  /** The way by the reported speeds over that by the positions; NaN if none is reported. */
  public double speedRatio() {
    return wayReported / wayMade;
  }

  public void add(Vessel vessel, Track track) {
    List<Report> reports = track.sorted();
    if (reports.isEmpty()) {
      return;
    }
    Report last = reports.get(0);
    var voyage = new Voyage(vessel, last);
    for (int i = 1; i < reports.size(); i++) {
      Report next = reports.get(i);
      if (next.time() == last.time() && last.distanceTo(next) <= FASTEST * TIME_ROUNDING) {
        repeats++;
      } else if (next.time() == last.time()) {
        jumps++;
      } else if (isPossible(last, next)) {
        voyage.sail(last, next);
        last = next;
      } else if (isConfirmed(reports, i)
          && (voyage.alone || !isPossible(last, reports.get(i + 1)))) {
        // The ship is where the later reports agree, so the one before was the wrong one.
        jumps++;
        voyage.restart(next);
        last = next;
      } else {
        jumps++;
      }
    }
    voyage.finish(last);
  }

  private static boolean isPossible(Report from, Report to) {
    return from.distanceTo(to) <= SCATTER + FASTEST * (to.time() - from.time());
  }

  private static boolean isConfirmed(List<Report> reports, int first) {
    return first + CONFIRMING_REPORTS < reports.size()
        && IntStream.range(first, first + CONFIRMING_REPORTS)
            .allMatch(i -> isPossible(reports.get(i), reports.get(i + 1)));
  }

  /**
   * One ship's way. The anchor is where its next leg begins, and stays while the ship lies still.
   */
  private final class Voyage {
    private final Vessel vessel;
    private Report anchor;
    private Report before;
    private double movedUntil = Double.NEGATIVE_INFINITY;
    private double speed = Double.NaN;
    private boolean alone = true;

    Voyage(Vessel vessel, Report first) {
      this.vessel = vessel;
      anchor = first;
      before = first;
    }

    void restart(Report report) {
      anchor = report;
      before = report;
      speed = Double.NaN;
      alone = true;
    }

    void sail(Report last, Report next) {
      if (next.time() - last.time() > PAUSE && !heldItsWay(last, next)) {
        finish(last);
        restart(next);
        return;
      }
      alone = false;
      double distance = anchor.distanceTo(next);
      if (distance < SCATTER && !(next.speed() >= AT_REST)) {
        return;
      }
      double made = distance / (next.time() - anchor.time());
      double reported = (last.speed() + next.speed()) / 2;
      // A reported speed far below the way made is a faulty log, and would hide the energy.
      speed = reported > made / 2 || distance < SCATTER && reported > 0 ? reported : made;
      if (speed >= AT_REST) {
        if (last.time() - movedUntil > PAUSE) {
          approaches.end(vessel);
        }
        approaches.leg(vessel, anchor, next, speed);
        sketch.leg(anchor, next, reach());
        legs++;
        if (reported >= AT_REST) {
          wayMade += distance;
          wayReported += reported * (next.time() - last.time());
        }
        movedUntil = next.time();
      }
      before = anchor;
      anchor = next;
    }

    /** Whether speed and course over a long silence are those before it, as far as known. */
    private boolean heldItsWay(Report last, Report next) {
      double silence = next.time() - last.time();
      double distance = last.distanceTo(next);
      double known = Double.isNaN(last.speed()) ? speed : last.speed();
      double ahead =
          (last.x() - before.x()) * (next.x() - last.x())
              + (last.y() - before.y()) * (next.y() - last.y());
      return silence <= LONGEST_SILENCE
          && !(Math.abs(distance / silence - known) > STEADY_SPEED_SHARE * known)
          && ahead >= STEADY_COSINE * before.distanceTo(last) * distance;
    }

    /** A lone report of a ship under way is a passage at that place. */
    void finish(Report last) {
      if (alone && last.speed() >= AT_REST) {
        approaches.leg(vessel, last, last, last.speed());
        lone++;
      }
      approaches.end(vessel);
    }
  }
}
