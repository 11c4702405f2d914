package org.keelwind.physics.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelwind.physics.collision.SitePlane.Place;

class CollisionPhysicsTest {
  private static final Vessel SHIP = new Vessel("", 10, 1e6);
  private final PassageFinder finder = new PassageFinder(List.of(new Place(0, 0)), 10_000);

  /** Reports are seconds, x and y; they are fed in a shuffled order, without speed. */
  private Passages passages(double... reports) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, reports.length / 3).boxed().toList());
    Collections.shuffle(order, new Random(1));
    var track = new Track();
    order.forEach(
        i -> track.add(1.7e9 + reports[3 * i], reports[3 * i + 1], reports[3 * i + 2], Double.NaN));
    finder.add(SHIP, track);
    return finder.passages().get(0);
  }

  @Test
  void findsTheClosestPointBetweenReportsAndSkipsAJump() {
    Passages found =
        passages(0, -3000, 400, 300, -1500, 400, 310, 0, 0, 900, 1500, 400, 1200, 3000, 400);
    assertEquals(1, found.size());
    assertEquals(400, found.distance(0), 1e-9);
    assertEquals(5, found.speed(0), 1e-9);
    assertEquals(1, finder.jumps());
  }

  @Test
  void aWrongFirstReportDoesNotHideTheTrack() {
    assertEquals(
        400, passages(0, 0, 50_000, 10, -1000, 400, 210, 0, 400, 410, 1000, 400).distance(0), 1e-9);
  }

  @Test
  void aFerryPassesOnEachCrossing() {
    assertEquals(
        3, passages(0, -3000, 500, 1200, 3000, 500, 2400, -3000, 500, 3600, 3000, 500).size());
  }

  @Test
  void aSilenceEndsAPassageAndMakesNoneOfItsOwn() {
    assertEquals(
        2, passages(0, -3000, 500, 1200, 3000, 500, 9000, -3000, 500, 10_200, 3000, 500).size());
  }

  @Test
  void aShipAtRestDoesNotPass() {
    assertEquals(0, passages(0, 500, 500, 10, 520, 490, 20, 495, 515, 30, 510, 500).size());
  }

  /** Flinders Peak to Buninyong, the test line of Geoscience Australia. */
  @Test
  void distanceIsThatOnTheEllipsoid() {
    Place place =
        new SitePlane(angle(-37, -57, -3.72030), angle(144, 25, 29.52440))
            .place(angle(-37, -39, -10.15610), angle(143, 55, 35.38390));
    assertEquals(54_972.271, Math.hypot(place.x(), place.y()), 0.005);
    assertEquals(angle(306 - 360, 52, 5.37), Math.atan2(place.x(), place.y()), 1e-6);
  }

  private static double angle(double degrees, double minutes, double seconds) {
    return Math.toRadians(degrees + minutes / 60 + seconds / 3600);
  }

  @Test
  void theLimitCurveBordersRupture() {
    var curve = new LimitCurve(3e7, 2e7, 0.6, 1e6);
    new Random(2)
        .doubles(50, 1e4, 1e8)
        .forEach(
            mass -> {
              assertTrue(curve.ruptures(mass, curve.ruptureSpeed(mass) * 1.000001));
              assertFalse(curve.ruptures(mass, curve.ruptureSpeed(mass) * 0.999999));
            });
  }

  @Test
  void approachFollowsTheNormalDistributionIntoItsTail() {
    assertEquals(0.682689492, CollisionRisk.onCourse(0, 1, 1), 1e-9);
    assertEquals(7.619853e-24, CollisionRisk.onCourse(20, 10, 1), 1e-29);
  }
}
