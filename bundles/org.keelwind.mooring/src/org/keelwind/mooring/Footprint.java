package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.Member;
import org.keelwind.model.Rotor;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.rigid.Vec3;

/**
 * The ground that a design covers over some positions, in its own axes.
 *
 * @param whole of hull and rotor
 * @param hull of the hull alone, which is what can foul a line
 * @param lines of each line that is not lost
 */
record Footprint(Ground whole, Ground hull, List<Ground> lines) implements Lasting {
  /** Of the largest offset: covers the arcs between headings 10° apart. */
  private static final double BETWEEN_HEADINGS = 0.01;

  static Footprint of(String name, UnitModel unit, List<MeanPosition> positions) {
    double offset = 0;
    double tilt = 0;
    for (MeanPosition position : positions) {
      offset = Math.max(offset, position.offset());
      tilt = Math.max(tilt, position.pose().rotation().tilt());
    }
    double margin = BETWEEN_HEADINGS * offset;
    double hull = hullRadius(unit, tilt);
    Ground origin =
        Ground.of(
            name,
            Stream.concat(Stream.of(Vec3.ZERO), positions.stream().map(at -> at.pose().position())),
            hull + margin);
    return new Footprint(
        new Ground(name, origin.places(), Math.max(hull, rotorReach(unit, tilt)) + margin),
        origin,
        lines(unit.mooring(0), positions));
  }

  private static List<Ground> lines(MooringModel model, List<MeanPosition> positions) {
    List<Ground> grounds = new ArrayList<>();
    for (Line line : model.mooring().getLines()) {
      if (positions.stream().allMatch(at -> at.keeps(line))) {
        String from = model.nameOf(Leg.from(line));
        String to = model.nameOf(Leg.to(line));
        Set<Vec3> ends = new LinkedHashSet<>();
        for (MeanPosition at : positions) {
          ends.add(at.lines().position(from));
          ends.add(at.lines().position(to));
        }
        grounds.add(Ground.of("'" + Elements.label(line) + "'", ends.stream(), 0));
      }
    }
    return grounds;
  }

  /** Both intact situations' positions. */
  private static List<MeanPosition> intactPositions(UnitModel unit, AnalysisContext context) {
    List<MeanPosition> positions = new ArrayList<>();
    for (Situation situation : Situation.values()) {
      Screening screening = Screening.of(situation, unit, context);
      if (screening.lost().isPresent()) {
        throw new NotAssessedException(
            unit.unit(), "finds no rest with all its lines, so it has no watch circle");
      }
      positions.addAll(screening.positions());
    }
    return positions;
  }

  static Footprint intact(UnitModel unit, AnalysisContext context) {
    return context.shared(
        Footprint.class, unit, () -> of("", unit, intactPositions(unit, context)));
  }

  private static double hullRadius(UnitModel unit, double tilt) {
    double radius =
        unit.mooring(0).fairleads().stream()
            .mapToDouble(node -> node.position().horizontalLength())
            .max()
            .orElse(0);
    for (Member member : Members.ofHull(unit.hull().floater())) {
      MemberShape shape = Members.shape(member);
      double half =
          shape.stations().stream()
              .mapToDouble(
                  at ->
                      (shape.section() == Section.CIRCULAR
                              ? at.width()
                              : Math.hypot(at.width(), at.height()))
                          / 2)
              .max()
              .orElse(0);
      for (Vec3 end : List.of(shape.a(), shape.b())) {
        radius =
            Math.max(radius, end.horizontalLength() + half + Math.abs(end.z()) * Math.sin(tilt));
      }
    }
    return radius;
  }

  private static double rotorReach(UnitModel unit, double tilt) {
    TurbineModel turbine = unit.turbine();
    Rotor rotor = Inputs.required(turbine.turbine(), Literals.TURBINE__ROTOR, Rotor.class);
    double radius =
        Inputs.number(rotor, Literals.ROTOR__HUB_RADIUS)
            + rotor.getStations().stream()
                .mapToDouble(station -> Inputs.number(station, Literals.BLADE_STATION__SPAN))
                .max()
                .orElse(0);
    return Loading.towerBase(unit.hull().floater()).horizontalLength()
        + Math.hypot(radius, turbine.hub().horizontalLength())
        + turbine.hubHeight() * Math.sin(tilt);
  }
}
