package org.keelwind.physics.mooring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;

class ReferenceMooringTest {
  private static final List<String> LOADS =
      List.of("Fx_N", "Fy_N", "Fz_N", "Mx_Nm", "My_Nm", "Mz_Nm");
  private static final List<String> MOVES =
      List.of("surge", "sway", "heave", "roll", "pitch", "yaw");

  private static void near(Map<String, String> row, String column, double actual, double floor) {
    double expected = ReferenceMooring.number(row, column);
    assertEquals(expected, actual, 0.002 * Math.abs(expected) + floor, column + " of " + row);
  }

  private static Pose pose(Map<String, String> row) {
    double[] q = new double[6];
    for (int i = 0; i < 6; i++) {
      double value = ReferenceMooring.number(row, MOVES.get(i) + (i < 3 ? "_m" : "_deg"));
      q[i] = i < 3 ? value : Math.toRadians(value);
    }
    return Pose.of(q[0], q[1], q[2], q[3], q[4], q[5]);
  }

  @ParameterizedTest
  @EnumSource
  void forcesAtOffsetsMatchMoorPy(ReferenceMooring reference) {
    for (Map<String, String> row : reference.expected("offsets")) {
      MooringSolution solution = reference.mooring().solve(pose(row));
      for (int i = 0; i < 6; i++) {
        // The floor, 1 N or 50 N·m, is for sums of meganewtons that cancel.
        near(row, LOADS.get(i), solution.wrench().toArray()[i], i < 3 ? 1 : 50);
      }
      for (SegmentState line : solution.segments()) {
        near(row, line.segment().name() + "_TB_N", line.upperEnd().tension(), 0);
        near(row, line.segment().name() + "_TA_N", line.lowerEnd().tension(), 0);
        near(row, line.segment().name() + "_laid_m", line.laidLength(), 0);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void stiffnessMatchesMoorPy(ReferenceMooring reference) {
    Matrix6 stiffness = reference.mooring().solve(Pose.REST).stiffness();
    List<Map<String, String>> rows = reference.expected("stiffness");
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < 6; j++) {
        double expected = ReferenceMooring.number(rows.get(i), MOVES.get(j));
        double floor = 1e-6 * Math.sqrt(stiffness.get(i % 6, i % 6) * stiffness.get(j, j));
        assertEquals(expected, stiffness.get(i % 6, j), 0.01 * Math.abs(expected) + floor);
      }
    }
  }
}
