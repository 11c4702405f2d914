package org.keelwind.mooring;

import java.util.stream.Stream;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.Unit;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The ground that something moving can cover, in plan: the convex hull of its places, which holds
 * the ways between them too, widened by its own reach.
 *
 * @param name for a message
 * @param reach in m
 */
record Ground(String name, Geometry places, double reach) {
  static final GeometryFactory PLAN = new GeometryFactory();

  static Ground of(String name, Stream<Vec3> places, double reach) {
    Coordinate[] corners = places.map(Ground::inPlan).toArray(Coordinate[]::new);
    return new Ground(name, new ConvexHull(corners, PLAN).getConvexHull(), reach);
  }

  static Coordinate inPlan(Vec3 point) {
    return new Coordinate(point.x(), point.y());
  }

  /** Taken from a unit's axes to the layout's. */
  Ground at(Unit unit) {
    Pose place = SiteModel.placeOf(unit);
    AffineTransformation move =
        AffineTransformation.rotationInstance(place.rotation().yaw())
            .translate(place.position().x(), place.position().y());
    return new Ground(name, move.transform(places), reach);
  }

  /** A bound below {@link #gapTo}, at a small part of its cost: the gap along one direction. */
  double leastGapTo(Ground other) {
    Coordinate from = places.getEnvelopeInternal().centre();
    Coordinate to = other.places.getEnvelopeInternal().centre();
    double length = from.distance(to);
    if (length == 0) {
      return 0;
    }
    double x = (to.x - from.x) / length;
    double y = (to.y - from.y) / length;
    return -other.furthest(-x, -y) - furthest(x, y);
  }

  private double furthest(double x, double y) {
    double most = Double.NEGATIVE_INFINITY;
    for (Coordinate corner : places.getCoordinates()) {
      most = Math.max(most, corner.x * x + corner.y * y);
    }
    return most + reach;
  }

  /** In m; 0 where they overlap. */
  double gapTo(Ground other) {
    return Math.max(0, places.distance(other.places) - reach - other.reach);
  }
}
