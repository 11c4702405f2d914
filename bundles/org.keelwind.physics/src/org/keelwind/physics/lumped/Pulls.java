package org.keelwind.physics.lumped;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.keelwind.physics.mooring.Mooring;

/** The forces of a mooring's segments at one time, in N. A segment that is lost has none. */
public final class Pulls {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final double[] forces;
  private final double[] largest;

  /** For the intact mooring. */
  public Pulls(Mooring mooring) {
    mooring.segments().forEach(segment -> numbers.put(segment.name(), numbers.size()));
    forces = new double[6 * numbers.size()];
    largest = new double[numbers.size()];
  }

  /** Numbered alike, with no forces. */
  Pulls(Pulls other) {
    numbers.putAll(other.numbers);
    forces = new double[other.forces.length];
    largest = new double[other.largest.length];
  }

  /** Twice the number of segments. */
  public int ends() {
    return 2 * largest.length;
  }

  /** A segment's number. Its end A has twice that number, and its end B the next. */
  public int numberOf(String segment) {
    return Objects.requireNonNull(numbers.get(segment), segment);
  }

  /** With which an end pulls at its node, along a global axis. */
  public double force(int end, int axis) {
    return forces[3 * end + axis];
  }

  public double tension(int end) {
    double x = force(end, 0);
    double y = force(end, 1);
    double z = force(end, 2);
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The highest tension anywhere along a segment. */
  public double largest(int segment) {
    return largest[segment];
  }

  void clear() {
    Arrays.fill(forces, 0);
    Arrays.fill(largest, 0);
  }

  void set(int end, double x, double y, double z) {
    forces[3 * end] = x;
    forces[3 * end + 1] = y;
    forces[3 * end + 2] = z;
  }

  void setLargest(int segment, double tension) {
    largest[segment] = tension;
  }

  /** Adds an end's pull to a load on the body, at an arm from its origin. */
  void addTo(double[] load, int end, double x, double y, double z) {
    load[0] += force(end, 0);
    load[1] += force(end, 1);
    load[2] += force(end, 2);
    load[3] += y * force(end, 2) - z * force(end, 1);
    load[4] += z * force(end, 0) - x * force(end, 2);
    load[5] += x * force(end, 1) - y * force(end, 0);
  }
}
