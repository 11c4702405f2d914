package org.keelwind.physics.righting;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** An opening through which water can get in, by its lowest edge in body axes. */
public record Inlet(String name, Vec3 edge) {
  /** The least height of any above the water, in m; infinite if there are none. */
  public static double freeboard(List<Inlet> inlets, Pose pose) {
    Vec3 up = pose.rotation().applyInverse(Vec3.Z);
    double least = Double.POSITIVE_INFINITY;
    for (Inlet inlet : inlets) {
      least = Math.min(least, up.dot(inlet.edge));
    }
    return least + pose.position().z();
  }

  public static Optional<Inlet> lowest(List<Inlet> inlets, Pose pose) {
    return inlets.stream().min(Comparator.comparingDouble(inlet -> pose.toGlobal(inlet.edge).z()));
  }
}
