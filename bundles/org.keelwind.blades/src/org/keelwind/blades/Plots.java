package org.keelwind.blades;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.Chart;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Kind;
import org.keelwind.api.Chart.Style;

/** Short ways to a result's charts. */
public final class Plots {
  public static final Axis SPAN = new Axis("span", "m");
  public static final Axis WIND = new Axis("wind speed", "m/s");

  private Plots() {}

  public static <T> Curve line(
      String name, List<T> rows, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return curve(name, Style.LINE, rows, x, y);
  }

  public static <T> Curve curve(
      String name, Style style, List<T> rows, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return Curve.of(
        name,
        style,
        rows.stream().mapToDouble(x).toArray(),
        rows.stream().mapToDouble(y).toArray());
  }

  public static Chart chart(String key, String title, Axis x, Axis y, Curve... curves) {
    return new Chart(key, title, Kind.PLAIN, x, y, List.of(curves));
  }
}
