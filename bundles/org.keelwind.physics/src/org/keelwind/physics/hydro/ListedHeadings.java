package org.keelwind.physics.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The headings of a file, and their images under the hull's symmetries. */
final class ListedHeadings implements Headings {
  /** Headings are told apart to a hundredth of a degree. */
  private static final int FULL_TURN = 36_000;

  private final NavigableMap<Double, double[]> entries = new TreeMap<>();

  ListedHeadings(Map<Double, double[]> inBody, List<HullSymmetry> symmetries) {
    Map<Double, double[]> given = new TreeMap<>();
    inBody.forEach((heading, entry) -> given.put(heading, Axes.turned(entry, -heading)));
    given.forEach((heading, entry) -> entries.putIfAbsent(key(heading), entry));
    given.forEach(
        (heading, entry) -> {
          double[] image = symmetries.isEmpty() ? entry : mirrored(entry);
          for (HullSymmetry symmetry : symmetries) {
            entries.putIfAbsent(key(symmetry.apply(heading)), symmetry.mirrored() ? image : entry);
          }
        });
    Map.Entry<Double, double[]> first = entries.firstEntry();
    Map.Entry<Double, double[]> last = entries.lastEntry();
    entries.put(first.getKey() + FULL_TURN, first.getValue());
    entries.put(last.getKey() - FULL_TURN, last.getValue());
  }

  private static double key(double heading) {
    return Math.floorMod(Math.round(heading / (2 * Math.PI) * FULL_TURN), FULL_TURN);
  }

  /** Sway, roll and yaw change sign. */
  private static double[] mirrored(double[] entry) {
    double[] image = new double[entry.length];
    int run = entry.length / 6;
    Arrays.setAll(image, i -> i / run % 2 == 0 ? entry[i] : -entry[i]);
    return image;
  }

  @Override
  public Between around(double heading) {
    double turns = heading / (2 * Math.PI);
    double at = Math.min(Math.nextDown(1.0), turns - Math.floor(turns)) * FULL_TURN;
    Map.Entry<Double, double[]> before = entries.floorEntry(at);
    Map.Entry<Double, double[]> after = entries.higherEntry(at);
    double gap = after.getKey() - before.getKey();
    return new Between(
        before.getValue(),
        after.getValue(),
        (at - before.getKey()) / gap,
        2 * Math.PI * gap / FULL_TURN);
  }
}
