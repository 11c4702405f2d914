package org.keelwind.physics.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Puts a solution's end forces into the textbook equations, without any of the solver's code. */
record Closure(LineProperties line, LineEnds ends, double friction) {
  private static final double GEOMETRY = 1e-8;
  private static final double FORCE = 1e-7;

  private static double asinh(double x) {
    return Math.signum(x) * Math.log(Math.abs(x) + Math.hypot(x, 1));
  }

  /** The x and z covered by a hanging length that starts with these forces. */
  private double[] hang(double h, double v, double length) {
    double w = line.wetWeight();
    double ea = line.axialStiffness();
    if (w == 0) {
      double scale = length / Math.hypot(h, v) + length / ea;
      return new double[] {h * scale, v * scale};
    }
    double top = v + w * length;
    double x = h == 0 ? 0 : h / w * (asinh(top / h) - asinh(v / h)) + h * length / ea;
    double z = (Math.hypot(h, top) - Math.hypot(h, v)) / w + (v + top) / 2 * length / ea;
    return new double[] {x, z};
  }

  void check(LineSolution solution) {
    EndForces f = solution.forces();
    double w = Math.abs(line.wetWeight());
    double tension = f.tensionA() + f.tensionB();
    // The textbook forms lose digits in proportion to T / w.
    double gap = GEOMETRY * (line.length() + ends.span()) + (w == 0 ? 0 : 1e-14 * tension / w);
    double force = FORCE * (tension + w * line.length());
    assertTrue(f.horizontalA() >= 0 && f.horizontalB() >= 0, "a line only pulls");
    if (w == 0 && tension == 0) {
      assertTrue(Math.hypot(ends.span(), ends.rise()) <= line.length() + gap, "slack");
    } else if (w > 0 && solution.laidLength() > 0) {
      checkGrounded(solution, gap, force);
    } else {
      double[] end = hang(f.horizontalA(), f.verticalA(), line.length());
      assertEquals(ends.span(), end[0], gap, "span");
      assertEquals(ends.rise(), end[1], gap, "rise");
      assertEquals(f.horizontalA(), f.horizontalB(), force, "horizontal balance");
      assertEquals(
          line.wetWeight() * line.length(), f.verticalB() - f.verticalA(), force, "weight");
    }
    checkShape(solution, gap, force);
  }

  private void checkGrounded(LineSolution solution, double gap, double force) {
    EndForces f = solution.forces();
    double w = line.wetWeight();
    double m = ends.slope();
    double cos = Math.cos(Math.atan(m));
    double lengthA = (m * f.horizontalA() - f.verticalA()) / w;
    double lengthB = (f.verticalB() - m * f.horizontalB()) / w;
    double laid = solution.laidLength();
    assertTrue(lengthA >= -gap && lengthB >= -gap, "hanging lengths");
    assertEquals(line.length(), lengthA + laid + lengthB, gap, "length");
    double[] a = hang(f.horizontalA(), f.verticalA(), lengthA);
    double[] b = hang(f.horizontalB(), m * f.horizontalB(), lengthB);
    assertEquals(ends.clearanceA(), m * a[0] - a[1], gap, "touchdown near A");
    assertEquals(ends.clearanceB(), b[1] - m * b[0], gap, "touchdown near B");
    double gradient = w * cos * (m + friction);
    double high = (gradient >= 0 ? f.horizontalB() : f.horizontalA()) / cos;
    double low = (gradient >= 0 ? f.horizontalA() : f.horizontalB()) / cos;
    assertEquals(Math.max(0, high - Math.abs(gradient) * laid), low, force, "laid balance");
    double loaded = low > 0 || high == 0 ? laid : high / Math.abs(gradient);
    double stretch = loaded * (high + low) / (2 * line.axialStiffness());
    double span = a[0] + cos * (laid + stretch) + b[0];
    assertEquals(ends.span(), high == 0 ? Math.min(span, ends.span()) : span, gap, "span");
  }

  private void checkShape(LineSolution solution, double gap, double force) {
    LinePoint before = solution.pointAt(0);
    assertEquals(0, Math.hypot(before.x(), before.z()), gap, "starts at A");
    double piece = line.length() / 8;
    double longest = piece * (1 + solution.largestTension() / line.axialStiffness());
    for (int i = 1; i <= 8; i++) {
      LinePoint point = solution.pointAt(i * piece);
      double clearance = ends.clearanceA() + point.z() - ends.slope() * point.x();
      assertTrue(clearance >= solution.lowestClearance() - gap, "clearance");
      assertTrue(point.tension() <= solution.largestTension() + force, "largest tension");
      assertTrue(Math.hypot(point.x() - before.x(), point.z() - before.z()) <= longest + gap);
      before = point;
    }
    assertTrue(solution.lowestClearance() >= 0, "above the seabed");
    assertEquals(
        0, Math.hypot(before.x() - ends.span(), before.z() - ends.rise()), gap, "ends at B");
  }
}
