package org.keelwind.ui.layout.scene;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One stroke of a drawing. Places are in m, and widths in pixels. */
public sealed interface Mark {
  List<Spot> spots();

  /** Whether a click at a spot, give or take a reach in m, lands on it. */
  default boolean isAt(Spot spot, double reach) {
    return false;
  }

  /** How a path is drawn. */
  enum Pen {
    THIN,
    BOLD,
    DASHED,
    /** Dashed, and takes no clicks. */
    GHOST,
    /** Takes clicks, and is not drawn. */
    UNSEEN
  }

  /** The symbols, which keep their size at any zoom. */
  enum Sign {
    UNIT,
    DOT,
    RING,
    SQUARE,
    ANCHOR,
    DIAMOND,
    GRAVITY,
    BUOYANCY,
    HANDLE
  }

  /** A line through spots. */
  record Trace(List<Spot> spots, Ink ink, Pen pen) implements Mark {
    @Override
    public boolean isAt(Spot spot, double reach) {
      return pen != Pen.GHOST
          && IntStream.range(1, spots.size())
              .anyMatch(i -> spot.distance(spots.get(i - 1), spots.get(i)) <= reach);
    }
  }

  /** A filled polygon, with an opacity from 0 to 1. */
  record Patch(List<Spot> spots, Ink ink, double opacity) implements Mark {
    @Override
    public boolean isAt(Spot spot, double reach) {
      return Shapes.encloses(spots, spot);
    }
  }

  /** A face of a solid. Its edges are not smoothed, so that neighbours leave no seam. */
  record Facet(List<Spot> spots, Ink ink) implements Mark {}

  /** Marks inside an outline, which are made only once the zoom is close enough to see them. */
  record Detail(List<Spot> spots, Supplier<List<Mark>> marks) implements Mark {}

  /** A symbol. */
  record Symbol(Spot at, Sign sign, Ink ink) implements Mark {
    @Override
    public List<Spot> spots() {
      return List.of(at);
    }

    @Override
    public boolean isAt(Spot spot, double reach) {
      return spot.distance(at) <= 2 * reach;
    }
  }

  /** Text beside a spot, which is left out where it would cover other text. */
  record Caption(Spot at, String text, Ink ink) implements Mark {
    @Override
    public List<Spot> spots() {
      return List.of(at);
    }
  }

  /** A filled polygon with its edge. */
  static List<Mark> plate(List<Spot> ring, Ink fill, double opacity, Ink edge) {
    return List.of(new Patch(ring, fill, opacity), new Trace(Shapes.closed(ring), edge, Pen.THIN));
  }
}
