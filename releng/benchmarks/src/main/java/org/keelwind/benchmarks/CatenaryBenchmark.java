package org.keelwind.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.keelwind.physics.line.Catenary;
import org.keelwind.physics.line.EndForces;
import org.keelwind.physics.line.LineEnds;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.mooring.Segment;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Cold solves of the OC4 line, and the drifted equilibria of VolturnUS-S's mooring. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class CatenaryBenchmark {
  private static final int SPANS = 1000;
  private static final LineProperties OC4 = new LineProperties(835.35, 1065.26, 7.536e8, 0);
  private static final LineProperties VOLTURNUS = new LineProperties(850, 5844.1, 3.27e9, 0);

  private final Mooring mooring = threeLines();
  private final BodyLoad hull = linearHull();
  private int next;

  /** Solves a second, over spans of 780 to 815 m. */
  @Benchmark
  public EndForces coldSolve() {
    next = (next + 1) % SPANS;
    return Catenary.solve(OC4, LineEnds.anchored(780 + 35.0 * next / (SPANS - 1), 186)).forces();
  }

  /** Three lost lines, 36 headings and two thrusts, in six freedoms, each from the drawn pose. */
  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public void lostLineSweep(Blackhole sink) {
    for (Segment lost : mooring.segments()) {
      Mooring damaged = mooring.without(List.of(lost.name()));
      for (int heading = 0; heading < 360; heading += 10) {
        for (double thrust : new double[] {8e5, 2e6}) {
          Vec3 force = Vec3.heading(Math.toRadians(heading)).times(thrust);
          BodyLoad wind = BodyLoad.pointForce(new Vec3(0, 0, 150), force);
          sink.consume(Equilibrium.find(List.of(damaged, hull, wind), Freedom.ALL, Pose.REST));
        }
      }
    }
  }

  private static Mooring threeLines() {
    List<Node> nodes = new ArrayList<>();
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Vec3 outwards = Vec3.heading(Math.PI + i * 2 * Math.PI / 3);
      nodes.add(new Node.Fixed("anchor" + i, outwards.times(837.6).minus(Vec3.Z.times(200))));
      nodes.add(new Node.OnBody("fairlead" + i, outwards.times(58).minus(Vec3.Z.times(14))));
      segments.add(new Segment("line" + i, "anchor" + i, "fairlead" + i, VOLTURNUS));
    }
    return new Mooring(Seabed.level(200), nodes, segments);
  }

  /** A synthetic hull of 200 MN with a metacentric height of 12 m and a linear heave spring. */
  private static BodyLoad linearHull() {
    double spring = 4.5e6;
    double[] entries = new double[Matrix6.SIZE * Matrix6.SIZE];
    entries[2 * Matrix6.SIZE + 2] = spring;
    Matrix6 stiffness = Matrix6.ofRows(entries);
    BodyLoad weight = BodyLoad.pointForce(Vec3.Z.times(-12), Vec3.Z.times(-2e8));
    return pose -> {
      Vec3 lift = Vec3.Z.times(2.06e8 - spring * pose.position().z());
      return new LoadState(new Wrench(lift, Vec3.ZERO), stiffness).plus(weight.at(pose));
    };
  }
}
