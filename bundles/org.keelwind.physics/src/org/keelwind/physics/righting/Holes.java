package org.keelwind.physics.righting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.keelwind.physics.hull.Edge;
import org.keelwind.physics.hull.Extent;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/**
 * Which spaces one hole in the side can open. A hole is an upright slit: it starts on the skin,
 * near the outline that the hull has at that height, and runs square into it.
 *
 * @param low the lowest z that damage reaches, in body axes and m
 * @param high the highest
 * @param height of one hole
 * @param depth of one hole
 */
public record Holes(double low, double high, double height, double depth) {
  /** Sections lie this far, in m, from the flats, and slits start as far within the skin. */
  private static final double CLEAR = 0.01;

  /** Slits along a flat side are at most this far apart, in m. */
  private static final double SPACING = 2;

  /** Sections are at most this far apart, in m, so that slanting members are met. */
  private static final double LEVEL_SPACING = 3;

  /** The sections of all spaces at one height. */
  private record Level(double z, List<Plan> plans) {}

  /**
   * Every set of spaces that a hole of this size or a smaller one opens, by their places in the
   * list.
   *
   * @param spaces together the whole hull
   */
  public Set<BitSet> opened(List<Solid> spaces) {
    List<Level> levels = new ArrayList<>();
    for (double z : heights(spaces)) {
      List<Plan> plans = new ArrayList<>();
      for (int i = 0; i < spaces.size(); i++) {
        List<Edge> edges = spaces.get(i).section(z);
        if (!edges.isEmpty()) {
          plans.add(new Plan(i, edges));
        }
      }
      levels.add(new Level(z, plans));
    }
    Set<BitSet> found = new LinkedHashSet<>();
    for (int i = 0; i < levels.size(); i++) {
      for (List<BitSet> slit : slits(levels.get(i), levels)) {
        addHoles(slit, i, levels, found);
      }
    }
    return found;
  }

  private TreeSet<Double> heights(List<Solid> spaces) {
    TreeSet<Double> flats = new TreeSet<>();
    for (Solid space : spaces) {
      Extent extent = space.extent(Pose.REST);
      flats.add(extent.lowest().z());
      flats.add(extent.highest().z());
    }
    double bottom = Math.max(low, flats.first());
    double top = Math.min(high, flats.last());
    TreeSet<Double> heights = new TreeSet<>();
    int count = (int) Math.ceil((top - bottom) / LEVEL_SPACING);
    for (int i = 0; i <= count && top > bottom; i++) {
      heights.add(bottom + CLEAR + (top - bottom - 2 * CLEAR) * i / count);
    }
    for (double flat : flats) {
      if (flat >= low && flat <= high) {
        heights.add(Math.rint(flat / CLEAR - 1) * CLEAR);
        heights.add(Math.rint(flat / CLEAR + 1) * CLEAR);
      }
    }
    return heights;
  }

  /** For the slits that start at one level, what each opens at every level within reach. */
  private Set<List<BitSet>> slits(Level level, List<Level> levels) {
    List<Vec3> corners = new ArrayList<>();
    for (Plan plan : level.plans) {
      for (Edge edge : plan.edges()) {
        corners.add(edge.from());
        corners.add(edge.to());
      }
    }
    var outline = new Outline(corners);
    Set<List<BitSet>> slits = new LinkedHashSet<>();
    for (Plan plan : level.plans) {
      for (Edge edge : plan.edges()) {
        Vec3 along = edge.to().minus(edge.from());
        int count = along.length() > CLEAR ? (int) Math.ceil(along.length() / SPACING) : 0;
        for (int i = 0; i < count; i++) {
          Vec3 start = edge.from().plus(along.times((i + 0.5) / count));
          Optional<Vec3> inwards = outline.inwardsAt(start, depth);
          if (inwards.isPresent()) {
            Vec3 normal = Vec3.Z.cross(along).unit();
            Vec3 way = normal.times(Math.copySign(1, normal.dot(inwards.get())));
            if (isSkin(level, start, way)) {
              slits.add(slit(start, way, level, levels));
            }
          }
        }
      }
    }
    return slits;
  }

  /** A bulkhead has a space behind it too. */
  private static boolean isSkin(Level level, Vec3 start, Vec3 way) {
    for (Plan plan : level.plans) {
      if (plan.meets(start, way.times(-1), CLEAR, 2 * CLEAR)) {
        return false;
      }
    }
    return true;
  }

  private List<BitSet> slit(Vec3 start, Vec3 way, Level level, List<Level> levels) {
    List<BitSet> slit = new ArrayList<>();
    for (Level other : levels) {
      boolean near = Math.abs(other.z - level.z) <= height + 2 * CLEAR;
      slit.add(near ? pierced(other, start, way) : new BitSet());
    }
    return slit;
  }

  private BitSet pierced(Level level, Vec3 start, Vec3 way) {
    var opened = new BitSet();
    for (Plan plan : level.plans) {
      if (plan.meets(start, way, CLEAR, depth)) {
        opened.set(plan.space());
      }
    }
    return opened;
  }

  /** Each run of levels that holds the slit's own and is no higher than a hole. */
  private void addHoles(List<BitSet> slit, int own, List<Level> levels, Set<BitSet> found) {
    var below = new BitSet();
    for (int first = own; first >= 0; first--) {
      below.or(slit.get(first));
      var opened = (BitSet) below.clone();
      for (int last = own; last < levels.size(); last++) {
        if (levels.get(last).z - levels.get(first).z > height + 2 * CLEAR) {
          break;
        }
        opened.or(slit.get(last));
        if (!opened.isEmpty()) {
          found.add((BitSet) opened.clone());
        }
      }
    }
  }
}
