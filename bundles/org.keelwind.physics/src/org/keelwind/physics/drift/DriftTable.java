package org.keelwind.physics.drift;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** Mean loads by wave heading, in body axes, with straight lines between headings. */
public final class DriftTable {
  /** Headings further apart than this, in radians, say nothing of those between. */
  private static final double WIDEST_GAP = Math.toRadians(45.5);

  private static final double TURN = 2 * Math.PI;

  private final NavigableMap<Double, Wrench> loads = new TreeMap<>();

  /** From at least one load, by the heading in radians that the waves travel towards. */
  public DriftTable(Map<Double, Wrench> byHeading) {
    byHeading.forEach((heading, load) -> loads.put(wrapped(heading), load));
    Map.Entry<Double, Wrench> first = loads.firstEntry();
    Map.Entry<Double, Wrench> last = loads.lastEntry();
    loads.put(first.getKey() + TURN, first.getValue());
    loads.put(last.getKey() - TURN, last.getValue());
  }

  private static double wrapped(double heading) {
    double within = heading - TURN * Math.floor(heading / TURN);
    return within < TURN ? within : 0;
  }

  /** How far a heading is from those that the table covers, in radians; 0 among them. */
  public double distanceTo(double heading) {
    double at = wrapped(heading);
    double before = loads.floorKey(at);
    double after = loads.higherKey(at);
    return after - before <= WIDEST_GAP ? 0 : Math.min(at - before, after - at);
  }

  /** Whether it covers every heading. */
  public boolean isComplete() {
    return loads.headMap(loads.lastKey()).keySet().stream()
        .allMatch(key -> loads.higherKey(key) - key <= WIDEST_GAP);
  }

  /** The load in axes whose x runs along the waves, in which it changes least with the heading. */
  public Wrench alongWaves(double heading) {
    double at = wrapped(heading);
    Map.Entry<Double, Wrench> before = loads.floorEntry(at);
    Map.Entry<Double, Wrench> after = loads.higherEntry(at);
    double share = (at - before.getKey()) / (after.getKey() - before.getKey());
    return turned(before.getValue(), -before.getKey())
        .times(1 - share)
        .plus(turned(after.getValue(), -after.getKey()).times(share));
  }

  /** A load turned about z by an angle in radians. */
  public static Wrench turned(Wrench load, double angle) {
    Vec3 along = Vec3.heading(angle);
    var turn = new Rotation(along, Vec3.Z.cross(along), Vec3.Z);
    return new Wrench(turn.apply(load.force()), turn.apply(load.moment()));
  }
}
