package org.keelwind.physics.mooring;

import java.util.List;
import org.keelwind.physics.line.Holding;
import org.keelwind.physics.line.LineProperties;

/**
 * Segments joined through free nodes. At a given pose no branch affects another.
 *
 * @param held the fixed and body nodes that the segments end on
 * @param roots see {@link Tails#roots}
 * @param buoyHeight the depth, in m, over which a surfacing buoy loses its lift
 */
record Branch(
    Seabed seabed,
    List<Node.Free> free,
    List<Node> held,
    List<Link> links,
    List<Integer> roots,
    double buoyHeight) {
  static final double BUOY_HEIGHT = 0.01;

  /**
   * A segment with the numbers of its nodes, which count the free ones and then the held ones.
   *
   * @param prop the stiffness, in N/m, with which it resists gathering slack on the seabed; zero
   *     except on the way to a solution
   */
  record Link(Segment segment, int a, int b, Holding holding, double prop) {
    Link propped() {
      return new Link(
          segment, a, b, holding, segment.line().axialStiffness() / segment.line().length());
    }
  }

  Branch with(List<Link> otherLinks, double otherBuoyHeight) {
    return new Branch(seabed, free, held, otherLinks, roots, otherBuoyHeight);
  }

  /** Whether friction or slope can make the tension vary along a laid part. */
  boolean losesTension() {
    return seabed.slopeX() != 0
        || seabed.slopeY() != 0
        || links.stream()
            .anyMatch(
                link -> link.holding() != Holding.NEITHER && link.segment().line().friction() > 0);
  }

  Branch lossless() {
    return with(
        links.stream().map(l -> new Link(l.segment(), l.a(), l.b(), Holding.SLOPE, 0)).toList(),
        buoyHeight);
  }

  Node node(int number) {
    return number < free.size() ? free.get(number) : held.get(number - free.size());
  }

  double length() {
    double sum = 0;
    for (Link link : links) {
      sum += link.segment().line().length();
    }
    return sum;
  }

  /** The sum of the sizes of all weights, lifts and outside forces, in N. */
  double load() {
    double sum = 0;
    for (Link link : links) {
      sum += Math.abs(link.segment().line().wetWeight()) * link.segment().line().length();
    }
    for (Node.Free node : free) {
      sum += Math.abs(node.netWeight()) + node.force().length();
    }
    return sum;
  }

  double largestAxialStiffness() {
    return links.stream().mapToDouble(l -> l.segment().line().axialStiffness()).max().orElse(0);
  }

  /** An easier problem: each segment in series with this EA, and the buoys taller to match. */
  Branch softened(double axialStiffness) {
    List<Link> soft = links.stream().map(link -> softened(link, axialStiffness)).toList();
    return with(soft, buoyHeight + seabed.depth() * load() / axialStiffness);
  }

  private static Link softened(Link link, double axialStiffness) {
    Segment segment = link.segment();
    LineProperties line = segment.line();
    double inSeries = 1 / (1 / line.axialStiffness() + 1 / axialStiffness);
    LineProperties soft =
        new LineProperties(line.length(), line.wetWeight(), inSeries, line.friction());
    return new Link(
        new Segment(segment.name(), segment.nodeA(), segment.nodeB(), soft),
        link.a(),
        link.b(),
        link.holding(),
        0);
  }
}
