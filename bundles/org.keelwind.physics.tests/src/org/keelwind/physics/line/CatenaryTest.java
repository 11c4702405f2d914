package org.keelwind.physics.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.testing.Shared;

class CatenaryTest {
  private static final LineProperties CHAIN = new LineProperties(500, 1000, 1e9, 0.8);

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static void near(Map<String, String> row, String column, double actual) {
    double expected = number(row, column);
    assertEquals(expected, actual, 0.002 * Math.abs(expected) + 1e-6, column + " of " + row);
  }

  @Test
  void matchesMoorPy() {
    for (Map<String, String> row : Shared.rows("reference/expected/mooring/single_catenary.csv")) {
      LineProperties line =
          new LineProperties(
              number(row, "length_m"),
              number(row, "wet_weight_N_per_m"),
              number(row, "EA_N"),
              number(row, "seabed_friction"));
      LineSolution solution =
          Catenary.solve(line, LineEnds.anchored(number(row, "span_x_m"), number(row, "span_z_m")));
      near(row, "H_fairlead_N", solution.forces().horizontalB());
      near(row, "V_fairlead_N", solution.forces().verticalB());
      near(row, "H_anchor_N", solution.forces().horizontalA());
      near(row, "V_anchor_N", solution.forces().verticalA());
      near(row, "laid_m", solution.laidLength());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "246.2242094, 263.5576633, 360.6356626, 7e8, 3.08735, 0",
    "400.00001115, 2e-5, 400, 7e10, 34.9106, 0",
    "0.0060024, 52.08874, 105, 4.4023e8, 362.219, 0",
    "274.9, 15.6, 328.5, 528887323, -121, 0",
    "406.77, -21.22, 410, 8.54e8, 1820.205, -26.7"
  })
  void hardLinesClose(
      double span, double rise, double length, double ea, double weight, double degrees) {
    LineEnds anchored = LineEnds.anchored(span, rise, Math.tan(Math.toRadians(degrees)));
    for (LineEnds ends : List.of(anchored, LineEnds.inOpenWater(span, rise))) {
      for (double friction : new double[] {0, 1}) {
        LineProperties line = new LineProperties(length, weight, ea, friction);
        new Closure(line, ends, friction).check(Catenary.solve(line, ends));
      }
    }
  }

  @Test
  void frictionActsTowardsTheAnchorAtEitherEnd() {
    LineSolution forwards = Catenary.solve(CHAIN, LineEnds.overSeabed(480, 0, 100, 0));
    EndForces backwards = Catenary.solve(CHAIN, LineEnds.overSeabed(480, 100, 0, 0)).forces();
    double atAnchor = forwards.forces().horizontalB() - 800 * forwards.laidLength();
    assertTrue(atAnchor > 0);
    assertEquals(atAnchor, forwards.forces().tensionA(), 1e-3);
    assertEquals(atAnchor, backwards.tensionB(), 1e-3);
    assertEquals(-forwards.forces().verticalB(), backwards.verticalA(), 1e-3);
  }

  @Test
  void aLineThatSagsToTheSeabedIsTwoAnchoredHalves() {
    LineSolution whole = Catenary.solve(CHAIN, LineEnds.overSeabed(440, 60, 60, 0));
    LineSolution half =
        Catenary.solve(new LineProperties(250, 1000, 1e9, 0), LineEnds.anchored(220, 60));
    assertEquals(2 * half.laidLength(), whole.laidLength(), 1e-8);
    assertEquals(half.forces().tensionB(), whole.forces().tensionA(), 1e-4);
    assertEquals(half.forces().tensionB(), whole.forces().tensionB(), 1e-4);
  }

  @Test
  void aVerticalTendonHasTheStiffnessOfASpringAndAHeavyString() {
    LineSolution tendon = Catenary.solve(CHAIN, LineEnds.anchored(0, 501));
    assertEquals(2e6 + 250e3, tendon.forces().verticalB(), 1e-4);
    assertEquals(2e6, tendon.change(new EndShift(0, 0, 1, 0)).verticalB(), 1e-4);
    double sideways = 1 / (Math.log(2.25 / 1.75) / 1000 + 500 / 1e9);
    assertEquals(sideways, tendon.change(new EndShift(1, 0, 0, 0)).horizontalB(), 1e-6);
  }

  @Test
  void curvatureIsLargestAtTouchdown() {
    LineSolution solution = Catenary.solve(CHAIN, LineEnds.anchored(450, 100));
    double h = solution.forces().horizontalB();
    assertEquals(1000 / (h * (1 + h / 1e9)), solution.largestCurvature(), 1e-12);
  }

  @Test
  void refusesWhatHasNoAnswer() {
    assertThrows(NoSolutionException.class, () -> LineEnds.anchored(Double.NaN, 10));
    assertThrows(NoSolutionException.class, () -> LineEnds.anchored(100, -1));
    assertThrows(
        NoSolutionException.class, () -> Catenary.solve(CHAIN, LineEnds.anchored(1e300, 1e300)));
    assertThrows(IllegalArgumentException.class, () -> new LineProperties(0, 1, 1, 0));
    assertThrows(IllegalArgumentException.class, () -> new LineProperties(1, Double.NaN, 1, 0));
  }
}
