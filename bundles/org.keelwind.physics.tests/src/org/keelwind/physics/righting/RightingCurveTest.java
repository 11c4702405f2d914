package org.keelwind.physics.righting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.keelwind.physics.hull.Immersion;
import org.keelwind.physics.hull.LiquidWeight;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

class RightingCurveTest {
  private static final double WATER = 1e4;

  private static Solid box(double x, double length, double breadth, double bottom, double top) {
    return Solid.of(MemberShape.box(new Vec3(x, 0, bottom), new Vec3(x, 0, top), length, breadth));
  }

  private static FloatingBody body(Solid hull, double z, List<Flooded> flooded) {
    double weight = WATER * hull.immersion(Pose.REST).volume();
    return new FloatingBody(hull, WATER, weight, new Vec3(0, 0, z), List.of(), flooded);
  }

  private static void assertLevers(
      FloatingBody body, double heading, int from, int to, DoubleUnaryOperator lever) {
    var curve = new RightingCurve(body, Rotation.NONE, heading);
    for (int degrees = from; degrees <= to; degrees++) {
      double heel = Math.toRadians(degrees);
      double expected = lever.applyAsDouble(heel);
      assertEquals(
          expected,
          curve.at(heel).moment() / body.totalWeight(),
          1e-3 * expected,
          degrees + " deg");
    }
  }

  private static DoubleUnaryOperator wallSided(double gm, double bm) {
    return heel -> Math.sin(heel) * (gm + bm / 2 * Math.pow(Math.tan(heel), 2));
  }

  @Test
  void boxFollowsItsClosedFormsOnBothSidesOfTheDeckEdge() {
    FloatingBody body = body(box(0, 200, 20, -5, 5), -1, List.of());
    assertLevers(body, Math.PI / 2, 1, 26, wallSided(400.0 / 60 - 1.5, 400.0 / 60));
    // Half immersed, the waterline passes through the centre and cuts deck and bottom.
    assertLevers(
        body,
        Math.PI / 2,
        27,
        80,
        heel -> {
          double run = 5 / Math.tan(heel);
          return (5 - run * run / 60) * Math.cos(heel) + (1 - run / 6) * Math.sin(heel);
        });
  }

  @Test
  void cylinderAndDeepSparAreWallSided() {
    Solid buoy = Solid.of(MemberShape.cylinder(new Vec3(0, 0, -10), new Vec3(0, 0, 12), 30));
    assertLevers(body(buoy, -3, List.of()), 0.3, 1, 33, wallSided(225.0 / 40 - 2, 225.0 / 40));
    Solid spar = Solid.of(MemberShape.cylinder(new Vec3(0, 0, -120), new Vec3(0, 0, 30), 10));
    assertLevers(body(spar, -75, List.of()), 2, 1, 75, wallSided(15 + 25.0 / 480, 25.0 / 480));
  }

  @Test
  void slopeIsTheMetacentricHeightLessTheFreeSurface() {
    Solid hull = box(0, 200, 20, -5, 5);
    var liquid = new LiquidWeight(box(0, 50, 12, -5, 3), 50 * 12 * 4, WATER);
    var body =
        new FloatingBody(
            hull, WATER, WATER * (20000 - 2400), Vec3.ZERO, List.of(liquid), List.of());
    double bm = 400.0 / 60 - 50 * 1728.0 / 12 / 20000;
    double gm = bm - 2.5 + 3 * 2400.0 / 20000;
    assertEquals(
        gm,
        new RightingCurve(body, Rotation.NONE, Math.PI / 2).at(0).slope() / body.totalWeight(),
        1e-6);
    assertLevers(body, Math.PI / 2, 1, 26, wallSided(gm, bm));
  }

  @Test
  void floodedBoxFollowsLostBuoyancy() {
    FloatingBody body =
        body(box(0, 100, 20, -5, 9), -1, List.of(new Flooded(box(0, 20, 20, -5, 9), 0.8)));
    double draught = 5 * 100 / (100 - 0.8 * 20);
    double bm = 400 / (12 * draught);
    assertEquals(draught - 5, body.uprightLevel(), 1e-6);
    assertLevers(body, Math.PI / 2, 1, 30, wallSided(draught / 2 + bm - 4, bm));
  }

