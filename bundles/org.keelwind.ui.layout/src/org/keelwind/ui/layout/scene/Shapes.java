package org.keelwind.ui.layout.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.physics.rigid.Vec3;

/** Plane geometry on lists of spots. */
public final class Shapes {
  private static final int CIRCLE_SIDES = 48;

  private Shapes() {}

  public static List<Spot> circle(Spot centre, double radius) {
    return IntStream.range(0, CIRCLE_SIDES)
        .mapToObj(
            i ->
                centre.plus(
                    Spot.inPlan(Vec3.heading(2 * Math.PI * i / CIRCLE_SIDES)).times(radius)))
        .toList();
  }

  /** The convex hull, anticlockwise, by Andrew's monotone chain. */
  public static List<Spot> hull(Collection<Spot> spots) {
    List<Spot> sorted = new ArrayList<>(spots);
    sorted.sort(Comparator.comparingDouble(Spot::x).thenComparingDouble(Spot::y));
    List<Spot> hull = chain(sorted);
    Collections.reverse(sorted);
    hull.addAll(chain(sorted));
    return hull;
  }

  private static List<Spot> chain(List<Spot> sorted) {
    List<Spot> chain = new ArrayList<>();
    for (Spot next : sorted) {
      while (chain.size() > 1
          && turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), next) <= 0) {
        chain.remove(chain.size() - 1);
      }
      chain.add(next);
    }
    if (!chain.isEmpty()) {
      chain.remove(chain.size() - 1);
    }
    return chain;
  }

  /** Positive where the way from a through b to c turns left. */
  public static double turn(Spot a, Spot b, Spot c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
  }

  public static boolean encloses(List<Spot> ring, Spot spot) {
    boolean inside = false;
    for (int i = 0; i < ring.size(); i++) {
      Spot a = ring.get(i);
      Spot b = ring.get((i + 1) % ring.size());
      if (a.y() > spot.y() != b.y() > spot.y() && turn(a, b, spot) > 0 == b.y() > a.y()) {
        inside = !inside;
      }
    }
    return inside;
  }

  public static List<Spot> closed(List<Spot> ring) {
    return Stream.concat(ring.stream(), ring.stream().limit(1)).toList();
  }

  /** The least of 1, 2, 5, 10, 20 and so on that reaches a length. */
  public static double roundStep(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(step -> step * decade)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(10 * decade);
  }
}
