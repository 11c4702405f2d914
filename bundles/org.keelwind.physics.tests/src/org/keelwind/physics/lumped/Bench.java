package org.keelwind.physics.lumped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.mooring.Segment;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Flow;

/** A mooring put together piece by piece, and a body that drives it. */
final class Bench {
  static final double GRAVITY = 9.80665;

  /** A uniform line in sea water, with its coefficients on the volume diameter. */
  record Kind(double diameter, double mass, double stiffness, double drag, double ratio) {
    static final Kind OC4 = new Kind(0.0766, 113.35, 7.536e8, 2, 1);
    static final Kind TENDON = new Kind(0.127, 116.027, 1.5e9, 1.6, 1);
    static final Kind BARGE = new Kind(0.0809, 130.403, 589e6, 1.6, 1);

    double displaced() {
      return 1025 * Math.PI / 4 * diameter * diameter;
    }

    double weight() {
      return (mass - displaced()) * GRAVITY;
    }

    Kind undamped() {
      return new Kind(diameter, mass, stiffness, 0, 0);
    }
  }

  final List<Node> nodes = new ArrayList<>();
  final List<Segment> segments = new ArrayList<>();
  final Map<String, Rope> ropes = new HashMap<>();
  final Map<String, Lump> lumps = new HashMap<>();
  final Motion motion = new Motion();
  final double[] load = new double[6];
  Seabed seabed = Seabed.level(200);
  Flow flow = Flow.STILL;
  double friction;
  double stiffening = 1;
  Pulls pulls;
  LumpedLines lines;

  /** One line of the OC4 mooring, along −x. */
  static Bench oc4(int elements) {
    return new Bench()
        .anchor("a", -837.6, 0, -200)
        .fairlead("f", -40.868, 0, -14)
        .line("a", "f", Kind.OC4, 835.35, elements);
  }

  Bench anchor(String name, double x, double y, double z) {
    nodes.add(new Node.Fixed(name, new Vec3(x, y, z)));
    return this;
  }

  Bench fairlead(String name, double x, double y, double z) {
    nodes.add(new Node.OnBody(name, new Vec3(x, y, z)));
    return this;
  }

  Bench lump(String name, Vec3 guess, double mass, double volume) {
    nodes.add(new Node.Free(name, guess, (mass - 1025 * volume) * GRAVITY));
    lumps.put(name, new Lump(mass, 1025 * volume * GRAVITY, Math.cbrt(volume), 0));
    return this;
  }

  /** The segment is named by its two nodes. */
  Bench line(String from, String to, Kind kind, double length, int elements) {
    var properties = new LineProperties(length, kind.weight(), kind.stiffness(), friction);
    segments.add(new Segment(from + to, from, to, properties));
    double drag = 1025 / 2.0 * kind.diameter() * kind.drag();
    ropes.put(
        from + to,
        new Rope(
            elements,
            kind.mass(),
            stiffening * kind.stiffness(),
            kind.ratio() * length / elements * Math.sqrt(kind.stiffness() * kind.mass()),
            new Rope.Water(0.8 * kind.displaced(), drag),
            new Rope.Water(0.8 * kind.displaced(), 0.2 * Math.PI * drag)));
    return this;
  }

  Mooring mooring() {
    return new Mooring(seabed, nodes, segments);
  }

  Rig rig() {
    return new Rig(ropes, lumps, flow);
  }

  Bench settle(Pose pose) {
    pulls = new Pulls(mooring());
    lines = new LumpedLines(mooring(), rig(), pulls);
    motion.place(pose);
    motion.time = 0;
    Arrays.fill(motion.velocity, 0);
    lines.settle(motion, new double[6]);
    advance(0);
    return this;
  }

  void advance(double time) {
    motion.time = time;
    Arrays.fill(load, 0);
    lines.advance(motion, load);
  }

  /** Moves the body along a path of its origin, and returns the first segment's top tension. */
  double[] drive(DoubleFunction<Vec3> path, double step, double duration) {
    double[] tension = new double[(int) Math.round(duration / step)];
    for (int i = 0; i < tension.length; i++) {
      double time = motion.time + step;
      Vec3 velocity = path.apply(time + 1e-5).minus(path.apply(time - 1e-5)).times(5e4);
      System.arraycopy(path.apply(time).toArray(), 0, motion.position, 0, 3);
      System.arraycopy(velocity.toArray(), 0, motion.velocity, 0, 3);
      advance(time);
      tension[i] = pulls.tension(1);
    }
    return tension;
  }

  /** A sine that fades in over its first two periods. */
  static double wave(double time, double period) {
    double share = Math.min(1, time / (2 * period));
    return share * share * (3 - 2 * share) * Math.sin(2 * Math.PI * time / period);
  }

  static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  static double largest(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  static double deviation(double[] values) {
    double mean = mean(values);
    return Math.sqrt(mean(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).toArray()));
  }

  /** The mean time between upward crossings of zero. */
  static double period(double[] values, double step) {
    List<Double> times = new ArrayList<>();
    for (int i = 1; i < values.length; i++) {
      if (values[i - 1] < 0 && values[i] >= 0) {
        times.add(step * (i - values[i] / (values[i] - values[i - 1])));
      }
    }
    return (times.get(times.size() - 1) - times.get(0)) / (times.size() - 1);
  }
}
