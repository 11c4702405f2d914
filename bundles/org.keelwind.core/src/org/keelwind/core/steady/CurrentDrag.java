package org.keelwind.core.steady;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Members;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** A current's drag on the members, by the cross-flow principle, with no shielding. */
public final class CurrentDrag {
  /** Of a flat end whose member states none. */
  private static final double END_DRAG = 1;

  private record Wetted(Strip strip, double side, double end) {}

  private final List<Wetted> parts = new ArrayList<>();

  /** Members that are clear of the water as drawn need no drag coefficient. */
  public CurrentDrag(Floater floater) {
    for (Member member : floater.getMembers()) {
      List<Strip> strips = Strip.along(Members.shape(member));
      if (member.getDragCoefficient() != null
          || strips.stream().anyMatch(strip -> strip.part(Pose.REST, -1).share() > 0)) {
        double side = Inputs.number(member, Literals.MEMBER__DRAG_COEFFICIENT);
        double end = Inputs.number(member, Literals.MEMBER__END_DRAG_COEFFICIENT, END_DRAG);
        strips.forEach(strip -> parts.add(new Wetted(strip, side, end)));
      }
    }
    if (parts.stream().allMatch(part -> part.side() == 0)) {
      throw new NotAssessedException(
          floater,
          "has no members with drag for the current to act on: add members with a drag coefficient above 0");
    }
  }

  public Wrench at(Pose pose, CurrentProfile current, double heading) {
    Vec3 inBody = pose.rotation().applyInverse(Vec3.heading(heading));
    Wrench sum = Wrench.ZERO;
    for (Wetted wetted : parts) {
      Strip strip = wetted.strip();
      Strip.Part wet = strip.part(pose, -1);
      if (wet.share() > 0) {
        Vec3 flow = strip.axes().applyInverse(inBody);
        double across = wetted.side() * strip.sideArea(flow);
        double along = wetted.end() * strip.endArea() * Math.abs(flow.z());
        double speed = current.speedAt(pose.position().z() + wet.arm().z());
        Vec3 force =
            new Vec3(across * flow.x(), across * flow.y(), along * flow.z())
                .times(wet.share() * current.density() * speed * speed / 2);
        sum = sum.plus(Wrench.at(wet.arm(), pose.rotation().apply(strip.axes().apply(force))));
      }
    }
    return sum;
  }
}
