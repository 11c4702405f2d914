package org.keelwind.physics.hydro;

import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Flow;

/** Drag on the velocity of each element through waves and current. */
final class Drag {
  /** Elements up to this far above the crests' reach as drawn, in m, may be dipped into waves. */
  private static final double DIPPED = 3;

  /** Crests reach, and troughs fall, this multiple of the significant height. */
  private static final double CREST = 1.1;

  private final DragElement[] elements;
  private final int[] velocityColumn;
  private final int[] surfaceColumn;
  private final Flow current;
  private final double[] flow = new double[3];

  /** In a sea of a significant height in m. */
  Drag(WetHull hull, Flow current, double height, Probes probes) {
    this.current = current;
    elements = hull.drag().toArray(DragElement[]::new);
    velocityColumn = new int[elements.length];
    surfaceColumn = new int[elements.length];
    double reach = DIPPED + (hull.toSurface() ? CREST * height : 0);
    for (int i = 0; i < elements.length; i++) {
      Vec3 centre = elements[i].centre();
      double half = elements[i].extent() / 2;
      boolean reached = centre.z() - half < reach;
      boolean bared = hull.toSurface() && centre.z() + half > -reach;
      velocityColumn[i] = reached ? probes.velocityAt(centre) : Probes.STILL;
      surfaceColumn[i] = reached && bared ? probes.elevationAt(centre) : Probes.STILL;
    }
  }

  /** Adds the load in body axes, given the velocity in those axes and the probes' values. */
  void add(Motion motion, double[] velocity, double[] waves, double[] load) {
    double[] r = motion.rotation;
    for (int i = 0; i < elements.length; i++) {
      DragElement element = elements[i];
      Vec3 c = element.centre();
      double z = motion.position[2] + r[6] * c.x() + r[7] * c.y() + r[8] * c.z();
      double wet = element.wetShare(waves[surfaceColumn[i]] - z);
      if (wet > 0) {
        if (current != Flow.STILL) {
          current.velocityAt(z, flow);
        }
        int at = velocityColumn[i];
        double u = waves[at] + flow[0];
        double v = waves[at + 1] + flow[1];
        double w = waves[at + 2] + flow[2];
        push(
            element,
            wet,
            r[0] * u
                + r[3] * v
                + r[6] * w
                - velocity[0]
                - velocity[4] * c.z()
                + velocity[5] * c.y(),
            r[1] * u
                + r[4] * v
                + r[7] * w
                - velocity[1]
                - velocity[5] * c.x()
                + velocity[3] * c.z(),
            r[2] * u
                + r[5] * v
                + r[8] * w
                - velocity[2]
                - velocity[3] * c.y()
                + velocity[4] * c.x(),
            load);
      }
    }
  }

  private static void push(
      DragElement element, double wet, double u, double v, double w, double[] load) {
    Vec3 x = element.axes().xAxis();
    Vec3 y = element.axes().yAxis();
    Vec3 z = element.axes().zAxis();
    double alongX = x.x() * u + x.y() * v + x.z() * w;
    double alongY = y.x() * u + y.y() * v + y.z() * w;
    double alongZ = z.x() * u + z.y() * v + z.z() * w;
    double across = Math.sqrt(alongX * alongX + alongY * alongY);
    double a = wet * element.factors().x() * alongX * (element.round() ? across : Math.abs(alongX));
    double b = wet * element.factors().y() * alongY * (element.round() ? across : Math.abs(alongY));
    double c = wet * element.factors().z() * alongZ * Math.abs(alongZ);
    double forceX = a * x.x() + b * y.x() + c * z.x();
    double forceY = a * x.y() + b * y.y() + c * z.y();
    double forceZ = a * x.z() + b * y.z() + c * z.z();
    Vec3 arm = element.centre();
    load[0] += forceX;
    load[1] += forceY;
    load[2] += forceZ;
    load[3] += arm.y() * forceZ - arm.z() * forceY;
    load[4] += arm.z() * forceX - arm.x() * forceZ;
    load[5] += arm.x() * forceY - arm.y() * forceX;
  }
}
