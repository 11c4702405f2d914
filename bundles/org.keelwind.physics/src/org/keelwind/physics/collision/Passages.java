package org.keelwind.physics.collision;

import java.util.Arrays;

/** The passages at one unit, kept in arrays since a year of traffic has millions. */
public final class Passages {
  private Vessel[] vessels = new Vessel[8];
  private double[] distances = new double[8];
  private double[] speeds = new double[8];
  private int size;

  /** The closest distance to the unit's centre in m, and the speed there in m/s. */
  public void add(Vessel vessel, double distance, double speed) {
    if (size == vessels.length) {
      int room = size + size / 2;
      vessels = Arrays.copyOf(vessels, room);
      distances = Arrays.copyOf(distances, room);
      speeds = Arrays.copyOf(speeds, room);
    }
    vessels[size] = vessel;
    distances[size] = distance;
    speeds[size++] = speed;
  }

  public int size() {
    return size;
  }

  public Vessel vessel(int index) {
    return vessels[index];
  }

  public double distance(int index) {
    return distances[index];
  }

  public double speed(int index) {
    return speeds[index];
  }
}
