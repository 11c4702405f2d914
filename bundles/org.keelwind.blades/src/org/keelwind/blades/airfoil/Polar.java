package org.keelwind.blades.airfoil;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelwind.model.Airfoil;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Series;

/**
 * An airfoil's coefficients at one Reynolds number.
 *
 * @param reynolds NaN where the file does not give it
 * @param rows by rising angle
 */
public record Polar(double reynolds, List<Row> rows) {
  /** Tables that stop this near to ±180° count as whole, in degrees. */
  private static final double END_MARGIN = 1;

  /**
   * The coefficients at one angle of attack.
   *
   * @param angle in degrees, as files have it
   * @param moment about the quarter chord, nose up; NaN where there is none
   */
  public record Row(double angle, double lift, double drag, double moment) {}

  Row first() {
    return rows.get(0);
  }

  Row last() {
    return rows.get(rows.size() - 1);
  }

  boolean hasMoment() {
    return rows.stream().noneMatch(row -> Double.isNaN(row.moment));
  }

  /** Whether it covers the circle, as a single row does. */
  boolean isWhole() {
    return rows.size() == 1
        || first().angle <= END_MARGIN - 180 && last().angle >= 180 - END_MARGIN;
  }

  /** An airfoil with no id. */
  public Airfoil toAirfoil() {
    Airfoil airfoil = KeelwindFactory.eINSTANCE.createAirfoil();
    airfoil.setAngles(column(row -> Math.toRadians(row.angle)));
    airfoil.setLift(column(Row::lift));
    airfoil.setDrag(column(Row::drag));
    if (hasMoment()) {
      airfoil.setMoment(column(Row::moment));
    }
    return airfoil;
  }

  private Series column(ToDoubleFunction<Row> value) {
    return Series.of(rows.stream().mapToDouble(value).toArray());
  }
}
