package org.keelwind.physics.mass;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

class MassTest {
  private static final double STEEL = 7850;
  private static final double EXACT = 1e-9;

  /** The polygon's second moments are 0.003 % above the circle's. */
  private static final double POLYGON = 3e-5;

  private static final MemberShape TUBE =
      upright(Section.CIRCULAR, Station.circular(0, 6, 0.1), Station.circular(1, 6, 0.1));

  @Test
  void tube() {
    MassProperties shell = MemberMass.shell(TUBE, STEEL);
    double mass = STEEL * Math.PI * (9 - 2.9 * 2.9) * 20;
    double radii = 9 + 2.9 * 2.9;
    assertEquals(1, shell.mass() / mass, EXACT);
    assertArrayEquals(new double[] {30, 40, 10}, shell.centre().toArray(), EXACT);
    assertEquals(1, shell.inertia().zz() / (mass * radii / 2), POLYGON);
    assertEquals(1, shell.inertia().xx() / (mass * (3 * radii + 400) / 12), POLYGON);
  }

  @Test
  void taperedShellIsTheDifferenceOfTwoFrustums() {
    MemberShape tower =
        upright(Section.CIRCULAR, Station.circular(0, 10, 0.1), Station.circular(1, 6, 0.05));
    double outer = 25 + 5 * 3 + 9;
    double inner = 4.9 * 4.9 + 4.9 * 2.95 + 2.95 * 2.95;
    assertEquals(Math.PI * 20 / 3 * (outer - inner), MemberMass.shell(tower, 1).mass(), EXACT);
  }

  @Test
  void rectangularShellAndItsFill() {
    MemberShape box =
        upright(Section.RECTANGULAR, new Station(0, 6, 4, 0.5), new Station(1, 6, 4, 0.5));
    MassProperties fill = MemberMass.fill(box, 0.25, 0.5, 2);
    assertEquals(2 * 15 * 5, fill.mass(), EXACT);
    assertEquals(7.5, fill.centre().z(), EXACT);
    MassProperties block = MemberMass.shell(box, 1).plus(MemberMass.fill(box, 0, 1, 1));
    assertEntries(Tensor3.diagonal(16 + 400, 36 + 400, 36 + 16).times(480.0 / 12), block.inertia());
  }

  @Test
  void capsLieInsideTheEndsAndBulkheadsAreCentred() {
    MassProperties ring = MemberMass.bulkhead(TUBE, 0.5, 0.2, 2, 1);
    assertEquals(Math.PI * (2.9 * 2.9 - 1) * 0.2, ring.mass(), EXACT);
    assertEquals(10, ring.centre().z(), EXACT);
    assertEquals(0.1, MemberMass.bulkhead(TUBE, 0, 0.2, 0, 1).centre().z(), EXACT);
    assertEquals(19.9, MemberMass.bulkhead(TUBE, 1, 0.2, 0, 1).centre().z(), EXACT);
    assertEquals(0, MemberMass.bulkhead(TUBE, 1, 0.2, 7, 1).mass());
    assertThrows(IllegalArgumentException.class, () -> MemberMass.bulkhead(TUBE, 1, 21, 0, 1));
  }

  @Test
  void plateAtAStepClosesTheWiderPart() {
    MemberShape column =
        upright(
            Section.CIRCULAR,
            Station.circular(0, 24, 0),
            Station.circular(0.3, 24, 0),
            Station.circular(0.3, 12, 0),
            Station.circular(1, 12, 0));
    MassProperties ring = MemberMass.bulkhead(column, 0.3, 0.1, 12, 1);
    assertEquals(Math.PI * (144 - 36) * 0.1, ring.mass(), 1e-8);
    assertEquals(5.95, ring.centre().z(), 1e-8);
  }

  @Test
  void twoPointsMakeADumbbell() {
    MassProperties both =
        MassProperties.ZERO
            .plus(MassProperties.point(1, new Vec3(3, 3, 0)))
            .plus(MassProperties.point(3, new Vec3(-1, -1, 0)));
    assertEquals(0, both.centre().length(), EXACT);
    assertEntries(new Tensor3(12, 12, 24, -12, 0, 0), both.inertia());
    assertEntries(new Tensor3(28, 28, 24, -12, 0, 0), both.inertiaAbout(Vec3.Z.times(2)));
  }

  @Test
  void movingTheMassIsMovingTheMember() {
    MemberShape wedge =
        upright(Section.RECTANGULAR, new Station(0, 6, 4, 0.1), new Station(1, 1, 5, 0.2));
    Pose pose = Pose.of(3, -2, 7, 0.4, -1.1, 2.3);
    MassProperties moved = MemberMass.shell(wedge, 1).moved(pose);
    MassProperties rebuilt = MemberMass.shell(wedge.moved(pose), 1);
    assertArrayEquals(rebuilt.centre().toArray(), moved.centre().toArray(), EXACT);
    assertEntries(rebuilt.inertia(), moved.inertia());
  }

  @Test
  void lowWeightRightsTheBody() {
    LoadState state =
        MassProperties.point(2, Vec3.Z.times(-5)).weight(10).at(Pose.of(9, 9, 9, 0, 0.3, 0));
    assertArrayEquals(
        new double[] {0, 0, -20, 0, -100 * Math.sin(0.3), 0}, state.wrench().toArray(), EXACT);
    assertEquals(100 * Math.cos(0.3), state.stiffness().get(4, 4), EXACT);
  }

  private static MemberShape upright(Section section, Station... stations) {
    return new MemberShape(
        new Vec3(30, 40, 0), new Vec3(30, 40, 20), section, List.of(stations), 0);
  }

  private static void assertEntries(Tensor3 expected, Tensor3 actual) {
    for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
      assertArrayEquals(expected.apply(axis).toArray(), actual.apply(axis).toArray(), 1e-6);
    }
  }
}
