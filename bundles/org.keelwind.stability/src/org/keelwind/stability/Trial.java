package org.keelwind.stability;

import java.util.List;
import java.util.Optional;
import org.keelwind.physics.righting.AxisSweep;
import org.keelwind.physics.righting.FloatingBody;
import org.keelwind.physics.righting.HeelAxis;
import org.keelwind.physics.righting.Heeling;
import org.keelwind.physics.righting.Openings;
import org.keelwind.physics.rigid.Rotation;

/**
 * One body heeled towards all headings.
 *
 * @param label which, for messages, such as ", clean, with 'column' flooded"
 * @param sweep empty if the body is lost even in still air
 */
record Trial(String label, FloatingBody body, Optional<AxisSweep> sweep) {
  private static final int INTACT_AXES = 36;

  static Trial intact(Variant variant, Heeling heeling) {
    FloatingBody body = variant.body();
    Openings openings = Inlets.of(variant.unit().hull().floater(), List.of());
    if (body.sinks()) {
      return new Trial(variant.label(), body, Optional.empty());
    }
    return new Trial(
        variant.label(),
        body,
        Optional.of(
            new AxisSweep(
                Features.intact(variant, body).headings(),
                INTACT_AXES,
                heading -> new HeelAxis(body, Rotation.NONE, heeling, openings, heading))));
  }

  List<HeelAxis> samples() {
    return sweep.map(AxisSweep::samples).orElse(List.of());
  }

  /** How it is lost, for a trial without a sweep. */
  String fate() {
    return body.sinks() ? "sinks" : "capsizes";
  }
}
