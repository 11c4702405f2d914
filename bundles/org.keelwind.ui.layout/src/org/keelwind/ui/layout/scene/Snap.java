package org.keelwind.ui.layout.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Where a dragged spot comes to rest.
 *
 * @param guides lines to the spots that it is in line with
 */
public record Snap(Spot at, List<Mark> guides) {
  private static final double REACH_PIXELS = 4;

  /** In line with another spot where one is near, and else on a round number. */
  public static Snap of(Spot wanted, List<Spot> others, Camera camera) {
    Optional<Spot> inX = inLine(wanted, others, Spot::x, camera);
    Optional<Spot> inY = inLine(wanted, others, Spot::y, camera);
    double step = camera.snapStep();
    var at =
        new Spot(
            inX.map(Spot::x).orElse(Math.rint(wanted.x() / step) * step),
            inY.map(Spot::y).orElse(Math.rint(wanted.y() / step) * step));
    return new Snap(
        at,
        Stream.concat(inX.stream(), inY.stream())
            .<Mark>map(other -> new Mark.Trace(List.of(other, at), Ink.SELECTION, Mark.Pen.DASHED))
            .toList());
  }

  private static Optional<Spot> inLine(
      Spot wanted, List<Spot> others, ToDoubleFunction<Spot> axis, Camera camera) {
    return others.stream()
        .filter(
            other ->
                Math.abs(axis.applyAsDouble(other.minus(wanted))) * camera.scale() <= REACH_PIXELS)
        .min(Comparator.comparingDouble(wanted::distance));
  }
}
