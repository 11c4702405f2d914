package org.keelwind.blades.airfoil;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.keelwind.model.file.InputException;

/**
 * Where a polar's values stand in a row, counted from 0.
 *
 * @param moment negative if there is none
 * @param degrees in one unit of the angle
 */
public record PolarColumns(int angle, int lift, int drag, int moment, double degrees) {
  static final int MAX_ROWS = 10_000;

  /** AeroDyn's usual order, with a moment if this row has a fourth number. */
  static PolarColumns usual(Words row) {
    return new PolarColumns(0, 1, 2, row.isNumber(3) ? 3 : -1, 1);
  }

  /** Sorts the rows. Of two at one angle the later is used, as when XFOIL repeats a point. */
  Polar read(double reynolds, List<Words> lines) throws InputException {
    if (lines.size() > MAX_ROWS) {
      Words excess = lines.get(MAX_ROWS);
      throw excess.file().fault(excess.line(), "a polar may have at most " + MAX_ROWS + " rows");
    }
    Map<Double, Polar.Row> rows = new TreeMap<>();
    for (Words line : lines) {
      double limit = 180.1 / degrees;
      double at = degrees * line.number(angle, "the angle of attack", -limit, limit) + 0.0; // no -0
      rows.put(
          at,
          new Polar.Row(
              at,
              line.number(lift, "the lift coefficient", -10, 10),
              line.number(drag, "the drag coefficient", -0.1, 10),
              moment < 0 ? Double.NaN : line.number(moment, "the moment coefficient", -10, 10)));
    }
    return new Polar(reynolds, List.copyOf(rows.values()));
  }
}
