package org.keelwind.physics.aero;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.physics.rotor.BladeStation;
import org.keelwind.physics.rotor.Polar;
import org.keelwind.physics.rotor.SyntheticRotor;

/** One section, whose lift rises at 6 per radian from -0.2 to 0.15 rad and then stalls. */
class DynamicStallTest {
  private static final Polar POLAR = SyntheticRotor.polar(0.01);

  private final DynamicStall section = new DynamicStall(table(POLAR));

  private static AirfoilTable table(Polar polar) {
    return new AirfoilTable(List.of(new BladeStation(0, 1, 0, 0, polar)));
  }

  /** The indicial function's transform, at long steps too. */
  @ParameterizedTest
  @CsvSource({"0.02, 2500", "0.02, 40", "0.1, 200", "0.1, 30", "0.5, 100"})
  void attachedLiftLagsAsTheShedWakeHasIt(double reducedFrequency, int steps) {
    double turn = 2 * Math.PI / steps;
    Complex response = Complex.ZERO;
    for (int i = 0; i < 12 * steps; i++) {
      section.advance(0.02 * Math.cos(i * turn), turn / reducedFrequency, 50);
      if (i >= 11 * steps) {
        var phase = new Complex(Math.cos(i * turn), -Math.sin(i * turn));
        response = response.add(phase.multiply(2 * section.lift / (steps * 6 * 0.02)));
      }
    }
    Complex expected =
        new Complex(0.3 * 0.14)
            .divide(new Complex(0.14, reducedFrequency))
            .add(new Complex(0.7 * 0.53).divide(new Complex(0.53, reducedFrequency)));
    assertEquals(0, response.subtract(expected).norm(), 0.01);
  }

  @Test
  void heldAtAnyAngleItReturnsToTheStaticPolar() {
    for (int degrees = -180; degrees <= 180; degrees += 3) {
      double angle = Math.toRadians(degrees);
      for (int i = 0; i < 40; i++) {
        section.advance(angle, 3, 50);
      }
      assertEquals(POLAR.lift(angle), section.lift, 5e-3, degrees + "°");
      assertEquals(POLAR.drag(angle), section.drag, 5e-3, degrees + "°");
    }
  }

  @Test
  void stallComesLateOnTheWayUpAndEndsLateOnTheWayDown() {
    double most = 0;
    double[] passing = new double[2];
    for (int i = 0; i < 400; i++) {
      section.advance(0.2 + 0.15 * Math.sin(2 * Math.PI * i / 100), 2 * Math.PI / 100 / 0.08, 50);
      most = Math.max(most, section.lift);
      if (i % 50 == 0) {
        passing[i / 50 % 2] = section.lift;
      }
    }
    assertTrue(most > 1.4 && most < 6 * (0.35 + 0.067), "peak " + most);
    assertTrue(passing[0] > POLAR.lift(0.2) + 0.1 && passing[1] < POLAR.lift(0.2) - 0.1);
  }

  @Test
  void aStatedAttachedFlowBoundsTheNormalForceAndLeavesStall() {
    var bounded = new DynamicStall(table(POLAR.withAttachedFlow(5, -0.06)));
    bounded.advance(0.1, 0, 68);
    double normal = bounded.lift * Math.cos(0.1) + (bounded.drag - 0.01) * Math.sin(0.1);
    assertEquals(5 * 0.16 / Math.sqrt(1 - 0.2 * 0.2), normal, 1e-3);
    double suction = bounded.lift * Math.sin(0.1) - (bounded.drag - 0.01) * Math.cos(0.1);
    assertEquals(normal * Math.tan(0.1), suction, 2e-4);
    bounded.advance(0.35, 0, 68);
    assertEquals(POLAR.lift(0.35), bounded.lift, 1e-9);
  }

  @Test
  void separationFollowsKirchhoffAndARoundRootHasNone() {
    double attached = 6 * (0.3 + 0.2 / 3);
    double root = 2 * Math.sqrt(0.9 / attached) - 1;
    assertEquals(
        root * root, table(POLAR).value(AirfoilTable.place(0.3), AirfoilTable.ATTACHMENT), 5e-3);
    assertFalse(table(Polar.of(new double[1], new double[1], new double[] {0.5})).lifts());
  }

  @Test
  void theQuickArcTangentIsTheJdks() {
    for (double angle = -3.14; angle < 3.14; angle += 0.003) {
      assertEquals(angle, Numbers.atan2(3 * Math.sin(angle), 3 * Math.cos(angle)), 3e-8);
    }
  }
}
