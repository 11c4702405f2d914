package org.keelwind.mooring;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.keelwind.api.Chart;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.model.Elements;
import org.keelwind.physics.rigid.Vec3;

/** The places of a unit's origin as the load goes round. */
final class WatchCircles {
  private WatchCircles() {}

  /** A closed line through the furthest position of each heading. */
  static Chart.Curve curve(String name, List<MeanPosition> positions) {
    Map<Double, MeanPosition> furthest = new TreeMap<>();
    positions.forEach(
        at ->
            furthest.merge(
                at.heading(), at, (one, other) -> other.offset() > one.offset() ? other : one));
    List<Vec3> ring =
        Stream.concat(furthest.values().stream(), furthest.values().stream().limit(1))
            .map(at -> at.pose().position())
            .toList();
    return Chart.Curve.of(
        name,
        furthest.size() > 1 ? Chart.Style.LINE : Chart.Style.POINTS,
        ring.stream().mapToDouble(Vec3::x).toArray(),
        ring.stream().mapToDouble(Vec3::y).toArray());
  }

  static Chart chart(UnitModel unit, List<Chart.Curve> curves) {
    return new Chart(
        "watchCircles",
        "Mean positions of " + Elements.label(unit.unit()),
        Chart.Kind.TO_SCALE,
        new Chart.Axis("x", "m"),
        new Chart.Axis("y", "m"),
        curves);
  }
}
