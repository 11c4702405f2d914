package org.keelwind.physics.hull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * A hull, tank or compartment in body axes, in which space that members share counts once. Building
 * one costs milliseconds and asking it microseconds. Immutable, and safe to share between threads.
 */
public final class Solid {
  /** A level is found to this share of the solid's volume. */
  private static final double VOLUME_TOLERANCE = 1e-11;

  /** Or to this height, in m, where rounding allows no better. */
  private static final double LEVEL_TOLERANCE = 1e-11;

  private static final int NEWTON_STEPS = 20;

  private final Shape shape;
  private final FaceTree tree;
  private volatile @Nullable VolumeMoments moments;

  private Solid(Shape shape) {
    this.shape = shape;
    this.tree = new FaceTree(shape.faces());
  }

  public static Solid of(MemberShape... members) {
    return of(List.of(members));
  }

  /** The union of members. */
  public static Solid of(List<MemberShape> members) {
    List<Convex> pieces = new ArrayList<>();
    for (MemberShape member : members) {
      pieces.addAll(new Frustums(member).whole());
    }
    return new Solid(Shape.ofPieces(pieces));
  }

  /**
   * The part of a member between two angles about its axis, in radians from the width direction
   * towards the height direction (see {@link MemberShape#axes}). A turn or more gives all of it.
   */
  public static Solid sector(MemberShape member, double from, double to) {
    double angle = to - from;
    if (!(angle > 0 && Double.isFinite(angle))) {
      throw new IllegalArgumentException(
          "Expected a sector that ends after it starts, found " + from + " to " + to + " rad");
    }
    if (angle >= 2 * Math.PI - Tolerance.PARALLEL) {
      return of(member);
    }
    Frustums frustums = new Frustums(member);
    if (angle <= Math.PI) {
      return new Solid(Shape.ofPieces(frustums.wedge(from, to)));
    }
    List<Convex> halves = frustums.wedge(from, from + angle / 2);
    halves.addAll(frustums.wedge(from + angle / 2, to));
    return new Solid(Shape.ofPieces(halves));
  }

  public static Solid union(List<Solid> solids) {
    return new Solid(unionOf(solids));
  }

  /** This solid without the space that any of the others takes. */
  public Solid less(List<Solid> others) {
    return new Solid(shape.less(unionOf(others)));
  }

  /** The space that this solid shares with another. */
  public Solid within(Solid other) {
    return new Solid(shape.less(shape.less(other.shape)));
  }

  private static Shape unionOf(List<Solid> solids) {
    List<Shape> shapes = new ArrayList<>();
    for (Solid solid : solids) {
      shapes.add(solid.shape);
    }
    return Shape.union(shapes);
  }

  public boolean isEmpty() {
    return tree.nodes == 0;
  }

  /** The whole volume, in m³. */
  public double volume() {
    return isEmpty() ? 0 : Math.max(0, tree.nodeCones[0] / 6);
  }

  public VolumeMoments moments() {
    VolumeMoments known = moments;
    if (known == null) {
      known = VolumeMoments.of(shape.faces());
      moments = known;
    }
    return known;
  }

  /** The centroid in body axes; not finite for an empty solid. */
  public Vec3 centroid() {
    double[] cones = isEmpty() ? new double[FaceTree.CONE] : tree.nodeCones;
    return new Vec3(cones[1], cones[2], cones[3]).times(0.25 / cones[0]);
  }

  /** No part of the solid is further from the origin than this, in m. */
  public double radius() {
    if (isEmpty()) {
      return 0;
    }
    return new Vec3(farthest(Vec3.X), farthest(Vec3.Y), farthest(Vec3.Z)).length();
  }

  private double farthest(Vec3 axis) {
    return Math.abs(tree.middle(0, axis)) + tree.reach(0, axis);
  }

  /** The surface between two heights in body axes, as a layer that is 1 m³ for each m². */
  public VolumeMoments skin(double low, double high) {
    return Slices.skin(shape.faces(), low, high);
  }

