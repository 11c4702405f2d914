package org.keelwind.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.keelwind.physics.hull.Immersion;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Building a semi-submersible's hull in a cold JVM, and cutting it at heels up to 40 degrees. */
@State(Scope.Thread)
public class HullBenchmark {
  private static final int POSES = 1024;

  @Param({"oc4", "volturnus"})
  public String model = "";

  /** A built hull and the poses to ask it for. */
  @State(Scope.Thread)
  public static class Afloat {
    private final Pose[] poses = new Pose[POSES];
    private Solid hull = Solid.of();
    private int next;

    @Setup
    public void build(HullBenchmark benchmark) {
      hull = benchmark.buildCold();
      SplittableRandom random = new SplittableRandom(1);
      for (int i = 0; i < POSES; i++) {
        Vec3 axis = Vec3.heading(random.nextDouble(2 * Math.PI));
        Rotation heel = Rotation.about(axis.times(random.nextDouble(Math.toRadians(40))));
        poses[i] = new Pose(Vec3.Z.times(random.nextDouble(-3, 3)), heel);
      }
    }
  }

  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  @Fork(5)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public Solid buildCold() {
    return model.equals("oc4") ? oc4() : volturnus();
  }

  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  @Fork(1)
  @Warmup(iterations = 2, time = 1)
  @Measurement(iterations = 3, time = 1)
  public Immersion pose(Afloat afloat) {
    afloat.next = (afloat.next + 1) % POSES;
    return afloat.hull.immersion(afloat.poses[afloat.next]);
  }

  private static Solid oc4() {
    return threefold(
        MemberShape.cylinder(new Vec3(0, 0, -20), new Vec3(0, 0, 10), 6.5),
        MemberShape.cylinder(new Vec3(28.86, 0, -20), new Vec3(28.86, 0, -14), 24),
        MemberShape.cylinder(new Vec3(28.86, 0, -14), new Vec3(28.86, 0, 12), 12),
        MemberShape.cylinder(new Vec3(23.67, 3, 10), new Vec3(-9.2, 22, 10), 1.6),
        MemberShape.cylinder(new Vec3(18.47, 6, -17), new Vec3(-4, 19, -17), 1.6),
        MemberShape.cylinder(new Vec3(3.25, 0, 10), new Vec3(22.86, 0, 10), 1.6),
        MemberShape.cylinder(new Vec3(3.25, 0, -17), new Vec3(16.87, 0, -17), 1.6),
        MemberShape.cylinder(new Vec3(3.25, 0, -16.2), new Vec3(22.86, 0, 9.13), 1.6));
  }

  private static Solid volturnus() {
    return threefold(
        MemberShape.cylinder(new Vec3(0, 0, -20), new Vec3(0, 0, 15), 10),
        MemberShape.cylinder(new Vec3(51.75, 0, -20), new Vec3(51.75, 0, 15), 12.5),
        MemberShape.box(new Vec3(0, 0, -16.5), new Vec3(51.75, 0, -16.5), 12.5, 7),
        MemberShape.cylinder(new Vec3(0, 0, 14.545), new Vec3(51.75, 0, 14.545), 0.91));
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