  @Test
  void areaIsTheWorkDoneAndInterceptsBalance() {
    double bm = 400.0 / 60;
    double gm = bm - 1.5;
    FloatingBody body = body(box(0, 200, 20, -5, 5), -1, List.of());
    double lever = wallSided(gm, bm).applyAsDouble(0.2) / Math.cos(0.2);
    var wind =
        new Heeling(0, (pose, heading) -> body.weight() * lever * pose.rotation().zAxis().z());
    List<Inlet> vent = List.of(new Inlet("vent", new Vec3(0, 10, 4)));
    var axis = new HeelAxis(body, Rotation.NONE, wind, new Openings(vent, vent), Math.PI / 2);
    double end = Math.atan(0.4);
    assertEquals(0.2, axis.firstIntercept(), 1e-4);
    assertEquals(end, axis.floodingOrVanishing(), 1e-5);
    double work = gm * (1 - Math.cos(end)) + bm / 2 * (1 / Math.cos(end) + Math.cos(end) - 2);
    assertEquals(work / (lever * Math.sin(end)), axis.areaRatio(end), 1e-4);
  }

  @Test
  void turningTheWholeBodyChangesNothing() {
    double[] found = new double[2];
    for (int i = 0; i < 2; i++) {
      Pose turn = Pose.of(7 * i, -4 * i, 0, 0, 0, 0.61 * i);
      Solid hull =
          Solid.of(
              MemberShape.box(new Vec3(0, 0, -6), new Vec3(0, 0, 6), 50, 24).moved(turn),
              MemberShape.cylinder(new Vec3(20, 12, -6), new Vec3(20, 12, 8), 14).moved(turn));
      Immersion wet = hull.immersion(Pose.REST);
      var body =
          new FloatingBody(
              hull,
              WATER,
              WATER * wet.volume(),
              wet.centre().plus(Vec3.Z.times(5)),
              List.of(),
              List.of());
      var wind = new Heeling(0, (pose, heading) -> 0.5 * body.weight());
      var sweep =
          new AxisSweep(
              Headings.ALL,
              36,
              heading -> new HeelAxis(body, Rotation.NONE, wind, Openings.NONE, heading));
      found[i] = sweep.least(axis -> axis.areaRatio(0.4)).areaRatio(0.4);
      double coarse =
          sweep.samples().stream().mapToDouble(axis -> axis.areaRatio(0.4)).min().orElseThrow();
      assertTrue(found[i] <= coarse);
    }
    assertEquals(found[0], found[1], 1e-4 * found[0]);
  }

  @Test
  void anUnstableBoxLollsAndATopHeavyOneCapsizes() {
    double bm = 400.0 / 60;
    Solid hull = box(0, 200, 20, -5, 5);
    Rotation loll = body(hull, bm - 2.5 + 0.2, List.of()).rest().orElseThrow();
    assertEquals(Math.atan(Math.sqrt(0.4 / bm)), loll.tilt(), 1e-4);
    assertTrue(body(hull, 20, List.of()).rest().isEmpty());
    assertTrue(body(hull, 0, List.of(new Flooded(box(0, 110, 20, -5, 5), 1))).sinks());
  }

  @Test
  void symmetryNeedsEveryFeature() {
    List<Feature> features = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      features.add(Feature.point("column", Vec3.heading(0.2 + i * 2 * Math.PI / 3).times(40), 12));
    }
    var whole = new Symmetry(Vec3.ZERO, features);
    assertEquals(Math.PI / 3, whole.headings().span(), 1e-12);
    assertEquals(Math.PI, whole.with(features.subList(0, 1)).headings().span(), 1e-12);
    assertEquals(
        2 * Math.PI,
        whole.with(List.of(Feature.point("vent", Vec3.X, 0))).headings().span(),
        1e-12);
  }

  @Test
  void aHoleOpensBothSidesOfAFlatButNothingSheltered() {
    List<Solid> spaces =
        List.of(
            box(-30, 10, 10, -20, 1),
            box(-30, 10, 10, 1, 7),
            box(-30, 10, 10, 7, 12),
            box(30, 10, 10, -20, 12),
            box(0, 4, 4, -20, 12));
    assertEquals(
        List.of("{0, 1}", "{0}", "{1}", "{3}"),
        new Holes(-3, 5, 3, 1.5).opened(spaces).stream().map(Object::toString).sorted().toList());
  }
}