  /** The outline at a height in body axes, in no order. A face at that height counts as above. */
  public List<Edge> section(double z) {
    return Slices.section(shape.faces(), z);
  }

  /** What lies below a level, in m, with the solid turned about an origin at zero. */
  public Immersion below(Rotation rotation, double level) {
    return LevelCut.below(tree, rotation, level);
  }

  /**
   * What lies below the still water level at a pose. A face in the water plane counts as dry: a
   * deck that is just awash still has its waterplane, and a keel that just touches has none.
   */
  public Immersion immersion(Pose pose) {
    requireFinite(pose.rotation(), pose.position());
    return LevelCut.below(tree, pose.rotation(), -pose.position().z()).shifted(pose.position());
  }

  /** The lowest and highest point at a pose. */
  public Extent extent(Pose pose) {
    requireFinite(pose.rotation(), pose.position());
    if (isEmpty()) {
      throw new NoSolutionException("A solid without volume has no lowest or highest point");
    }
    Vec3 up = pose.rotation().applyInverse(Vec3.Z);
    return new Extent(pose.toGlobal(tree.furthest(up.times(-1))), pose.toGlobal(tree.furthest(up)));
  }

  /** As {@link #holding(Rotation, double, double)}, with no guess. */
  public Immersion holding(Rotation rotation, double volume) {
    return holding(rotation, volume, Double.NaN);
  }

  /**
   * The part below the level that has a volume under it, with the solid turned about an origin at
   * zero: liquid in a tank, or a hull that floats at a heave of minus that level. An empty or full
   * solid has no waterplane.
   *
   * @param levelGuess where the search starts, in m; a near one saves most of the work
   * @throws NoSolutionException if the volume, in m³, is negative or more than the solid's
   */
  public Immersion holding(Rotation rotation, double volume, double levelGuess) {
    requireFinite(rotation, Vec3.ZERO);
    double tolerance = VOLUME_TOLERANCE * volume();
    if (!(volume >= 0 && volume <= volume() + tolerance)) {
      throw new NoSolutionException(
          "Expected a volume from 0 to the " + volume() + " m³ of the solid, found " + volume);
    }
    if (volume > tolerance && volume < volume() - tolerance) {
      return search(rotation, volume, levelGuess, tolerance);
    }
    Pose pose = new Pose(Vec3.ZERO, rotation);
    if (volume <= tolerance) {
      Vec3 lowest = isEmpty() ? Vec3.ZERO : extent(pose).lowest();
      return new Immersion(0, lowest, new Waterplane(0, lowest, 0, 0, 0));
    }
    Vec3 top = extent(pose).highest();
    Vec3 centre = LevelCut.below(tree, rotation, top.z() + 1).centre();
    return new Immersion(volume(), centre, new Waterplane(0, top, 0, 0, 0));
  }

  /** Newton's method with the waterplane area as slope, held in a bracket that bisection closes. */
  private Immersion search(Rotation rotation, double volume, double guess, double tolerance) {
    Vec3 up = rotation.applyInverse(Vec3.Z);
    double low = tree.middle(0, up) - tree.reach(0, up);
    double high = tree.middle(0, up) + tree.reach(0, up);
    double level = guess > low && guess < high ? guess : low + (high - low) * volume / volume();
    for (int step = 0; ; step++) {
      Immersion found = LevelCut.below(tree, rotation, level);
      double excess = found.volume() - volume;
      if (Math.abs(excess) <= tolerance || high - low <= LEVEL_TOLERANCE + 4 * Math.ulp(level)) {
        return found;
      }
      if (excess > 0) {
        high = level;
      } else {
        low = level;
      }
      double next = level - excess / found.waterplane().area();
      level = step < NEWTON_STEPS && next > low && next < high ? next : (low + high) / 2;
    }
  }

  private static void requireFinite(Rotation rotation, Vec3 position) {
    if (!position.plus(rotation.xAxis()).plus(rotation.yAxis()).plus(rotation.zAxis()).isFinite()) {
      throw new NoSolutionException("The hull's pose is not finite");
    }
  }
}
