package org.keelwind.core.simulation.water;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hydro.Excitation;
import org.keelwind.physics.hydro.ExcitationTable;
import org.keelwind.physics.hydro.Headings;
import org.keelwind.physics.hydro.HullSymmetry;
import org.keelwind.physics.hydro.Radiation;

/**
 * Reads WAMIT's .1 and .3 files.
 *
 * @param length that makes them dimensionless, in m
 */
record WamitFirstOrder(double length, double density, double gravity) {
  private static final int ENTRIES = 36;
  private static final int MOST_FREQUENCIES = 5000;
  private static final int MOST_HEADINGS = 721;

  /** A row is period, mode, mode, added mass and damping. A period of 0 is infinite frequency. */
  Radiation radiation(SourceFile file) throws InputException {
    NavigableMap<Double, double[]> table = new TreeMap<>();
    var rows = new WamitRows(file, 5);
    while (rows.next()) {
      double period = rows.get(0);
      rows.requireAtLeast(period > 0 ? 5 : 4);
      int i = rows.freedom(1);
      int j = rows.freedom(2);
      if (period >= 0) {
        double frequency = period == 0 ? Double.POSITIVE_INFINITY : rows.frequency(0);
        double scale = density * Math.pow(length, 3 + i / 3 + j / 3);
        double[] both = table.computeIfAbsent(frequency, key -> unknown(2 * ENTRIES));
        put(rows, both, 6 * i + j, scale * rows.get(3));
        both[ENTRIES + 6 * i + j] = period == 0 ? 0 : scale * frequency * rows.get(4);
        requireFew(rows, table.size(), MOST_FREQUENCIES, "periods");
      }
    }
    complete(file, table.values());
    double[] limit = table.remove(Double.POSITIVE_INFINITY);
    if (table.size() < 2) {
      throw file.fault(0, "the file has fewer than 2 periods above 0");
    }
    return new Radiation(
        table.keySet().stream().mapToDouble(w -> w).toArray(),
        table.values().stream().map(both -> Arrays.copyOf(both, ENTRIES)).toArray(double[][]::new),
        table.values().stream()
            .map(both -> Arrays.copyOfRange(both, ENTRIES, 2 * ENTRIES))
            .toArray(double[][]::new),
        Arrays.copyOf(limit == null ? table.lastEntry().getValue() : limit, ENTRIES));
  }

  /** A row is period, heading, mode, modulus, phase, real part and imaginary part. */
  Excitation excitation(SourceFile file, List<HullSymmetry> symmetries) throws InputException {
    Map<Double, NavigableMap<Double, double[]>> table = new TreeMap<>();
    var rows = new WamitRows(file, 7);
    while (rows.next()) {
      rows.requireAtLeast(7);
      int i = rows.freedom(2);
      if (rows.get(0) > 0) {
        double scale = density * gravity * length * length * (i < 3 ? 1 : length);
        var curve = table.computeIfAbsent(rows.get(1) + 0.0, key -> new TreeMap<>());
        double[] load = curve.computeIfAbsent(rows.frequency(0), key -> unknown(12));
        put(rows, load, i, scale * rows.get(5));
        load[6 + i] = scale * rows.get(6);
        requireFew(rows, table.size(), MOST_HEADINGS, "headings");
        requireFew(rows, curve.size(), MOST_FREQUENCIES, "periods");
      }
    }
    Set<Double> frequencies = table.values().stream().findFirst().map(Map::keySet).orElse(Set.of());
    if (frequencies.size() < 2
        || table.values().stream().anyMatch(curve -> !curve.keySet().equals(frequencies))) {
      throw file.fault(
          0, "expected the same periods, 2 or more, at every heading: is it cut short?");
    }
    complete(file, table.values().stream().flatMap(curve -> curve.values().stream()).toList());
    Map<Double, double[]> entries = new TreeMap<>();
    table.forEach((heading, curve) -> entries.put(Math.toRadians(heading), runs(curve.values())));
    return new ExcitationTable(
        frequencies.stream().mapToDouble(w -> w).toArray(), Headings.listed(entries, symmetries));
  }

  private static double[] runs(Collection<double[]> loads) {
    double[] runs = new double[12 * loads.size()];
    int f = 0;
    for (double[] load : loads) {
      for (int i = 0; i < 12; i++) {
        runs[2 * (i % 6 * loads.size() + f) + i / 6] = load[i];
      }
      f++;
    }
    return runs;
  }

  static double[] unknown(int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private static void put(WamitRows rows, double[] values, int index, double value)
      throws InputException {
    if (!Double.isNaN(values[index])) {
      throw rows.fault("an earlier row gives the same entry");
    }
    values[index] = value;
  }

  static void requireFew(WamitRows rows, int count, int most, String what) throws InputException {
    if (count > most) {
      throw rows.fault("the file has more than the limit of " + most + " " + what);
    }
  }

  /** WAMIT leaves out what symmetry makes 0, but then at every period. */
  private static void complete(SourceFile file, Collection<double[]> blocks) throws InputException {
    if (blocks.stream()
            .map(block -> Arrays.stream(block).filter(Double::isNaN).count())
            .distinct()
            .count()
        > 1) {
      throw file.fault(0, "some periods have fewer modes than others: is the file cut short?");
    }
    blocks.forEach(block -> Arrays.setAll(block, i -> Double.isNaN(block[i]) ? 0 : block[i]));
  }
}
