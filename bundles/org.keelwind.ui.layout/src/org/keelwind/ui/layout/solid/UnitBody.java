package org.keelwind.ui.layout.solid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.CableLine;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.Cable;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.statics.Freedom;
import org.keelwind.ui.layout.profile.LineShapes;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.sheet.Words;

/**
 * A unit at a pose, ready to be seen from any side. It is built in the background.
 *
 * @param members the shapes of the hull by their place in the floater's list
 */
record UnitBody(
    Pose pose,
    List<Face> faces,
    Map<Integer, MemberShape> members,
    List<Strand> strands,
    Optional<Seabed> seabed,
    Set<String> notes) {
  private static final int PIECES = 40;

  /** A piece of a line, by its place in the mooring's list, or of the cable, which has -1. */
  record Strand(int line, List<Vec3> shape) {}

  /** At rest in still water, or heeled about y from there with the displacement kept. */
  static UnitBody of(UnitModel design, double heel) {
    var parts = new Scene();
    Pose[] pose = {Pose.of(0, 0, 0, 0, heel, 0)};
    parts.attempt(
        () ->
            pose[0] =
                heel == 0
                    ? design.restingPose(
                        design.mooringIfAny().isPresent() ? Freedom.ALL : Freedom.FLOATING)
                    : heeled(design, heel));
    if (!parts.notes().isEmpty()) {
      parts.notes().add(Words.get("note.asDrawn"));
    }
    List<Face> faces = new ArrayList<>();
    Map<Integer, MemberShape> members = new LinkedHashMap<>();
    Unit unit = design.unit();
    parts.attempt(
        () -> {
          Floater floater = Inputs.required(unit, Literals.UNIT__FLOATER, Floater.class);
          Members.ofHull(floater)
              .forEach(
                  member ->
                      parts.attempt(
                          () ->
                              members.put(
                                  floater.getMembers().indexOf(member), Members.shape(member))));
        });
    members.values().forEach(shape -> faces.addAll(Meshes.of(shape, Ink.HULL)));
    Turbine turbine = unit.getTurbine();
    if (turbine != null) {
      Supplier<Vec3> base =
          () -> unit.getFloater() == null ? Vec3.ZERO : Loading.towerBase(unit.getFloater());
      parts.attempt(() -> faces.addAll(Meshes.tower(turbine, base.get())));
      parts.attempt(() -> faces.addAll(Meshes.head(turbine, base.get(), Meshes.Turned.NOT)));
    }
    List<Strand> strands = new ArrayList<>();
    parts.attempt(
        () -> design.mooringIfAny().ifPresent(mooring -> addStrands(mooring, pose[0], 0, strands)));
    Cable cable = unit.getCable();
    if (cable != null) {
      parts.attempt(
          () ->
              addStrands(
                  new MooringModel(CableLine.of(cable), design.site(), design.seabed(), 0),
                  pose[0],
                  -1,
                  strands));
    }
    List<Seabed> seabed = new ArrayList<>();
    parts.attempt(() -> seabed.add(design.seabed()));
    return new UnitBody(
        pose[0],
        faces.stream().flatMap(face -> face.moved(pose[0]).cutAtWater()).toList(),
        members,
        strands,
        seabed.stream().findFirst(),
        parts.notes());
  }

  private static Pose heeled(UnitModel design, double heel) {
    Rotation rotation = Rotation.of(0, heel, 0);
    Solid hull = design.hull().solid();
    double volume = hull.immersion(design.restingPose(Set.of(Freedom.HEAVE))).volume();
    return new Pose(Vec3.Z.times(-hull.holding(rotation, volume).level()), rotation);
  }

  private static void addStrands(MooringModel mooring, Pose pose, int first, List<Strand> strands) {
    List<List<SegmentState>> lines = LineShapes.Problem.of(mooring).solve(pose).lines();
    for (int i = 0; i < lines.size(); i++) {
      strands.add(
          new Strand(
              first + i,
              lines.get(i).stream().flatMap(state -> state.shape(PIECES).stream()).toList()));
    }
  }
}
