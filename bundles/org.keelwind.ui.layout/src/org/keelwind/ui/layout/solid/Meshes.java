package org.keelwind.ui.layout.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.model.BladeStation;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Rotor;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.floater.Skin;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Ink;

/** Members, tower and rotor as faces small enough to be painted from the back to the front. */
final class Meshes {
  /** The longest edge of a face, in m, on all but the largest parts. */
  private static final double EDGE = 4;

  private static final int MOST_CUTS = 24;
  private static final double THIN = 3;

  /** The nacelle's yaw, the rotor's azimuth and the blades' pitch, in radians. */
  record Turned(double yaw, double azimuth, double pitch) {
    static final Turned NOT = new Turned(0, 0, 0);
  }

  private Meshes() {}

  static List<Face> of(MemberShape shape, Ink ink) {
    int sides = shape.stations().stream().allMatch(station -> station.width() < THIN) ? 8 : 24;
    List<List<Vec3>> rings = new ArrayList<>();
    shape.stations().forEach(station -> rings.add(Skin.ring(shape, station, sides)));
    rings.add(
        0,
        Collections.nCopies(
            rings.get(0).size(), shape.pointAt(shape.stations().get(0).fraction())));
    rings.add(
        Collections.nCopies(
            rings.get(0).size(),
            shape.pointAt(shape.stations().get(shape.stations().size() - 1).fraction())));
    List<Face> faces = new ArrayList<>();
    for (int i = 1; i < rings.size(); i++) {
      band(rings.get(i - 1), rings.get(i), ink, faces);
    }
    return faces;
  }

  private static void band(List<Vec3> from, List<Vec3> to, Ink ink, List<Face> faces) {
    int rows = cuts(from.get(0), to.get(0));
    for (int side = 0; side < from.size(); side++) {
      int next = (side + 1) % from.size();
      int columns =
          Math.max(cuts(from.get(side), from.get(next)), cuts(to.get(side), to.get(next)));
      List<Vec3> quad = List.of(from.get(side), from.get(next), to.get(side), to.get(next));
      for (int cell = 0; cell < rows * columns; cell++) {
        var share =
            new Box(
                (double) (cell % columns) / columns,
                (double) (cell / columns) / rows,
                (cell % columns + 1.0) / columns,
                (cell / columns + 1.0) / rows);
        faces.add(
            new Face(
                share.corners().stream()
                    .map(
                        at ->
                            between(
                                between(quad.get(0), quad.get(1), at.x()),
                                between(quad.get(2), quad.get(3), at.x()),
                                at.y()))
                    .toList(),
                ink));
      }
    }
  }

  private static int cuts(Vec3 a, Vec3 b) {
    return (int) Math.min(MOST_CUTS, Math.ceil(a.minus(b).length() / EDGE));
  }

  private static Vec3 between(Vec3 a, Vec3 b, double share) {
    return a.plus(b.minus(a).times(share));
  }

  static List<Face> tower(Turbine turbine, Vec3 base) {
    List<TowerStation> rows =
        TurbineModel.stations(Inputs.required(turbine, Literals.TURBINE__TOWER, Tower.class));
    double foot = Inputs.number(rows.get(0), Literals.TOWER_STATION__HEIGHT);
    double top = Inputs.number(rows.get(rows.size() - 1), Literals.TOWER_STATION__HEIGHT);
    List<Station> stations =
        rows.stream()
            .map(
                row ->
                    Station.circular(
                        (Inputs.number(row, Literals.TOWER_STATION__HEIGHT) - foot) / (top - foot),
                        Inputs.number(row, Literals.TOWER_STATION__DIAMETER),
                        0))
            .toList();
    return of(
        new MemberShape(
            base.plus(Vec3.Z.times(foot)),
            base.plus(Vec3.Z.times(top)),
            Section.CIRCULAR,
            stations,
            0),
        Ink.TURBINE);
  }

  /** Unyawed it faces a wind along x. The nacelle and the blades' thickness are only indicated. */
  static List<Face> head(Turbine turbine, Vec3 base, Turned turned) {
    Rotor rotor = Inputs.required(turbine, Literals.TURBINE__ROTOR, Rotor.class);
    double overhang = Inputs.number(rotor, Literals.ROTOR__OVERHANG);
    double root = Inputs.number(rotor, Literals.ROTOR__HUB_RADIUS);
    double tilt = Inputs.number(rotor, Literals.ROTOR__TILT, 0);
    Rotation shaft = Rotation.of(0, 0, turned.yaw).after(Rotation.of(0, tilt, 0));
    Vec3 hub =
        base.plus(
            new Vec3(
                -overhang * shaft.xAxis().x(),
                -overhang * shaft.xAxis().y(),
                Inputs.number(turbine, Literals.TURBINE__HUB_HEIGHT)));
    double size = Math.max(1, 2 * root);
    List<Face> faces =
        new ArrayList<>(
            of(
                MemberShape.cylinder(
                    hub.minus(shaft.xAxis().times(size / 2)),
                    hub.plus(shaft.xAxis().times(2 * overhang)),
                    1.3 * size),
                Ink.TURBINE));
    int blades = Inputs.required(rotor, Literals.ROTOR__BLADE_COUNT, Integer.class);
    double cone = Inputs.number(rotor, Literals.ROTOR__CONE, 0);
    List<BladeStation> rows = rotor.getStations();
    for (int blade = 0; blade < blades; blade++) {
      var pose =
          new Pose(
              hub,
              shaft
                  .after(Rotation.of(turned.azimuth + 2 * Math.PI * blade / blades, 0, 0))
                  .after(Rotation.of(0, -cone, 0))
                  .after(Rotation.of(0, 0, -turned.pitch)));
      for (int i = 1; i < rows.size(); i++) {
        band(
            section(rows.get(i - 1), root, pose),
            section(rows.get(i), root, pose),
            Ink.TURBINE,
            faces);
      }
    }
    return faces;
  }

  private static List<Vec3> section(BladeStation row, double root, Pose pose) {
    double chord = Inputs.number(row, Literals.BLADE_STATION__CHORD);
    var centre =
        new Vec3(
            -Inputs.number(row, Literals.BLADE_STATION__PREBEND, 0),
            0,
            root + Inputs.number(row, Literals.BLADE_STATION__SPAN));
    return Stream.of(
            new Vec3(0.15, 0, 0), new Vec3(0, 0.7, 0), new Vec3(-0.15, 0, 0), new Vec3(0, -0.3, 0))
        .map(corner -> pose.toGlobal(centre.plus(corner.times(chord))))
        .toList();
  }
}
