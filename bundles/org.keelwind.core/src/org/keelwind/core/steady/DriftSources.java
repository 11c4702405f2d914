package org.keelwind.core.steady;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.Location;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.SourceFile;
import org.keelwind.core.design.HullModel;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.input.DiskFile;
import org.keelwind.core.input.WamitDrift;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.drift.DriftCoefficients;
import org.keelwind.physics.drift.Reflector;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.hull.Waterplane;
import org.keelwind.physics.rigid.Pose;

/**
 * What a floater offers for its mean wave drift.
 *
 * @param reflectors its members at the waterline as drawn; empty without hull geometry
 * @param coefficients those of its .12d file
 */
public record DriftSources(
    Optional<List<Reflector>> reflectors, Optional<DriftCoefficients> coefficients)
    implements Lasting {
  /** A round member that is steeper than this, as the z of its axis, shows a round waterline. */
  private static final double STEEP = 0.5;

  /** An analysis that reads the wave drift begins with this, so that a faulty file is bad input. */
  public static void requireReadable(List<UnitModel> designs, AnalysisContext context)
      throws InputException {
    for (UnitModel design : designs) {
      Floater floater = design.unit().getFloater();
      if (floater != null && floater.getCoefficients() != null) {
        try {
          of(design.hull(), context);
        } catch (UnusableDrift e) {
          throw e.fault;
        } catch (NotAssessedException e) {
          continue; // the checks name what the model lacks
        }
      }
    }
  }

  /** Found once in a run for each floater. */
  static DriftSources of(HullModel hull, AnalysisContext context) {
    return context.shared(
        DriftSources.class,
        hull.floater(),
        () ->
            new DriftSources(
                hull.hasGeometry() ? Optional.of(reflectors(hull)) : Optional.empty(),
                linked(hull.floater())));
  }

  /** The members at the waterline of a hull that has geometry. */
  public static List<Reflector> reflectors(HullModel hull) {
    double draught = hull.drawnDraught();
    List<Reflector> parts = new ArrayList<>();
    for (Member member : Members.ofHull(hull.floater())) {
      MemberShape shape = Members.shape(member);
      if (!mayPierce(shape)) {
        continue;
      }
      Waterplane plane = Solid.of(shape).immersion(Pose.REST).waterplane();
      if (plane.area() > 0) {
        boolean round =
            shape.section() == Section.CIRCULAR && Math.abs(shape.axes().zAxis().z()) > STEEP;
        parts.add(new Reflector(round ? Section.CIRCULAR : Section.RECTANGULAR, plane, draught));
      }
    }
    return parts;
  }

  private static boolean mayPierce(MemberShape shape) {
    double half =
        shape.stations().stream()
            .mapToDouble(at -> Math.hypot(at.width(), at.height()) / 2)
            .max()
            .orElse(0);
    double reach = half * shape.axes().zAxis().horizontalLength();
    return Math.min(shape.a().z(), shape.b().z()) <= reach
        && Math.max(shape.a().z(), shape.b().z()) >= -reach;
  }

  /** Many floaters have first-order files alone, so a .12d file that is not there is no fault. */
  private static Optional<DriftCoefficients> linked(Floater floater) {
    PotentialFlow flow = floater.getCoefficients();
    if (flow == null || flow.getFiles() == null) {
      return Optional.empty();
    }
    Path owner = Location.of(flow).file().orElse(Path.of("project")).toAbsolutePath();
    try {
      Optional<SourceFile> file = existing(new DiskFile(owner, ""), flow.getFiles() + ".12d");
      return file.isEmpty()
          ? Optional.empty()
          : Optional.of(
              WamitDrift.read(
                  file.get(), Inputs.number(flow, Literals.POTENTIAL_FLOW__LENGTH_SCALE, 1)));
    } catch (InputException e) {
      throw new UnusableDrift(e);
    } catch (InvalidPathException e) {
      throw new UnusableDrift(
          new InputException(
              owner,
              Location.of(flow).line(),
              "the coefficients' files are not a path: " + e.getReason()));
    }
  }

  private static Optional<SourceFile> existing(DiskFile owner, String name) throws InputException {
    try {
      return Optional.of(owner.linked(name, 0));
    } catch (InputException e) {
      if (e.file().equals(owner.path())) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** A faulty file, which unlike a missing input is never passed over. */
  static final class UnusableDrift extends NotAssessedException {
    private static final long serialVersionUID = 1L;

    private final InputException fault;

    UnusableDrift(InputException fault) {
      super("The wave drift cannot be read: " + fault.getMessage());
      this.fault = fault;
    }
  }
}
