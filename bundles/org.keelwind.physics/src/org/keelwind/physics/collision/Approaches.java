package org.keelwind.physics.collision;

import java.util.Arrays;
import java.util.List;
import org.keelwind.physics.collision.SitePlane.Place;
import org.keelwind.physics.collision.Track.Report;

/** Follows one ship at a time, leg by leg, and records each closest approach to each unit. */
final class Approaches {
  /** A ship that draws off by this much, in m, and closes again by as much, passes anew. */
  private static final double TURN = 1000;

  private final double[] xs;
  private final double[] ys;
  private final double radius;
  private final double reach;
  private final List<Passages> passages;
  private final double[] nearest;
  private final double[] speeds;
  private final double[] farthestSince;
  private int open;

  Approaches(List<Place> units, double radius) {
    this.radius = radius;
    xs = units.stream().mapToDouble(Place::x).toArray();
    ys = units.stream().mapToDouble(Place::y).toArray();
    reach =
        radius + units.stream().mapToDouble(unit -> Math.hypot(unit.x(), unit.y())).max().orElse(0);
    passages = units.stream().map(unit -> new Passages()).toList();
    nearest = new double[xs.length];
    speeds = new double[xs.length];
    farthestSince = new double[xs.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
  }

  /** From the origin, in m, beyond which no unit is within the radius. */
  double reach() {
    return reach;
  }

  List<Passages> passages() {
    return passages;
  }

  void leg(Vessel vessel, Report from, Report to, double speed) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double squared = dx * dx + dy * dy;
    if (Math.sqrt(from.x() * from.x() + from.y() * from.y()) - Math.sqrt(squared) > reach) {
      end(vessel);
      return;
    }
    double inverse = squared == 0 ? 0 : 1 / squared;
    for (int unit = 0; unit < xs.length; unit++) {
      double x = from.x() - xs[unit];
      double y = from.y() - ys[unit];
      double along = -(x * dx + y * dy) * inverse;
      double share = along < 0 ? 0 : along > 1 ? 1 : along;
      double least = (x + share * dx) * (x + share * dx) + (y + share * dy) * (y + share * dy);
      if (least > radius * radius) {
        end(vessel, unit);
      } else {
        double distance = Math.sqrt(least);
        double last = share == 1 ? distance : Math.sqrt((x + dx) * (x + dx) + (y + dy) * (y + dy));
        follow(vessel, unit, distance, last, speed);
      }
    }
  }

  private void follow(Vessel vessel, int unit, double distance, double last, double speed) {
    if (farthestSince[unit] - nearest[unit] > TURN && farthestSince[unit] - distance > TURN) {
      end(vessel, unit);
    }
    if (distance < nearest[unit]) {
      open += nearest[unit] > radius ? 1 : 0;
      nearest[unit] = distance;
      speeds[unit] = speed;
      farthestSince[unit] = last;
    } else if (last > farthestSince[unit]) {
      farthestSince[unit] = last;
    }
  }

  /** Ends the passages that are under way. */
  void end(Vessel vessel) {
    for (int unit = 0; open > 0 && unit < xs.length; unit++) {
      end(vessel, unit);
    }
  }

  private void end(Vessel vessel, int unit) {
    if (nearest[unit] < Double.POSITIVE_INFINITY) {
      passages.get(unit).add(vessel, nearest[unit], speeds[unit]);
      nearest[unit] = Double.POSITIVE_INFINITY;
      open--;
    }
  }
}
