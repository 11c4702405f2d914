package org.keelwind.core.simulation.water;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hydro.Headings;
import org.keelwind.physics.hydro.HullSymmetry;
import org.keelwind.physics.hydro.Qtf;

/**
 * Reads WAMIT's mean drift (.7, .8, .9) and quadratic transfer functions (.10 to .12, d and s). A
 * row is one period or two, two headings, mode, modulus, phase, real part and imaginary part. Only
 * rows of equal headings are used.
 *
 * @param length that makes them dimensionless, in m
 * @param specificWeight of the water, in N/m³
 */
record WamitSecondOrder(double length, double specificWeight, List<HullSymmetry> symmetries) {
  private static final int MOST_FREQUENCIES = 200;
  private static final int MOST_MEAN_FREQUENCIES = 1000;
  private static final int MOST_HEADINGS = 73;

  private record Entry(double first, double second, int freedom, double real, double imaginary) {}

  /** A file of pairs gives any kind; one of mean drift gives Newman's approximation at best. */
  Qtf read(SourceFile file, boolean pairs, Qtf.Kind wanted) throws InputException {
    Qtf.Kind kind = !pairs && wanted == Qtf.Kind.DIFFERENCE ? Qtf.Kind.NEWMAN : wanted;
    boolean full = kind == Qtf.Kind.DIFFERENCE || kind == Qtf.Kind.SUM;
    Set<Double> seen = new TreeSet<>();
    Map<Double, List<Entry>> byHeading = entries(file, pairs ? 1 : 0, seen);
    if (seen.size() < 2) {
      throw file.fault(0, "fewer than 2 periods have a row of equal headings");
    }
    double[] frequencies = seen.stream().mapToDouble(w -> w).toArray();
    Map<Double, double[]> tables = new TreeMap<>();
    for (Map.Entry<Double, List<Entry>> heading : byHeading.entrySet()) {
      double[] runs =
          full
              ? square(heading.getValue(), frequencies, kind == Qtf.Kind.SUM ? 1 : -1)
              : diagonal(heading.getValue(), frequencies);
      tables.put(Math.toRadians(heading.getKey()), completed(file, runs));
    }
    return new Qtf(kind, frequencies, Headings.listed(tables, symmetries));
  }

  private Map<Double, List<Entry>> entries(SourceFile file, int shift, Set<Double> frequencies)
      throws InputException {
    Map<Double, List<Entry>> byHeading = new TreeMap<>();
    var rows = new WamitRows(file, 8 + shift);
    while (rows.next()) {
      rows.requireAtLeast(8 + shift);
      // Negative modes repeat the moments about axes that move.
      if (rows.get(shift + 1) == rows.get(shift + 2) && rows.get(shift + 3) >= 0) {
        int freedom = rows.freedom(shift + 3);
        double scale = specificWeight * length * (freedom < 3 ? 1 : length);
        var entry =
            new Entry(
                rows.frequency(0),
                rows.frequency(shift),
                freedom,
                scale * rows.get(shift + 6),
                scale * rows.get(shift + 7));
        byHeading.computeIfAbsent(rows.get(shift + 1) + 0.0, key -> new ArrayList<>()).add(entry);
        frequencies.add(entry.first);
        frequencies.add(entry.second);
        int most = shift == 0 ? MOST_MEAN_FREQUENCIES : MOST_FREQUENCIES;
        WamitFirstOrder.requireFew(rows, frequencies.size(), most, "periods");
        WamitFirstOrder.requireFew(rows, byHeading.size(), MOST_HEADINGS, "headings");
      }
    }
    return byHeading;
  }

  /** Swapping the two waves keeps a sum term, and conjugates a difference term. */
  private static double[] square(List<Entry> entries, double[] frequencies, int swapped) {
    int count = frequencies.length;
    double[] runs = WamitFirstOrder.unknown(12 * count * count);
    for (Entry entry : entries) {
      int p = Arrays.binarySearch(frequencies, entry.first);
      int q = Arrays.binarySearch(frequencies, entry.second);
      int at = 2 * ((entry.freedom * count + p) * count + q);
      int mirror = 2 * ((entry.freedom * count + q) * count + p);
      runs[mirror] = entry.real;
      runs[mirror + 1] = swapped * entry.imaginary;
      runs[at] = entry.real;
      runs[at + 1] = entry.imaginary;
    }
    return runs;
  }

  private static double[] diagonal(List<Entry> entries, double[] frequencies) {
    double[] runs = WamitFirstOrder.unknown(6 * frequencies.length);
    for (Entry entry : entries) {
      if (entry.first == entry.second) {
        runs[entry.freedom * frequencies.length + Arrays.binarySearch(frequencies, entry.first)] =
            entry.real;
      }
    }
    return runs;
  }

  /** A mode that the file lacks is 0; one with gaps is a fault. */
  private static double[] completed(SourceFile file, double[] runs) throws InputException {
    int run = runs.length / 6;
    for (int i = 0; i < 6; i++) {
      long gaps = Arrays.stream(runs, i * run, (i + 1) * run).filter(Double::isNaN).count();
      if (gaps == run) {
        Arrays.fill(runs, i * run, (i + 1) * run, 0);
      } else if (gaps > 0) {
        throw file.fault(
            0,
            "mode "
                + (i + 1)
                + " lacks some periods or pairs of them: the file is cut short, or holds only"
                + " enough for the drift 'newman'");
      }
    }
    return runs;
  }
}
