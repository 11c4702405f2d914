package org.keelwind.physics.collision;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.collision.SitePlane.Place;
import org.keelwind.physics.collision.Track.Report;

/** Ships' ways near the site, for drawing. It keeps the first that it is given, up to a limit. */
final class TrackSketch {
  private static final int MOST_PLACES = 4000;
  private final List<List<Place>> ways = new ArrayList<>();
  private List<Place> way = new ArrayList<>();
  private int places;

  void leg(Report from, Report to, double reach) {
    if (places >= MOST_PLACES
        || Math.min(Math.hypot(from.x(), from.y()), Math.hypot(to.x(), to.y()))
            > reach + from.distanceTo(to) / 2) {
      return;
    }
    var start = new Place(from.x(), from.y());
    if (way.isEmpty() || !way.get(way.size() - 1).equals(start)) {
      way = new ArrayList<>(List.of(start));
      ways.add(way);
      places++;
    }
    way.add(new Place(to.x(), to.y()));
    places++;
  }

  List<List<Place>> ways() {
    return ways.stream().map(List::copyOf).toList();
  }
}
