package org.keelwind.physics.hull;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.testing.Shared;

/** The members are those of RAFT's design files for the OC4 semi and VolturnUS-S. */
class ReferenceHullTest {
  private static final double TOLERANCE = 0.005;

  @ParameterizedTest
  @CsvSource({
    "oc4, RAFT, displaced_volume",
    "oc4, RAFT, waterplane_area",
    "oc4, RAFT, z_centre_of_buoyancy",
    "oc4, RAFT, C33",
    "oc4, deck, displaced_volume",
    "oc4, deck, C33",
    "volturnus, RAFT, displaced_volume",
    "volturnus, RAFT, waterplane_area",
    "volturnus, RAFT, z_centre_of_buoyancy",
    "volturnus, RAFT, C33",
    "volturnus, RAFT, C55_buoyancy_only",
    "oc4, deck, C55_buoyancy_only",
  })
  void agreesWithTheReference(String model, String source, String quantity) {
    Solid hull = model.equals("oc4") ? oc4() : volturnus(5, 45.5);
    double expected = expected(model, source, quantity);
    double found = measure(hull, quantity);
    assertEquals(1, found / expected, TOLERANCE);
  }

  /**
   * RAFT's C55 for OC4 is 2 % from the deck's, and from the sum of its own members' circles and
   * ellipses with its own volume and centre. That sum is the reference here.
   */
  @Test
  void oc4PitchStiffnessIsTheSumOfItsWaterplanes() {
    double stretch = Math.hypot(22.86 - 3.25, 9.13 + 16.2) / (9.13 + 16.2);
    double braceRadius = 3.25 + (22.86 - 3.25) * 16.2 / (9.13 + 16.2);
    double braceOwn = 0.16 * (1 + stretch * stretch);
    double braces = 1.5 * Math.PI * 0.64 * stretch * (braceRadius * braceRadius + braceOwn);
    double columns = Math.PI * (Math.pow(3.25, 4) / 4 + 3 * 36 * (9 + 28.86 * 28.86 / 2));
    double lever =
        expected("oc4", "RAFT", "displaced_volume")
            * expected("oc4", "RAFT", "z_centre_of_buoyancy");
    double sum = 1025 * 9.81 * (columns + braces + lever);
    assertEquals(1, measure(oc4(), "C55_buoyancy_only") / sum, 0.001);
  }

  /** RAFT's pontoons only touch the columns; those of the deck's hull run into them. */
  @Test
  void volturnusWithJoinedPontoonsDisplacesAsTheDeck() {
    double expected = expected("volturnus", "deck", "displaced_volume");
    assertEquals(1, measure(volturnus(0, 51.75), "displaced_volume") / expected, TOLERANCE);
  }

  private static double measure(Solid hull, String quantity) {
    Immersion wet = hull.immersion(Pose.REST);
    Matrix6 stiffness = new Buoyancy(hull, 1025 * 9.81).at(Pose.REST).stiffness();
    return switch (quantity) {
      case "displaced_volume" -> wet.volume();
      case "waterplane_area" -> wet.waterplane().area();
      case "z_centre_of_buoyancy" -> wet.centre().z();
      case "C33" -> stiffness.get(2, 2);
      case "C55_buoyancy_only" -> stiffness.get(4, 4);
      default -> throw new IllegalArgumentException(quantity);
    };
  }

  private static double expected(String model, String source, String quantity) {
    return Shared.rows("reference/expected/hydrostatics.csv").stream()
        .filter(row -> row.get("model").equals(model) && row.get("quantity").equals(quantity))
        .filter(row -> row.get("source").startsWith(source))
        .mapToDouble(row -> Double.parseDouble(row.get("value")))
        .findFirst()
        .orElseThrow();
  }

  private static Solid oc4() {
    return threefold(
        Geometry.column(-20, 10, 6.5),
        MemberShape.cylinder(new Vec3(28.86, 0, -20), new Vec3(28.86, 0, -14), 24),
        MemberShape.cylinder(new Vec3(28.86, 0, -14), new Vec3(28.86, 0, 12), 12),
        MemberShape.cylinder(new Vec3(23.67, 3, 10), new Vec3(-9.2, 22, 10), 1.6),
        MemberShape.cylinder(new Vec3(18.47, 6, -17), new Vec3(-4, 19, -17), 1.6),
        MemberShape.cylinder(new Vec3(3.25, 0, 10), new Vec3(22.86, 0, 10), 1.6),
        MemberShape.cylinder(new Vec3(3.25, 0, -17), new Vec3(16.87, 0, -17), 1.6),
        MemberShape.cylinder(new Vec3(3.25, 0, -16.2), new Vec3(22.86, 0, 9.13), 1.6));
  }

  private static Solid volturnus(double pontoonStart, double pontoonEnd) {
    return threefold(
        Geometry.column(-20, 15, 10),
        MemberShape.cylinder(new Vec3(51.75, 0, -20), new Vec3(51.75, 0, 15), 12.5),
        MemberShape.box(new Vec3(pontoonStart, 0, -16.5), new Vec3(pontoonEnd, 0, -16.5), 12.5, 7),
        MemberShape.cylinder(new Vec3(5, 0, 14.545), new Vec3(45.5, 0, 14.545), 0.91));
  }

  private static Solid threefold(MemberShape centre, MemberShape... arm) {
    List<MemberShape> members = new ArrayList<>(List.of(centre));
    for (int heading = 60; heading < 360; heading += 120) {
      for (MemberShape member : arm) {
        members.add(member.moved(Pose.of(0, 0, 0, 0, 0, Math.toRadians(heading))));
      }
    }
    return Solid.of(members);
  }
}
