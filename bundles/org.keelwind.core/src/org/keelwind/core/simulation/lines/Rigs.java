package org.keelwind.core.simulation.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.LineGrowth;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.model.Connector;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;
import org.keelwind.model.LineType;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Segment;
import org.keelwind.physics.lumped.Lump;
import org.keelwind.physics.lumped.Rig;
import org.keelwind.physics.lumped.Rope;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.waves.Flow;

/** Reads from the model what its lines need in order to move. */
record Rigs(UnitModel unit, Scenario scenario, MooringModel model) {
  /** The elements of a line whose segments state none, shared by length. */
  private static final int ELEMENTS = 30;

  private static final int FEWEST_ELEMENTS = 2;
  private static final int TENDON_ELEMENTS = 10;

  /** Of a clump or buoy that states none: those of a sphere. */
  private static final double LUMP_ADDED_MASS = 0.5;

  private static final double LUMP_DRAG = 0.5;

  /** Marine growth on a segment: its volume in m³/m, mass in kg/m and thickness in m. */
  private record Coat(double area, double mass, double thickness) {}

  boolean areDynamic() {
    return scenario.fidelity().dynamicLines()
        && sections().stream().map(Coefficients::new).allMatch(Coefficients::areKnown);
  }

  private List<LineSection> sections() {
    return model.mooring().getLines().stream()
        .flatMap(line -> line.getSegments().stream())
        .map(LineSection::of)
        .distinct()
        .toList();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    boolean dynamic = areDynamic();
    for (LineSection section : sections()) {
      String type = "'" + Elements.label(section.type()) + "'";
      var coefficients = new Coefficients(section);
      boolean stiffens = section.type().getDynamicStiffness() != null;
      if (dynamic) {
        coefficients.note().ifPresent(notes::add);
      } else if (scenario.fidelity().dynamicLines() && !coefficients.areKnown()) {
        notes.add(
            "The lines are quasi-static, since line type %s has neither a drag coefficient nor a material."
                .formatted(type));
      }
      if (dynamic ? !stiffens && section.isFibre() : stiffens) {
        notes.add(
            "Line type %s acts with its static stiffness, which understates a fibre rope's tension in waves."
                .formatted(type));
      }
    }
    return notes;
  }

  Rig rig(Flow flow) {
    Map<String, Rope> ropes = new HashMap<>();
    Map<String, Lump> lumps = new HashMap<>();
    Map<String, String> joints = new HashMap<>();
    model.network().segments().forEach(one -> joints.put(one.name(), one.nodeB()));
    Function<Segment, Coat> coats = coats();
    for (Line line : model.mooring().getLines()) {
      List<Segment> parts = line.getSegments();
      for (Segment part : parts) {
        ropes.put(model.nameOf(part), rope(part, elements(line, part), coats.apply(part)));
      }
      for (Segment part : parts.subList(0, parts.size() - 1)) {
        lumps.put(Objects.requireNonNull(joints.get(model.nameOf(part))), joint(part));
      }
      for (MooringPoint end : List.of(Leg.from(line), Leg.to(line))) {
        if (end instanceof Connector connector) {
          lumps.put(model.nameOf(end), connector(connector));
        }
      }
    }
    return new Rig(ropes, lumps, flow);
  }

  private Function<Segment, Coat> coats() {
    if (model.growth().isEmpty()) {
      return part -> new Coat(0, 0, 0);
    }
    LineGrowth growth = model.growth().orElseThrow();
    MooringSolution clean = unit.mooring(scenario.sea().level()).network().solve(Pose.REST);
    double density = unit.site().waterDensity() + growth.excessWeight() / unit.site().gravity();
    return part -> {
      double share = growth.share(clean.segment(model.nameOf(part)));
      double area = share * growth.areaOn(LineSection.of(part));
      return new Coat(area, density * area, share * growth.thickness());
    };
  }

  private static int elements(Line line, Segment part) {
    Integer stated = part.getElements();
    if (stated != null) {
      return stated;
    }
    double share = length(part) / line.getSegments().stream().mapToDouble(Rigs::length).sum();
    int all = line.getRole() == LineRole.TENDON ? TENDON_ELEMENTS : ELEMENTS;
    return Math.max(FEWEST_ELEMENTS, (int) Math.round(share * all));
  }

  private static double length(Segment part) {
    return Inputs.number(part, Literals.SEGMENT__LENGTH);
  }

  private Rope rope(Segment part, int elements, Coat coat) {
    LineSection section = LineSection.of(part);
    LineType type = section.type();
    var coefficients = new Coefficients(section);
    double density = unit.site().waterDensity();
    double diameter = section.volumeDiameter();
    double displaced = density * (Math.PI / 4 * diameter * diameter + coat.area());
    double bare = coefficients.bareDiameter();
    double drag = density / 2 * diameter * (bare > 0 ? 1 + 2 * coat.thickness() / bare : 1);
    double mass = section.massPerLength() + coat.mass();
    double stiffness =
        Inputs.number(type, Literals.LINE_TYPE__DYNAMIC_STIFFNESS, section.axialStiffness());
    if (!(mass > 0) || stiffness < section.axialStiffness()) {
      throw new NotAssessedException(
          type, mass > 0 ? "has a dynamic stiffness under its static one" : "has no mass");
    }
    double critical = length(part) / elements * Math.sqrt(stiffness * mass);
    double ratio = Inputs.number(type, Literals.LINE_TYPE__DAMPING_RATIO, 1);
    return new Rope(
        elements,
        mass,
        stiffness,
        Inputs.number(type, Literals.LINE_TYPE__AXIAL_DAMPING, ratio * critical),
        new Rope.Water(coefficients.addedMass() * displaced, coefficients.drag() * drag),
        new Rope.Water(
            coefficients.axialAddedMass() * displaced, coefficients.axialDrag() * Math.PI * drag));
  }

  private Lump joint(Segment part) {
    double volume = Inputs.number(part, Literals.SEGMENT__JOINT_VOLUME, 0);
    double mass = Inputs.number(part, Literals.SEGMENT__JOINT_MASS, 0);
    return lump(mass, volume, LUMP_ADDED_MASS, sphereDragArea(volume));
  }

  private Lump connector(Connector point) {
    double volume = Inputs.number(point, Literals.CONNECTOR__VOLUME, 0);
    return lump(
        Inputs.number(point, Literals.CONNECTOR__MASS, 0),
        volume,
        Inputs.number(point, Literals.CONNECTOR__ADDED_MASS_COEFFICIENT, LUMP_ADDED_MASS),
        Inputs.number(point, Literals.CONNECTOR__DRAG_AREA, sphereDragArea(volume)));
  }

  private static double sphereDragArea(double volume) {
    double radius = Math.cbrt(0.75 * volume / Math.PI);
    return LUMP_DRAG * Math.PI * radius * radius;
  }

  private Lump lump(double mass, double volume, double addedMass, double dragArea) {
    double density = unit.site().waterDensity();
    return new Lump(
        mass + addedMass * density * volume,
        unit.site().specificWeight() * volume,
        Math.cbrt(volume),
        density / 2 * dragArea);
  }
}
