package org.keelwind.exchange.windio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Figures;
import org.keelwind.core.design.Members;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.Hulls;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Ballast;
import org.keelwind.model.Bulkhead;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MassBasis;
import org.keelwind.model.Member;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** Members with their walls, bulkheads and ballast, and the masses at joints. */
record WindIoPlatform(WindIo file, Draft draft, Joints joints) {
  private static final double NOTABLE_OVERLAP = 0.01;

  void read(Yaml platform) throws InputException {
    platform.knowing(
        "joints members rigid_bodies transition_piece_mass transition_piece_cost", file.log());
    Floater floater = draft.addFloater(MassBasis.MEMBERS);
    for (Yaml member : platform.get("members").items(1)) {
      addMember(
          floater,
          member.knowing(
              "name joint1 joint2 outer_shape structure internal_structure axial_joints Ca Cd Cay Cdy Cp",
              file.log()));
    }
    file.log()
        .assumed(
            "members reach from joint to joint, so their walls and ballast count also where they lie inside other members");
    noteOverlap(floater);
    Optional<Vec3> transition = joints.transition();
    Yaml piece = platform.at("transition_piece_mass");
    if (transition.isPresent()) {
      platform.place().set(floater, Literals.FLOATER__TOWER_X, transition.get().x());
      platform.place().set(floater, Literals.FLOATER__TOWER_Y, transition.get().y());
    }
    if (piece.number(0) != 0) {
      Vec3 at =
          transition.orElseThrow(
              () ->
                  piece
                      .place()
                      .fault("no joint is marked as the transition, which this mass needs"));
      Hulls.addMass(floater, "transition-piece", piece.number(), at, piece.place());
    }
    for (Yaml body : platform.at("rigid_bodies").items()) {
      body.knowing("joint1 mass cost cm_offset moments_of_inertia", file.log());
      Vec3 centre =
          joints
              .at(body.get("joint1"))
              .plus(body.has("cm_offset") ? body.get("cm_offset").vector() : Vec3.ZERO);
      Hulls.setInertia(
          Hulls.addMass(floater, "rigid-body", body.get("mass").number(), centre, body.place()),
          body.at("moments_of_inertia"),
          file.log());
    }
  }

  /** Some designs are sized on the plain sum of their members' volumes. */
  private void noteOverlap(Floater floater) {
    List<Solid> members =
        floater.getMembers().stream().map(member -> Solid.of(Members.shape(member))).toList();
    double sum = members.stream().mapToDouble(member -> member.immersion(Pose.REST).volume()).sum();
    double union = Solid.union(members).immersion(Pose.REST).volume();
    if (union < (1 - NOTABLE_OVERLAP) * sum) {
      file.log()
          .assumed(
              "overlapping members displace water once: %s, which is %d %% less than the sum of their volumes"
                  .formatted(Figures.show(union, "m³"), Math.round(100 * (1 - union / sum))));
    }
  }

  private void addMember(Floater floater, Yaml entry) throws InputException {
    Vec3 start = joints.at(entry.get("joint1"));
    Vec3 end = joints.at(entry.get("joint2"));
    Member member = Hulls.addMember(floater, entry.get("name").text(), start, end, entry.place());
    Yaml structure =
        entry
            .get("structure", "internal_structure")
            .knowing(
                "outfitting_factor layers ring_stiffeners longitudinal_stiffeners bulkhead ballast ballasts flooded",
                file.log());
    Wall wall = Wall.of(file, structure);
    Yaml shape = entry.get("outer_shape");
    List<Curve> sides = sides(shape, member);
    for (double at : WindIo.grid(Stream.concat(sides.stream(), wall.layers().stream()).toList())) {
      double[] before = sides.stream().mapToDouble(side -> side.at(at)).toArray();
      double[] after = sides.stream().mapToDouble(side -> side.after(at)).toArray();
      Hulls.addStation(member, at, before, wall.at(at), shape.place());
      if (!Arrays.equals(before, after) || wall.at(at) != wall.after(at)) {
        Hulls.addStation(member, at, after, wall.after(at), shape.place());
      }
    }
    double girth =
        sides.size() == 1
            ? Math.PI * Wall.mean(sides.get(0))
            : 2 * (Wall.mean(sides.get(0)) + Wall.mean(sides.get(1)));
    double stiffeners = stiffeners(structure, end.minus(start).length(), girth);
    double density = wall.density() + (stiffeners > 0 ? stiffeners / wall.meanThickness() : 0);
    structure.place().set(member, Literals.MEMBER__DENSITY, density);
    coefficient(entry.at("Cd"), member, Literals.MEMBER__DRAG_COEFFICIENT);
    coefficient(entry.at("Ca"), member, Literals.MEMBER__ADDED_MASS_COEFFICIENT);
    coefficient(entry.at("Cdy"), member, Literals.MEMBER__HEIGHT_DRAG_COEFFICIENT);
    coefficient(entry.at("Cay"), member, Literals.MEMBER__HEIGHT_ADDED_MASS_COEFFICIENT);
    addBulkheads(member, structure, density);
    addBallast(member, structure);
  }

