package org.keelwind.ui.layout.profile;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Inputs;
import org.keelwind.model.Cable;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.Segment;
import org.keelwind.ui.layout.scene.Changes;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.sheet.Creation;
import org.keelwind.ui.layout.sheet.Creation.Click;
import org.keelwind.ui.layout.sheet.Creation.Gesture;

/** The palette of the profile: each tool cuts a segment in two where it is clicked. */
final class JointTools {
  /** First guesses, in kg and m³. */
  private static final double CLUMP_MASS = 10_000;

  private static final double BUOY_VOLUME = 10;
  private static final double LEAST_SHARE = 0.02;

  private JointTools() {}

  static List<Creation> all(Function<Click, Double> share) {
    return List.of(
        tool("joint", share, first -> {}),
        tool("clump", share, first -> first.setJointMass(CLUMP_MASS)),
        tool("buoy", share, first -> first.setJointVolume(BUOY_VOLUME)));
  }

  private static Creation tool(String id, Function<Click, Double> share, Consumer<Segment> fit) {
    return new Creation(
        id,
        Gesture.POINT,
        clicks -> {
          Click click = clicks.get(0);
          Segment whole =
              click
                  .on(Segment.class)
                  .or(() -> click.on(Line.class).map(line -> line.getSegments().get(0)))
                  .orElseThrow(() -> new Creation.Refusal("noSegment"));
          double length = Inputs.number(whole, Literals.SEGMENT__LENGTH);
          Segment first = EcoreUtil.copy(whole);
          first.eUnset(Literals.SEGMENT__JOINT_MASS);
          first.eUnset(Literals.SEGMENT__JOINT_VOLUME);
          double cut =
              Changes.tidy(
                  length * Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, share.apply(click))));
          first.setLength(cut);
          whole.setLength(Changes.tidy(length - cut));
          fit.accept(first);
          List<Segment> row =
              whole.eContainer() instanceof Line line
                  ? line.getSegments()
                  : ((Cable) whole.eContainer()).getSegments();
          row.add(row.indexOf(whole), first);
          return List.of(first);
        });
  }

  static Mark.Sign signOf(Segment segment) {
    if (segment.getJointVolume() != null && segment.getJointVolume() > 0) {
      return Mark.Sign.RING;
    }
    return segment.getJointMass() != null && segment.getJointMass() > 0
        ? Mark.Sign.SQUARE
        : Mark.Sign.DOT;
  }
}
