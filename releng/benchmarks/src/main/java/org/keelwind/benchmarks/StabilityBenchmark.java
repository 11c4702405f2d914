package org.keelwind.benchmarks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.keelwind.physics.hull.LiquidWeight;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.righting.AxisSweep;
import org.keelwind.physics.righting.Feature;
import org.keelwind.physics.righting.FloatingBody;
import org.keelwind.physics.righting.Flooded;
import org.keelwind.physics.righting.HeelAxis;
import org.keelwind.physics.righting.Heeling;
import org.keelwind.physics.righting.Holes;
import org.keelwind.physics.righting.Inlet;
import org.keelwind.physics.righting.Openings;
import org.keelwind.physics.righting.Symmetry;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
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
 * Intact and damage stability of VolturnUS-S over 36 axes, with three slack tanks, every hole, and
 * every compartment flooded in turn. As in the analysis, cases and headings that are images of each
 * other are computed once. The heeling moment is that of rated thrust, as a cosine.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class StabilityBenchmark {
  private static final int AXES = 36;
  private static final double WATER = 1025 * 9.80665;
  private static final Heeling WIND =
      new Heeling(-7e7, (pose, heading) -> 3.35e8 * pose.rotation().zAxis().z());

  private final List<Solid> rooms = new ArrayList<>();
  private final FloatingBody intact;
  private final Openings openings;

  /** Builds the hull and its rooms. */
  public StabilityBenchmark() {
    MemberShape centre = MemberShape.cylinder(new Vec3(0, 0, -20), new Vec3(0, 0, 15), 10);
    List<MemberShape> members = new ArrayList<>(List.of(centre));
    List<LiquidWeight> tanks = new ArrayList<>();
    List<Inlet> vents = new ArrayList<>();
    rooms.add(Solid.of(centre));
    for (int arm = 0; arm < 3; arm++) {
      Vec3 at = Vec3.heading(Math.toRadians(60 + 120 * arm)).times(51.75);
      Vec3 low = Vec3.Z.times(-16.5);
      MemberShape column =
          MemberShape.cylinder(at.plus(Vec3.Z.times(-20)), at.plus(Vec3.Z.times(15)), 12.5);
      MemberShape pontoon = MemberShape.box(low, at.plus(low), 12.5, 7);
      Vec3 high = Vec3.Z.times(14.545);
      members.addAll(List.of(column, pontoon, MemberShape.cylinder(high, at.plus(high), 0.91)));
      tanks.add(new LiquidWeight(Solid.of(column.slice(0.05, 0.3)), 200, WATER));
      vents.add(new Inlet("vent", at.times(0.6).plus(Vec3.Z.times(18))));
      double[] flats = {0, 0.15, 0.3, 0.44};
      for (int i = 1; i < flats.length; i++) {
        rooms.add(Solid.of(column.slice(flats[i - 1], flats[i])));
      }
      for (int i = 0; i < 6; i++) {
        rooms.add(Solid.sector(column.slice(0.44, 0.735), i * Math.PI / 3, (i + 1) * Math.PI / 3));
      }
      rooms.add(Solid.of(column.slice(0.735, 1)));
      rooms.add(Solid.of(pontoon.slice(0.8, 0.88)));
    }
    Solid hull = Solid.of(members);
    double weight = WATER * (hull.immersion(Pose.REST).volume() - 600);
    intact = new FloatingBody(hull, WATER, weight, new Vec3(0, 0, -1.6), tanks, List.of());
    openings = new Openings(vents, vents);
  }

  @Benchmark
  public double intactAndDamaged() {
    var symmetry = new Symmetry(Vec3.ZERO, marks(rooms));
    double sum =
        least(
            sweep(intact, symmetry, Rotation.NONE, WIND),
            axis -> axis.areaRatio(axis.floodingOrVanishing()));
    List<List<Solid>> holes = new ArrayList<>();
    for (BitSet opened : new Holes(-3, 5, 3, 1.5).opened(rooms)) {
      holes.add(opened.stream().mapToObj(rooms::get).toList());
    }
    return sum
        + damaged(holes, symmetry, WIND)
        + damaged(rooms.stream().map(List::of).toList(), symmetry, Heeling.NONE);
  }

  private static List<Feature> marks(List<Solid> spaces) {
    return spaces.stream()
        .map(room -> Feature.point("room", room.centroid(), room.volume()))
        .toList();
  }

  private double damaged(List<List<Solid>> cases, Symmetry symmetry, Heeling heeling) {
    List<List<Feature>> seen = new ArrayList<>();
    double range = Math.toRadians(10.5);
    double sum = 0;
    for (List<Solid> open : cases) {
      List<Feature> marks = marks(open);
      if (seen.stream().noneMatch(other -> symmetry.relates(marks, other))) {
        seen.add(marks);
        List<Flooded> flooded = open.stream().map(room -> new Flooded(room, 0.95)).toList();
        var body =
            new FloatingBody(
                intact.hull(), WATER, intact.weight(), intact.centre(), intact.liquids(), flooded);
        AxisSweep sweep = sweep(body, symmetry.with(marks), body.rest().orElseThrow(), heeling);
        sum += least(sweep, axis -> -axis.balance().rotation().tilt());
        for (HeelAxis axis : sweep.samples()) {
          sum +=
              axis.floodingOrSecondIntercept(axis.firstIntercept() + range) + axis.largestRatio(3);
        }
      }
    }
    return sum;
  }

  private AxisSweep sweep(FloatingBody body, Symmetry symmetry, Rotation start, Heeling heeling) {
    return new AxisSweep(
        symmetry.headings(),
        AXES,
        heading -> new HeelAxis(body, start, heeling, openings, heading));
  }

  private static double least(AxisSweep sweep, ToDoubleFunction<HeelAxis> measure) {
    return measure.applyAsDouble(sweep.least(measure));
  }
}
