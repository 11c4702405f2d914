package org.keelwind.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.drift.Reflector;
import org.keelwind.physics.hull.Buoyancy;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.hydro.Additions;
import org.keelwind.physics.hydro.BuoyancyTable;
import org.keelwind.physics.hydro.Excitation;
import org.keelwind.physics.hydro.Qtf;
import org.keelwind.physics.hydro.Radiation;
import org.keelwind.physics.hydro.RadiationFit;
import org.keelwind.physics.hydro.Seaway;
import org.keelwind.physics.hydro.Slender;
import org.keelwind.physics.hydro.StripHull;
import org.keelwind.physics.hydro.WaterLoad;
import org.keelwind.physics.hydro.WetHull;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.sea.Water;
import org.keelwind.physics.waves.Current;
import org.keelwind.physics.waves.Jonswap;
import org.keelwind.physics.waves.Sea;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One hour of the water's loads at 0.05 s, set-up included, on a semi-submersible of 16 members
 * that is moved along a given path. The sea is spread, with drift and current. Radiation is
 * synthetic.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class WaterBenchmark {
  private static final double STEP = 0.05;
  private static final double DENSITY = 1025;
  private static final Water WATER = new Water(200, 9.81);

  private final WetHull hull;
  private final Excitation excitation;
  private final Qtf drift;
  private final Pose[] path = new Pose[200];

  /** Builds what runs share. */
  public WaterBenchmark() {
    List<MemberShape> shapes = new ArrayList<>();
    shapes.add(MemberShape.cylinder(new Vec3(0, 0, -20), new Vec3(0, 0, 10), 6.5));
    List<Reflector> columns = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Vec3 foot = Vec3.heading(2 * Math.PI * i / 3).times(-28.87).plus(Vec3.Z.times(-17));
      Vec3 next = Vec3.heading(2 * Math.PI * (i + 1) / 3).times(-28.87).plus(Vec3.Z.times(-17));
      Vec3 top = foot.plus(Vec3.Z.times(29));
      MemberShape column = MemberShape.cylinder(foot, top, 12);
      shapes.add(column);
      shapes.add(MemberShape.cylinder(foot.minus(Vec3.Z.times(3)), foot.plus(Vec3.Z.times(3)), 24));
      shapes.add(MemberShape.cylinder(foot, next, 1.6));
      shapes.add(MemberShape.cylinder(foot, Vec3.Z.times(-17), 1.6));
      shapes.add(MemberShape.cylinder(top, Vec3.Z.times(-17), 1.6));
      columns.add(
          new Reflector(Section.CIRCULAR, Solid.of(column).immersion(Pose.REST).waterplane(), 20));
    }
    var side = new Slender.Coefficients(0.7, 0.63);
    var end = new Slender.Coefficients(4.8, 0.67);
    var strips =
        new StripHull(
            shapes.stream().map(shape -> new Slender(shape, side, side, end, true)).toList(),
            DENSITY,
            StripHull.Growth.NONE);
    double[] mass = strips.addedMass();
    double[] damping = Arrays.stream(mass).map(entry -> 0.01 * entry).toArray();
    var radiation =
        new Radiation(
            new double[] {1, 5},
            new double[][] {mass, mass},
            new double[][] {damping, damping},
            mass);
    hull =
        new WetHull(
            new BuoyancyTable(new Buoyancy(Solid.of(shapes), DENSITY * WATER.gravity())),
            RadiationFit.of(radiation).model(),
            Additions.NONE,
            strips.drag(),
            true,
            List.of(Vec3.Z.times(10)),
            Vec3.ZERO);
    excitation = strips.excitation(WATER);
    drift = Qtf.ofWaterline(Qtf.Kind.NEWMAN, columns, WATER, DENSITY);
    Arrays.setAll(
        path,
        n -> Pose.of(8, 0, Math.sin(Math.PI * n / 100), 0, 0.05 * Math.cos(Math.PI * n / 100), 0));
  }

  @Benchmark
  public double[] hour() {
    var sea = new Sea(new Jonswap(6, 10, 0, 0.3, 4).waves(new SplittableRandom(1)), WATER);
    var water =
        new WaterLoad(
            hull,
            Optional.of(new Seaway(sea, excitation, List.of(drift), Optional.empty())),
            new Current(0.8, 0, 0.1, 0, WATER.depth()),
            List.of(),
            STEP,
            List.of());
    var motion = new Motion();
    double[] load = new double[6];
    double[] mass = new double[36];
    for (int n = 0; n * STEP <= 3600; n++) {
      motion.time = n * STEP;
      motion.place(path[n % path.length]);
      motion.velocity[2] = 0.6 * motion.angles[1] / 0.05;
      water.advance(motion, load);
      water.addMass(mass);
    }
    return load;
  }
}
