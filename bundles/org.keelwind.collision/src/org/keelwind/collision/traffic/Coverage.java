package org.keelwind.collision.traffic;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The time that reports cover: first to last, less the long silences of the receiver. */
final class Coverage {
  private static final double HOUR = 3600;

  /** Shorter than a missing daily file, and longer than a quiet night. */
  private static final double OUTAGE = 20 * HOUR;

  /** The first and last report of each hour that has any. */
  private final Map<Long, double[]> hours = new HashMap<>();

  void add(double seconds) {
    double[] span =
        hours.computeIfAbsent(
            (long) Math.floor(seconds / HOUR), hour -> new double[] {seconds, seconds});
    span[0] = Math.min(span[0], seconds);
    span[1] = Math.max(span[1], seconds);
  }

  double days() {
    double covered = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (double[] span : new TreeMap<>(hours).values()) {
      covered += span[1] - (span[0] - last > OUTAGE ? span[0] : last);
      last = span[1];
    }
    return covered / (24 * HOUR);
  }

  /** The share of the covered time that lies in silences of over an hour and over these days. */
  double shareOfSilencesOver(double days) {
    double least = Math.max(HOUR, days * 24 * HOUR);
    double silent = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (double[] span : new TreeMap<>(hours).values()) {
      double silence = span[0] - last;
      silent += silence > least && silence <= OUTAGE ? silence : 0;
      last = span[1];
    }
    return silent / (days() * 24 * HOUR);
  }
}
