package org.keelwind.core.input;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.drift.DriftCoefficients;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/**
 * Reads mean drift from a WAMIT .12d file: the rows whose two periods and two headings are equal. A
 * row is period, period, heading, heading, mode, modulus, phase, real part and imaginary part.
 */
public final class WamitDrift {
  private static final int COLUMNS = 9;
  private static final int MODE = 4;
  private static final int REAL = 7;
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");

  private WamitDrift() {}

  /** Surge, sway and yaw, given the length in m that makes the file dimensionless. */
  public static DriftCoefficients read(SourceFile file, double length) throws InputException {
    Map<Double, NavigableMap<Double, Wrench>> curves = new TreeMap<>();
    Set<List<Double>> seen = new HashSet<>();
    List<String> lines = file.lines();
    boolean begun = false;
    for (int i = 0; i < lines.size(); i++) {
      String[] cells = SEPARATOR.split(lines.get(i).strip());
      if (cells.length == 0
          || cells[0].isEmpty()
          || !begun && !NUMBER.matcher(cells[0]).matches()) {
        continue;
      }
      begun = true;
      double[] row = row(file, i + 1, cells);
      if (row[0] == row[1] && row[2] == row[3]) {
        if (!seen.add(List.of(row[0], row[2], row[MODE]))) {
          throw file.fault(i + 1, "this period, heading and mode are given twice");
        }
        curves
            .computeIfAbsent(Math.toRadians(row[2]), heading -> new TreeMap<>())
            .merge(
                2 * Math.PI / row[0],
                load((int) row[MODE], row[REAL] * length, length),
                Wrench::plus);
      }
    }
    if (seen.stream().noneMatch(key -> key.get(2) <= 2)) {
      throw file.fault(
          0, "no surge or sway row has equal periods and equal headings, which mean drift needs");
    }
    return new DriftCoefficients(curves);
  }

  private static Wrench load(int mode, double force, double length) {
    return switch (mode) {
      case 1 -> new Wrench(Vec3.X.times(force), Vec3.ZERO);
      case 2 -> new Wrench(Vec3.Y.times(force), Vec3.ZERO);
      case 6 -> new Wrench(Vec3.ZERO, Vec3.Z.times(force * length));
      default -> Wrench.ZERO;
    };
  }

  private static double[] row(SourceFile file, int line, String[] cells) throws InputException {
    if (cells.length != COLUMNS) {
      throw file.fault(line, "the row has " + cells.length + " values; expected " + COLUMNS);
    }
    double[] row = new double[COLUMNS];
    for (int i = 0; i < COLUMNS; i++) {
      row[i] =
          NUMBER.matcher(cells[i]).matches()
              ? Double.parseDouble(cells[i].replace('d', 'e').replace('D', 'e'))
              : Double.NaN;
      if (!Double.isFinite(row[i])) {
        throw file.fault(line, "value " + (i + 1) + " is '" + cells[i] + "'; expected a number");
      }
    }
    if (row[0] <= 0 || row[1] <= 0) {
      throw file.fault(
          line, "the periods are " + cells[0] + " and " + cells[1] + "; expected both above 0");
    }
    if (row[MODE] < 1 || row[MODE] != Math.rint(row[MODE])) {
      throw file.fault(line, "the mode is " + cells[MODE] + "; expected a whole number from 1");
    }
    return row;
  }
}
