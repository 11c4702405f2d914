package org.keelwind.physics.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

class SetOperationsTest {
  private static final double EXACT = 1e-7;
  private static final int GRID = 4;

  @Test
  void stackedIdenticalAndNestedMembersAreOneColumn() {
    MemberShape whole = Geometry.column(-10, 10, 6);
    List<List<MemberShape>> ways =
        List.of(
            List.of(whole, whole, whole),
            List.of(whole, Geometry.column(10, -10, 6)),
            List.of(Geometry.column(-10, 0, 6), Geometry.column(0, 10, 6)),
            List.of(Geometry.column(-10, 3, 6), Geometry.column(-2, 10, 6)),
            List.of(Geometry.column(-10, 10, 2), whole, Geometry.column(-1, 1, 5)));
    Random random = new Random(1);
    for (List<MemberShape> way : ways) {
      for (Pose pose : List.of(Pose.REST, Geometry.pose(random, 2), Geometry.pose(random, 2))) {
        Geometry.assertSame(Solid.of(whole).immersion(pose), Solid.of(way).immersion(pose), EXACT);
      }
    }
  }

  /** Boxes on a grid share faces, edges and corners in every way; their cells can be counted. */
  @Test
  void gridBoxesMatchTheirCellsAtAnyOrientation() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      Pose drawn = trial % 3 == 0 ? Pose.REST : Geometry.pose(random, 50);
      long[] cells = new long[3];
      Solid[] solids = new Solid[3];
      for (int i = 0; i < 3; i++) {
        List<MemberShape> boxes = new ArrayList<>();
        for (int box = 0; box < 3; box++) {
          int[] x = range(random);
          int[] y = range(random);
          int[] z = range(random);
          boxes.add(Geometry.block(x[0], y[0], z[0], x[1], y[1], z[1]).moved(drawn));
          cells[i] |= cellsOf(x, y, z);
        }
        solids[i] = Solid.of(boxes);
      }
      Solid rest = solids[0].less(List.of(solids[1]));
      assertCells(cells[0], solids[0], drawn);
      assertCells(cells[0] & ~cells[1], rest, drawn);
      assertCells(cells[0] & cells[1], solids[0].within(solids[1]), drawn);
      assertCells(cells[0] & ~cells[1] | cells[2], Solid.union(List.of(rest, solids[2])), drawn);
      assertCells(
          cells[0] & ~cells[1] & ~cells[2], solids[0].less(List.of(solids[1], solids[2])), drawn);
    }
  }

  @Test
  void nearlyCoincidentMembersLoseNothing() {
    Random random = new Random(3);
    for (double error = 1e-15; error < 1e-4; error *= 3) {
      MemberShape member = Geometry.member(random);
      Pose slip = Pose.REST.moved(Geometry.point(random, error), Geometry.point(random, error));
      double volume = Solid.of(member).volume();
      assertEquals(
          volume, Solid.of(member, member.moved(slip)).volume(), (1e-5 + 20 * error) * volume);
    }
  }

  @Test
  void randomUnionsMatchMonteCarlo() {
    Random random = new Random(4);
    int samples = 200_000;
    double space = Math.pow(16, 3);
    for (int trial = 0; trial < 6; trial++) {
      List<MemberShape> members = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        members.add(Geometry.member(random));
      }
      List<Rotation> axes = members.stream().map(MemberShape::axes).toList();
      Pose pose = Geometry.pose(random, 1);
      int hits = 0;
      Vec3 sum = Vec3.ZERO;
      for (int sample = 0; sample < samples; sample++) {
        Vec3 point = Geometry.point(random, 8);
        if (pose.toGlobal(point).z() < 0 && inAny(members, axes, point)) {
          hits++;
          sum = sum.plus(point);
        }
      }
      Immersion wet = Solid.of(members).immersion(pose);
      assertEquals(space * hits / samples, wet.volume(), 4 * Math.sqrt(hits) * space / samples);
      Geometry.assertNear(sum.times(1.0 / hits), pose.toBody(wet.centre()), 10 / Math.sqrt(hits));
    }
  }

  @Test
  void turningTheModelChangesNothing() {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      Pose pose = Geometry.pose(random, 2);
      List<MemberShape> drawn = new ArrayList<>();
      List<MemberShape> turned = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        drawn.add(Geometry.member(random));
        turned.add(0, drawn.get(i).moved(pose));
      }
      Geometry.assertSame(
          Solid.of(drawn).immersion(pose), Solid.of(turned).immersion(Pose.REST), EXACT);
      Geometry.assertNear(
          Solid.of(drawn).extent(pose).lowest(),
          Solid.of(turned).extent(Pose.REST).lowest(),
          EXACT);
    }
  }

  private static boolean inAny(List<MemberShape> members, List<Rotation> axes, Vec3 point) {
    for (int i = 0; i < members.size(); i++) {
      MemberShape member = members.get(i);
      Vec3 local = axes.get(i).applyInverse(point.minus(member.a()));
      double at = local.z() / member.length();
      if (at < 0 || at > 1) {
        continue;
      }
      int first = at < 0.4 ? 0 : 2;
      Station size = member.stations().get(first).towards(member.stations().get(first + 1), at);
      boolean inside =
          member.section() == Section.CIRCULAR
              ? local.horizontalLength() < size.width() / 2
              : Math.abs(local.x()) < size.width() / 2 && Math.abs(local.y()) < size.height() / 2;
      if (inside) {
        return true;
      }
    }
    return false;
  }

  private static int[] range(Random random) {
    int low = random.nextInt(GRID);
    return new int[] {low, random.nextInt(low + 1, GRID + 1)};
  }

  private static long cellsOf(int[] x, int[] y, int[] z) {
    long cells = 0;
    for (int i = x[0]; i < x[1]; i++) {
      for (int j = y[0]; j < y[1]; j++) {
        for (int k = z[0]; k < z[1]; k++) {
          cells |= 1L << (i + GRID * (j + GRID * k));
        }
      }
    }
    return cells;
  }

  /** Compares the whole volume, and a cut exactly between the second and third layer of cells. */
  private static void assertCells(long cells, Solid solid, Pose drawn) {
    Rotation turn = drawn.rotation();
    Rotation back =
        new Rotation(
            turn.applyInverse(Vec3.X), turn.applyInverse(Vec3.Y), turn.applyInverse(Vec3.Z));
    Immersion wet =
        solid.immersion(new Pose(drawn.toBody(Vec3.ZERO).plus(new Vec3(0, 0, -2)), back));
    assertEquals(Long.bitCount(cells), solid.volume(), EXACT);
    assertEquals(Long.bitCount(cells & 0xFFFF_FFFFL), wet.volume(), EXACT);
    assertEquals(Long.bitCount(cells & 0xFFFF_0000L), wet.waterplane().area(), EXACT);
  }
}
