package org.keelwind.blades.structure;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelwind.blades.Blades;
import org.keelwind.blades.Polyline;
import org.keelwind.blades.laminate.Lamina;
import org.keelwind.blades.laminate.Stack;

class SectionTest {
  private static final double E = 26e9;
  private static final double G = 10e9;
  private static final Lamina PLAIN = new Lamina("plain", E, E, G, 0.3, 2000);
  private static final Lamina GLASS = new Lamina("glass", 40e9, 10e9, 4e9, 0.28, 1900);
  private static final int PARTS = 20;

  private static Stack plain(double thickness) {
    return new Stack("plain", List.of(new Stack.Sheet(PLAIN, 0, thickness)));
  }

  /** From x = 0 to 2 and y = −0.5 to 0.5, with flanges whose y runs towards x = 0. */
  private static List<Wall> box(Stack flange, Stack front, Stack rear) {
    Map<List<Double>, Wall.Corner> corners = new HashMap<>();
    List<Wall> walls = new ArrayList<>();
    double[][] sides = {{2, 0.5, 0, 0.5}, {2, -0.5, 0, -0.5}, {0, -0.5, 0, 0.5}, {2, -0.5, 2, 0.5}};
    for (int side = 0; side < sides.length; side++) {
      double[] xs = Polyline.grid(sides[side][0], sides[side][2], PARTS);
      double[] ys = Polyline.grid(sides[side][1], sides[side][3], PARTS);
      List<Wall.Corner> line =
          IntStream.rangeClosed(0, PARTS)
              .mapToObj(
                  i ->
                      corners.computeIfAbsent(
                          List.of(xs[i], ys[i]),
                          key -> new Wall.Corner(corners.size(), xs[i], ys[i], xs[i], ys[i])))
              .toList();
      for (int i = 0; i < PARTS; i++) {
        walls.add(
            new Wall(
                "side",
                List.of(flange, flange, front, rear).get(side),
                line.get(i),
                line.get(i + 1)));
      }
    }
    return walls;
  }

  @Test
  void aTubeHasItsClosedForms() {
    Stack wall = plain(0.01);
    var tube = new Section(new Layup(wall, wall, wall, 0.15, 0.5, List.of()).walls(2.01, 1));
    Blades.assertClose(2000 * 0.02 * Math.PI, tube.mass(), 0.002);
    Blades.assertClose(E * 0.02 * Math.PI, tube.stiffness(Section.PULL), 0.002);
    Blades.assertClose(E * 0.01 * Math.PI, tube.stiffness(Section.MOMENT_X), 0.008);
    Blades.assertClose(E * 0.01 * Math.PI, tube.stiffness(Section.MOMENT_Y), 0.008);
    Blades.assertClose(G * 0.02 * Math.PI, tube.stiffness(Section.TORQUE), 0.008);
    Section.Strains sheared = tube.strains(new double[] {0, 0, 0, 0, 0, 1});
    double most =
        IntStream.range(0, tube.walls().size())
            .mapToDouble(i -> Math.abs(sheared.shear(i)))
            .max()
            .orElseThrow();
    Blades.assertClose(1 / (Math.PI * 0.01), G * most, 0.01);
  }

  @Test
  void aBoxWithUnequalWebsHasBredtsTorsionAndTheTextbooksShearCentre() {
    var box = new Section(box(plain(0.01), plain(0.03), plain(0.01)));
    double inertia = 0.04 / 12 + 0.01;
    double halfCircuit = 0.5 / 0.03 + 200 + 50;
    Blades.assertClose(E * inertia, box.stiffness(Section.MOMENT_Y), 1e-9);
    Blades.assertClose(G * 16 / (2 * halfCircuit), box.stiffness(Section.TORQUE), 1e-9);
    // The open section's first moments, cut at the middle of the front web, and the flow that
    // closes it.
    double atFront = 0.03 / 8;
    double alongFlange = 2 * atFront + 0.01;
    double alongRear = (atFront + 0.01) / 2 + 0.01 / 24;
    double closing = -(1.0 / 48 + alongFlange / 0.01 + alongRear / 0.01) / halfCircuit;
    Blades.assertClose(
        2 * (0.5 * (alongFlange + 2 * closing) + 2 * (alongRear + closing / 2)) / inertia,
        box.shearCentre(),
        1e-6);
  }

  @Test
  void aWebOfTwoCellsCarriesTheDifferenceOfTheirFlows() {
    Stack wall = plain(0.01);
    List<Wall> walls = box(wall, wall, wall);
    walls.add(new Wall("web", wall, walls.get(PARTS + 15).from(), walls.get(15).from()));
    // Cells of 0.5 and 1.5 m²: 3·q1 − q2 = 1 and 5·q2 − q1 = 3, over G·t and the rate of twist.
    Blades.assertClose(
        G * 0.01 * (8.0 / 14 + 3 * 10.0 / 14), new Section(walls).stiffness(Section.TORQUE), 1e-9);
  }

  @Test
  void fibresTurnedTowardsTheLeadingEdgeTwistToFeather() {
    double c = Math.cos(Math.toRadians(20));
    double s = Math.sin(Math.toRadians(20));
    var flange = new Stack("off-axis", List.of(new Stack.Sheet(GLASS, Math.toRadians(20), 0.01)));
    var box = new Section(box(flange, plain(0.01), plain(0.01)));
    double s11 =
        Math.pow(c, 4) / 40e9 + (1 / 4e9 - 0.56 / 40e9) * c * c * s * s + Math.pow(s, 4) / 10e9;
    double s16 =
        (2.56 / 40e9 - 1 / 4e9) * c * c * c * s
            - (2 / 10e9 + 0.56 / 40e9 - 1 / 4e9) * c * s * s * s;
    double stiffness = 0.01 / s11 + E * 0.02 / 12;
    // With no torque there is no shear flow, so each flange shears by s16/s11 of its strain.
    double twistRate = -s16 / s11 * (0.5 / stiffness) * 4 / (2 * 2);
    assertTrue(twistRate > 0);
    Blades.assertClose(
        twistRate, box.strains(new Resultant(0, 0, 0, 0, 1, 0).inSection(0)).twistRate(), 1e-9);
    assertTrue(box.coupling() > 0);
  }
}
