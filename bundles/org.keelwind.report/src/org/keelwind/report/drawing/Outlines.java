package org.keelwind.report.drawing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.rigid.Vec3;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Members as seen from one side. */
final class Outlines {
  private static final int SIDES = 32;

  private Outlines() {}

  static Coordinate inPlan(Vec3 point) {
    return new Coordinate(point.x(), point.y());
  }

  /** One convex outline for each stretch between stations. */
  static List<List<Coordinate>> of(MemberShape shape, Function<Vec3, Coordinate> seen) {
    List<Station> stations = shape.stations();
    return IntStream.range(1, stations.size())
        .filter(i -> stations.get(i).fraction() > stations.get(i - 1).fraction())
        .mapToObj(
            i ->
                around(
                    stations.subList(i - 1, i + 1).stream()
                        .flatMap(station -> ring(shape, station))
                        .map(seen)))
        .toList();
  }

  private static List<Coordinate> around(Stream<Coordinate> points) {
    return List.of(
        new ConvexHull(points.toArray(Coordinate[]::new), new GeometryFactory())
            .getConvexHull()
            .getCoordinates());
  }

  private static Stream<Vec3> ring(MemberShape shape, Station station) {
    Stream<Vec3> section =
        shape.section() == Section.CIRCULAR
            ? IntStream.range(0, SIDES).mapToObj(i -> Vec3.heading(2 * Math.PI * i / SIDES))
            : Stream.of(
                new Vec3(1, 1, 0), new Vec3(-1, 1, 0), new Vec3(-1, -1, 0), new Vec3(1, -1, 0));
    Vec3 centre = shape.pointAt(station.fraction());
    return section.map(
        way ->
            centre.plus(
                shape
                    .axes()
                    .apply(
                        new Vec3(
                            way.x() * station.width() / 2, way.y() * station.height() / 2, 0))));
  }
}
