package org.keelwind.core.simulation.lines;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

/** The OC4 example's lines, moved along MoorDyn's published path. */
class DrivenReferenceTest {
  private static final String FOLDER = "reference/moordyn/oc4-driven/";
  private static final double ROW_STEP = 0.0125;
  private static final Vec3 UPWIND_FAIRLEAD = new Vec3(-40.868, 0, -14);

  @Test
  void tensionsFollowMoorDyns() throws IOException {
    List<Pose> path =
        Files.readAllLines(Shared.path(FOLDER + "ptfm_motion.dat")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(DrivenReferenceTest::pose)
            .toList();
    var rows = Shared.rows(FOLDER + "published_tensions.csv");
    Design design = Design.example("oc4");
    design.site().setGravity(9.80665);
    var run = new LineRun(design, Scenario.calm(60));
    run.start(path.get(0));
    double[][] ours = new double[6][rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      double time = Double.parseDouble(rows.get(i).get("time_s"));
      int at = (int) Math.round(time / ROW_STEP);
      run.motion.place(path.get(at));
      setVelocity(run.motion, path.get(at - 1), path.get(Math.min(at + 1, path.size() - 1)));
      run.advance(time);
      for (int k = 0; k < 6; k++) {
        ours[k][i] = run.read(channel(k));
      }
    }
    for (int k = 0; k < 6; k++) {
      String column = channel(k) + "_N";
      double[] theirs = rows.stream().mapToDouble(r -> Double.parseDouble(r.get(column))).toArray();
      double[] errors = ours[k];
      Arrays.setAll(errors, i -> errors[i] - theirs[i]);
      assertEquals(0, rms(errors, 0) / rms(theirs, 0), 0.03, column);
      assertEquals(0, deviation(errors) / deviation(theirs), 0.1, column + " about its mean");
    }
  }

  private static String channel(int index) {
    return (index < 3 ? "FairTen" : "AnchTen") + (index % 3 + 1);
  }

  private static double rms(double[] values, double about) {
    return Math.sqrt(
        Arrays.stream(values).map(v -> (v - about) * (v - about)).sum() / values.length);
  }

  private static double deviation(double[] values) {
    return rms(values, Arrays.stream(values).average().orElseThrow());
  }

  /** From the time and the places of the three fairleads. */
  private static Pose pose(String line) {
    double[] v =
        Arrays.stream(line.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    Vec3 left = new Vec3(v[1], v[2], v[3]);
    Vec3 upwind = new Vec3(v[4], v[5], v[6]);
    Vec3 right = new Vec3(v[7], v[8], v[9]);
    Vec3 y = left.minus(right).unit();
    Vec3 z = left.minus(upwind).cross(y).unit();
    var turn = new Rotation(y.cross(z), y, z);
    return new Pose(upwind.minus(turn.apply(UPWIND_FAIRLEAD)), turn);
  }

  private static void setVelocity(Motion motion, Pose before, Pose after) {
    Rotation a = before.rotation();
    Rotation b = after.rotation();
    Vec3 turn =
        a.xAxis()
            .cross(b.xAxis())
            .plus(a.yAxis().cross(b.yAxis()))
            .plus(a.zAxis().cross(b.zAxis()));
    Vec3 shift = after.position().minus(before.position());
    System.arraycopy(shift.times(0.5 / ROW_STEP).toArray(), 0, motion.velocity, 0, 3);
    System.arraycopy(turn.times(0.25 / ROW_STEP).toArray(), 0, motion.velocity, 3, 3);
  }
}
