package org.keelwind.site.climate;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.keelwind.api.Chart;
import org.keelwind.api.Figures;
import org.keelwind.api.Table;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.statistics.Bins;
import org.keelwind.physics.statistics.Pairs;
import org.keelwind.physics.statistics.Scatter;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.site.origin.Findings;

/** Scatter tables in the bins of 6.4.4.2, roses, and the misalignment of wind and waves. */
record Scatters(Findings findings) {
  private static final Bins SECTORS = new Bins(Math.toRadians(30));

  /** Neighbouring classes are joined in a rose, until it has no more than these. */
  private static final int ROSE_CLASSES = 8;

  /** A quantity with its classes, and the figure that names each class. */
  record Axis(String name, String unit, Scatter.Dimension dimension, IntToDoubleFunction label) {
    static Axis of(String name, String unit, TimeSeries series, Bins bins) {
      return new Axis(name, unit, new Scatter.Dimension(series, bins::of), bins::centre);
    }

    static Axis ofDirection(String name, TimeSeries series) {
      return new Axis(
          name,
          "deg",
          new Scatter.Dimension(series, SECTORS::sectorOf),
          sector -> Math.rint(Math.toDegrees(SECTORS.lower(sector))));
    }
  }

  private static List<Scatter.Cell> cells(Axis... axes) {
    return Scatter.of(Arrays.stream(axes).map(Axis::dimension).toArray(Scatter.Dimension[]::new));
  }

  /** A row for each cell that is not empty, named by its centre. */
  void addList(String key, String title, Axis... axes) {
    Table.Builder table = Table.builder(key, title);
    Arrays.stream(axes).forEach(axis -> table.column(axis.name(), axis.unit()));
    table.column("share", "");
    for (Scatter.Cell cell : cells(axes)) {
      Object[] row = new Object[axes.length + 1];
      Arrays.setAll(
          row,
          d -> d < axes.length ? axes[d].label().applyAsDouble(cell.bins().get(d)) : cell.share());
      table.row(row);
    }
    findings.result().table(table.build());
  }

  /**
   * A row for each class of one quantity and a column for each of another, in percent of the time.
   */
  List<Scatter.Cell> addGrid(String key, String title, Axis rows, Axis columns) {
    List<Scatter.Cell> cells = cells(rows, columns);
    List<Integer> used =
        cells.stream().map(cell -> cell.bins().get(1)).distinct().sorted().toList();
    Table.Builder table =
        Table.builder(key, title + ", % of the time").column(rows.name(), rows.unit());
    used.forEach(
        bin -> table.column(Figures.show(columns.label().applyAsDouble(bin), columns.unit()), ""));
    Map<Integer, Object[]> lines = new TreeMap<>();
    for (Scatter.Cell cell : cells) {
      Object[] line =
          lines.computeIfAbsent(
              cell.bins().get(0), bin -> Collections.nCopies(used.size() + 1, 0.0).toArray());
      line[0] = rows.label().applyAsDouble(cell.bins().get(0));
      line[1 + used.indexOf(cell.bins().get(1))] = 100 * cell.share();
    }
    lines.values().forEach(table::row);
    if (!lines.isEmpty()) {
      findings.result().table(table.build());
    }
    return cells;
  }

  /** The grid, and a chart with a curve for the time up to each class of size. */
  void addRose(String key, String title, Axis size, Axis direction) {
    List<Scatter.Cell> cells = addGrid(key, title, size, direction);
    double[] directions =
        IntStream.range(0, SECTORS.sectors()).mapToDouble(direction.label()).toArray();
    double[] sums = new double[directions.length];
    Map<Integer, Chart.Curve> curves = new TreeMap<>(Comparator.reverseOrder());
    int joined =
        cells.stream().mapToInt(cell -> cell.bins().get(0)).max().orElse(0) / ROSE_CLASSES + 1;
    for (Scatter.Cell cell : cells) {
      sums[cell.bins().get(1)] += 100 * cell.share();
      int petal = cell.bins().get(0) / joined;
      double edge =
          size.label().applyAsDouble((petal + 1) * joined - 1) + size.label().applyAsDouble(0);
      curves.put(
          petal,
          Chart.Curve.of(
              "below " + Figures.show(edge, size.unit()), Chart.Style.BARS, directions, sums));
    }
    findings.chart(
        key,
        title,
        Chart.Kind.ROSE,
        new Chart.Axis("coming from", "deg"),
        new Chart.Axis("time", "%"),
        List.copyOf(curves.values()));
  }

  /** The share of the time in each sector, for the site. */
  void deriveWindRose(Axis direction) {
    double[] shares = new double[SECTORS.sectors()];
    List<Scatter.Cell> cells = cells(direction);
    cells.forEach(cell -> shares[cell.bins().get(0)] = cell.share());
    if (!cells.isEmpty()) {
      findings.derived().set(Literals.SITE__WIND_ROSE, shares);
    }
  }

  /** Of the waves' direction clockwise from the wind's, at each wind speed. */
  void addMisalignment(Axis wind, Axis windDirection, Axis waveDirection) {
    TimeSeries angle =
        Pairs.of(waveDirection.dimension().series(), windDirection.dimension().series())
            .combine((waves, air) -> Math.IEEEremainder(waves - air, 2 * Math.PI));
    if (angle.size() == 0) {
      return;
    }
    addGrid(
        "misalignment",
        "Waves' direction clockwise from the wind's",
        wind,
        Axis.ofDirection("misalignment", angle));
    double mean =
        IntStream.range(0, angle.size())
                .mapToDouble(i -> Math.abs(angle.value(i)) * angle.duration(i))
                .sum()
            / (angle.years() * TimeSeries.YEAR);
    findings.result().angle("meanMisalignment", mean);
    if (mean > Math.toRadians(120)) {
      findings.warn(
          "the waves mostly run against the wind; if their directions are \"towards\", give --wave-directions.");
    }
  }
}
