package org.keelwind.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.keelwind.physics.aero.Air;
import org.keelwind.physics.aero.AirOptions;
import org.keelwind.physics.aero.BladedRotor;
import org.keelwind.physics.aero.Obstacles;
import org.keelwind.physics.aero.TurbineAir;
import org.keelwind.physics.coupling.AirForces;
import org.keelwind.physics.coupling.AirLoad;
import org.keelwind.physics.coupling.TurbineMotion;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rotor.BladeStation;
import org.keelwind.physics.rotor.Curve;
import org.keelwind.physics.rotor.Polar;
import org.keelwind.physics.rotor.RotorShape;
import org.keelwind.physics.wind.Disc;
import org.keelwind.physics.wind.Profile;
import org.keelwind.physics.wind.TurbulentWind;
import org.keelwind.physics.wind.WindField;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A synthetic rotor of 126 m in turbulence of 12 m/s, with every model switched on. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@BenchmarkMode(Mode.AverageTime)
public class AirBenchmark {
  private static final double STEP = 0.05;
  private static final int STEPS_PER_TURN = 100;
  private static final double SPEED = 2 * Math.PI / (STEP * STEPS_PER_TURN);
  private static final Disc DISC = new Disc(0, 0, 90, 126);
  private static final Vec3 HUB = new Vec3(-8, 0, 90);

  private final AirLoad air = air();
  private final AirForces forces = new AirForces(3, air.spans().length, air.towerHeights().length);
  private final List<TurbineMotion> turn =
      IntStream.range(0, STEPS_PER_TURN).mapToObj(i -> motion(air, i * STEP * SPEED)).toList();
  private long steps;

  /** Wind, induction, stall and drag at all nodes. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  public AirForces step() {
    TurbineMotion motion = turn.get((int) (steps % STEPS_PER_TURN));
    motion.time = STEP * steps++;
    air.advance(motion, forces);
    return forces;
  }

  /** As in a campaign, where the factors of the coherence are known from the run before. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public WindField anHourOfTurbulence() {
    return wind();
  }

  private static WindField wind() {
    return new TurbulentWind(DISC, new Profile(12, 0.1, 0.14, 0), 2, 3600, 1);
  }

  private static AirLoad air() {
    Polar polar =
        Polar.of(
            new double[] {-Math.PI, -0.8, -0.2, 0.17, 0.35, 0.8, Math.PI},
            new double[] {0, -0.9, -0.8, 1.4, 1.2, 1, 0},
            new double[] {0.1, 1, 0.01, 0.01, 0.2, 1, 0.1});
    List<BladeStation> blade =
        List.of(
            new BladeStation(0, 3.5, 0.3, 0, polar),
            new BladeStation(14, 4.6, 0.25, 0, polar),
            new BladeStation(35, 3.5, 0.14, 0, polar),
            new BladeStation(61.5, 1.5, 0.05, 0, polar));
    var tower = new Curve(new double[] {10, 87}, new double[] {6.5, 3.9});
    return new TurbineAir(
        new BladedRotor(new RotorShape(3, 1.5, 90, 0, 0, blade), AirOptions.ALL),
        new Obstacles(tower, 1, 1, true, 36, 110),
        new Air(wind(), DISC, 1.225));
  }

  private static TurbineMotion motion(AirLoad air, double azimuth) {
    double[] spans = air.spans();
    double[] heights = air.towerHeights();
    var motion = new TurbineMotion(3, spans.length, heights.length);
    motion.rotorSpeed = SPEED;
    motion.shaft[0] = 1;
    motion.towerAxis[2] = 1;
    put(HUB, motion.hubPosition, 0);
    for (int i = 0; i < heights.length; i++) {
      motion.towerPosition[3 * i + 2] = heights[i];
    }
    for (int b = 0; b < 3; b++) {
      Rotation axes = Rotation.of(azimuth + b * 2 * Math.PI / 3, 0, 0);
      put(axes.zAxis(), motion.pitchAxis, b);
      put(axes.yAxis().times(-1), motion.forward, b);
      for (int i = 0; i < spans.length; i++) {
        int node = b * spans.length + i;
        put(HUB.plus(axes.zAxis().times(1.5 + spans[i])), motion.bladePosition, node);
        put(axes.yAxis().times(-SPEED * (1.5 + spans[i])), motion.bladeVelocity, node);
        put(axes.zAxis(), motion.bladeTangent, node);
      }
    }
    return motion;
  }

  private static void put(Vec3 vector, double[] vectors, int node) {
    System.arraycopy(vector.toArray(), 0, vectors, 3 * node, 3);
  }
}
