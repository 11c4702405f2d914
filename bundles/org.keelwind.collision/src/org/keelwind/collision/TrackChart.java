package org.keelwind.collision;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelwind.api.Chart;
import org.keelwind.physics.collision.SitePlane.Place;

/** Ship tracks in the layout's axes, which the farm plan draws too. */
final class TrackChart {
  private static final Place BREAK = new Place(Double.NaN, Double.NaN);

  private TrackChart() {}

  static Optional<Chart> of(List<List<Place>> tracks) {
    List<Place> places =
        tracks.stream().flatMap(track -> Stream.concat(track.stream(), Stream.of(BREAK))).toList();
    var curve =
        Chart.Curve.of(
            "Ships",
            Chart.Style.LINE,
            places.stream().mapToDouble(Place::x).toArray(),
            places.stream().mapToDouble(Place::y).toArray());
    return tracks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                "tracks",
                "A sample of the ship tracks",
                Chart.Kind.TO_SCALE,
                new Chart.Axis("East", "m"),
                new Chart.Axis("North", "m"),
                List.of(curve)));
  }
}