  private List<Curve> sides(Yaml shape, Member member) throws InputException {
    shape.knowing(
        "shape outer_diameter side_length_a side_length_b side_lengths1 side_lengths2 angles rotation",
        file.log());
    Word kind = shape.get("shape").word();
    if (kind.is("circular")) {
      return List.of(WindIo.curve(shape.get("outer_diameter")));
    }
    if (kind.is("rectangular")) {
      shape.at("rotation").into(member, Literals.MEMBER__TWIST, file.angle());
      file.log()
          .assumed(
              "side a of a rectangular member is horizontal, and along x on a vertical member");
      return List.of(
          WindIo.curve(shape.get("side_length_a")), WindIo.curve(shape.get("side_length_b")));
    }
    throw kind.is("polygonal")
        ? kind.place().unsupported("polygonal members")
        : kind.expected("circular or rectangular");
  }

  /** The mass of the stiffeners, in kg for each m² of wall. */
  private double stiffeners(Yaml structure, double length, double girth) throws InputException {
    double mass = 0;
    for (String key : List.of("ring_stiffeners", "longitudinal_stiffeners")) {
      Yaml given = structure.at(key);
      double spacing =
          given.at("spacing").number(0)
              * (key.startsWith("ring") ? length : girth * file.angle() / (2 * Math.PI));
      if (spacing > 0) {
        double area =
            given.get("web_height").number() * given.get("web_thickness").number()
                + given.get("flange_width").number() * given.get("flange_thickness").number();
        mass += file.density(given) * area / spacing;
        file.log().assumed("the mass of stiffeners is spread over the wall, as a higher density");
      }
    }
    return mass * structure.at("outfitting_factor").number(1);
  }

  /** A negative coefficient asks for one to be worked out. */
  private static void coefficient(Yaml given, Member member, EAttribute attribute)
      throws InputException {
    double[] values = given.numbers();
    if (values.length > 0 && Arrays.stream(values).allMatch(value -> value >= 0)) {
      given.place().set(member, attribute, Arrays.stream(values).average().orElseThrow());
    }
  }

  /** A bulkhead has the member's density, so its thickness is scaled to keep its mass. */
  private void addBulkheads(Member member, Yaml structure, double density) throws InputException {
    Yaml given = structure.at("bulkhead");
    if (!given.exists()) {
      return;
    }
    Yaml plates = given.get("thickness");
    double[] positions = plates.get("grid").numbers();
    double[] thicknesses = plates.get("values").numbers(positions.length);
    double scale = file.density(given) * structure.at("outfitting_factor").number(1) / density;
    for (int i = 0; i < positions.length; i++) {
      Bulkhead bulkhead = Draft.MAKE.createBulkhead();
      plates.place().set(bulkhead, Literals.BULKHEAD__POSITION, positions[i]);
      plates.place().set(bulkhead, Literals.BULKHEAD__THICKNESS, thicknesses[i] * scale);
      member.getBulkheads().add(bulkhead);
    }
  }

  private void addBallast(Member member, Yaml structure) throws InputException {
    if (structure.at("flooded").flag()) {
      Hulls.addBallast(member, 0, 1, draft.waterDensity(), structure.place()).setFill(1.0);
      return;
    }
    for (Yaml entry : structure.first("ballast", "ballasts").items()) {
      entry.knowing("variable_flag material grid volume", file.log());
      double[] ends = entry.get("grid").numbers(2);
      if (entry.get("variable_flag").flag()) {
        Hulls.addBallast(member, ends[0], ends[1], draft.waterDensity(), entry.place())
            .setAdjustable(true);
        file.log().assumed("variable ballast is sea water, as much as floats the unit as drawn");
      } else {
        Ballast ballast =
            Hulls.addBallast(member, ends[0], ends[1], file.density(entry), entry.place());
        entry.get("volume").into(ballast, Literals.BALLAST__MASS, file.density(entry));
      }
    }
  }
}
