package org.keelwind.physics.mooring;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** Builds synthetic moorings for tests. */
public final class Moorings {
  private final Seabed seabed;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();

  public Moorings(Seabed seabed) {
    this.seabed = seabed;
  }

  public Moorings anchor(String name, double x, double y) {
    return node(new Node.Fixed(name, seabed.pointAbove(x, y, 0)));
  }

  public Moorings fairlead(String name, double x, double y, double z) {
    return node(new Node.OnBody(name, new Vec3(x, y, z)));
  }

  public Moorings free(String name, Vec3 guess, double netWeight) {
    return node(new Node.Free(name, guess, netWeight));
  }

  public Moorings node(Node node) {
    nodes.add(node);
    return this;
  }

  /** Adds a segment named "a-b". */
  public Moorings join(String a, String b, LineProperties line) {
    segments.add(new Segment(a + "-" + b, a, b, line));
    return this;
  }

  public Mooring build() {
    return new Mooring(seabed, nodes, segments);
  }

  /** Lines of two to five segments with clumps, buoys and bridles, and guesses that are far out. */
  public static Mooring random(SplittableRandom random, int lines) {
    double depth = random.nextDouble(50, 800);
    double steepest = random.nextBoolean() ? 0 : 0.05;
    Moorings builder =
        new Moorings(
            new Seabed(
                depth, steepest * random.nextDouble(-1, 1), steepest * random.nextDouble(-1, 1)));
    double friction = random.nextBoolean() ? 0 : random.nextDouble(1.2);
    for (int i = 0; i < lines; i++) {
      builder.addRandomLine(random, "l" + i, 2 * Math.PI * i / lines, friction);
    }
    return builder.build();
  }

  private void addRandomLine(SplittableRandom random, String name, double angle, double friction) {
    Vec3 far = Vec3.heading(angle).times(50 + seabed.depth() * random.nextDouble(0.5, 5));
    Vec3 top = Vec3.heading(angle).times(40).minus(Vec3.Z.times(14));
    anchor(name + "a", far.x(), far.y()).node(new Node.OnBody(name + "f", top));
    double chord = seabed.pointAbove(far.x(), far.y(), 0).minus(top).length();
    double left = chord * random.nextDouble(0.99, 1.25);
    String from = name + "a";
    for (int joints = random.nextInt(1, 5); joints > 0; joints--) {
      double length = left * (random.nextInt(5) == 0 ? 0.01 : random.nextDouble(0.2, 0.7));
      double weight = random.nextBoolean() ? 0 : random.nextDouble(-3e5, 3e5);
      Vec3 guess =
          new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 0.1));
      free(name + joints, guess.times(random.nextBoolean() ? chord : 0), weight);
      join(from, name + joints, randomLine(random, length, friction));
      from = name + joints;
      left -= length;
    }
    join(name + "f", from, randomLine(random, left, friction));
    if (random.nextInt(4) == 0) {
      node(new Node.OnBody(name + "g", Rotation.of(0, 0, 0.4).apply(top)));
      join(from, name + "g", randomLine(random, left, friction));
    }
  }

  private static LineProperties randomLine(
      SplittableRandom random, double length, double friction) {
    return switch (random.nextInt(12)) {
      case 0 -> new LineProperties(length, -random.nextDouble(10, 400), 5e8, friction);
      case 1 -> new LineProperties(length, 0, 1e8, friction);
      case 2, 3, 4 -> new LineProperties(length, random.nextDouble(5, 80), 1.5e8, friction);
      default ->
          new LineProperties(
              length, random.nextDouble(300, 6000), random.nextDouble(5e8, 4e9), friction);
    };
  }
}
