package org.keelwind.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.lumped.CatenaryLines;
import org.keelwind.physics.lumped.LinearLines;
import org.keelwind.physics.lumped.Lines;
import org.keelwind.physics.lumped.LumpedLines;
import org.keelwind.physics.lumped.Phasors;
import org.keelwind.physics.lumped.Pulls;
import org.keelwind.physics.lumped.Rig;
import org.keelwind.physics.lumped.Rope;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.mooring.Segment;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Flow;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The three lines of OC4, of 20 elements each, on a floater that surges by 3 m in 10 s. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class LinesBenchmark {
  private static final double STEP = 0.05;
  private static final double FREQUENCY = 2 * Math.PI / 10;
  private static final double AMPLITUDE = 1.5;
  private static final LineProperties CHAIN = new LineProperties(835.35, 1065.26, 7.536e8, 0);
  private static final Rope ROPE =
      new Rope(20, 113.35, 7.536e8, 1.22e7, new Rope.Water(3.78, 78.5), new Rope.Water(1.18, 49.3));

  private final Mooring mooring = threeLines();
  private final Rig rig = new Rig(Map.of("0", ROPE, "1", ROPE, "2", ROPE), Map.of(), Flow.STILL);
  private final LumpedLines lumped = new LumpedLines(mooring, rig, new Pulls(mooring));
  private final Lines catenaries = new CatenaryLines(mooring, new Pulls(mooring));
  private final LinearLines linear = lumped.linearisedAt(Pose.REST);
  private final Motion motion = new Motion();
  private final double[] load = new double[6];

  @Setup
  public void settle() {
    lumped.settle(motion, load);
    lumped.advance(motion, load);
    catenaries.settle(motion, load);
  }

  @Benchmark
  public double dynamicStep() {
    return step(lumped);
  }

  @Benchmark
  public double quasiStaticStep() {
    return step(catenaries);
  }

  @Benchmark
  public Phasors stiffnessAtOneFrequency() {
    return linear.stiffness(FREQUENCY);
  }

  private double step(Lines lines) {
    motion.time += STEP;
    motion.position[0] = AMPLITUDE * (1 - Math.cos(FREQUENCY * motion.time));
    motion.velocity[0] = AMPLITUDE * FREQUENCY * Math.sin(FREQUENCY * motion.time);
    lines.advance(motion, load);
    return load[0];
  }

  private static Mooring threeLines() {
    List<Node> nodes = new ArrayList<>();
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Vec3 outwards = Vec3.heading(Math.PI + i * 2 * Math.PI / 3);
      nodes.add(new Node.Fixed("anchor" + i, outwards.times(837.6).minus(Vec3.Z.times(200))));
      nodes.add(new Node.OnBody("fairlead" + i, outwards.times(40.868).minus(Vec3.Z.times(14))));
      segments.add(new Segment(String.valueOf(i), "anchor" + i, "fairlead" + i, CHAIN));
    }
    return new Mooring(Seabed.level(200), nodes, segments);
  }
}
