package org.keelwind.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.CableLine;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.Places;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.Anchor;
import org.keelwind.model.Cable;
import org.keelwind.model.Elements;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Line;
import org.keelwind.model.Member;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Opening;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;
import org.keelwind.model.Zone;
import org.keelwind.model.ZoneKind;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.locationtech.jts.geom.Coordinate;

/** The report's drawings. What cannot be drawn is named, and the rest is drawn without it. */
public final class Drawings {
  private static final int PIECES = 48;

  private Drawings() {}

  /** Zones, units, and their lines and cables as straight runs. */
  public static Figure farm(Layout layout) {
    var sheet = new Sheet("Farm plan", "east", "north");
    for (Zone zone : layout.getZones()) {
      sheet.attempt(() -> zone(sheet, zone));
    }
    for (Unit unit : layout.getUnits()) {
      sheet.attempt(() -> unit(sheet, unit));
    }
    return sheet.finish(520);
  }

  private static void zone(Sheet sheet, Zone zone) {
    List<Coordinate> corners =
        zone.getCorners().stream()
            .map(
                one ->
                    new Coordinate(
                        Inputs.number(one, Literals.CORNER__X),
                        Inputs.number(one, Literals.CORNER__Y)))
            .toList();
    sheet.area(zone.getKind() == ZoneKind.EXCLUSION ? "exclusion" : "boundary", corners);
    corners.stream()
        .max(Comparator.comparingDouble(one -> one.y))
        .ifPresent(top -> sheet.mark("", top, Elements.label(zone)));
  }

  private static void unit(Sheet sheet, Unit unit) {
    Pose place = SiteModel.placeOf(unit);
    Function<Vec3, Coordinate> seen = point -> Outlines.inPlan(place.toGlobal(point));
    Mooring mooring = unit.getMooring();
    if (mooring != null) {
      sheet.attempt(() -> straight(sheet, "line", mooring, seen));
    }
    Cable cable = unit.getCable();
    if (cable != null) {
      sheet.attempt(() -> straight(sheet, "cable", CableLine.of(cable), seen));
    }
    sheet.mark("unit", seen.apply(Vec3.ZERO), Elements.label(unit));
  }

  private static void straight(
      Sheet sheet, String look, Mooring mooring, Function<Vec3, Coordinate> seen) {
    for (Line line : mooring.getLines()) {
      List<MooringPoint> ends = List.of(Leg.from(line), Leg.to(line));
      sheet.line(look, ends.stream().map(Places::inPlan).map(seen).toList());
      ends.stream()
          .filter(end -> end instanceof Anchor && look.equals("line"))
          .forEach(end -> sheet.mark("anchor", seen.apply(Places.inPlan(end)), ""));
    }
  }

  /** From above, the highest members last. */
  public static Figure plan(Floater floater) {
    var sheet = new Sheet("Floater '" + Elements.label(floater) + "', plan", "x", "y");
    members(sheet, floater, Outlines::inPlan, shape -> Math.max(shape.a().z(), shape.b().z()));
    for (Member member : Members.ofHull(floater)) {
      sheet.attempt(
          () ->
              sheet.mark(
                  "", Outlines.inPlan(Members.shape(member).pointAt(0.5)), Elements.label(member)));
    }
    return sheet.finish(380);
  }

  /** Looking along y, at the design draught. */
  public static Figure elevation(Floater floater) {
    var sheet = new Sheet("Floater '" + Elements.label(floater) + "', elevation", "x", "z");
    Function<Vec3, Coordinate> seen = point -> new Coordinate(point.x(), point.z());
    sheet.below("water", 0);
    members(sheet, floater, seen, shape -> -shape.pointAt(0.5).y());
    for (Opening opening : floater.getOpenings()) {
      sheet.attempt(() -> sheet.mark("opening", seen.apply(Places.edge(opening)), ""));
    }
    return sheet.finish(380);
  }

  private static void members(
      Sheet sheet,
      Floater floater,
      Function<Vec3, Coordinate> seen,
      Function<MemberShape, Double> nearness) {
    List<MemberShape> shapes = new ArrayList<>();
    Members.ofHull(floater)
        .forEach(member -> sheet.attempt(() -> shapes.add(Members.shape(member))));
    shapes.sort(Comparator.comparing(nearness));
    shapes.forEach(
        shape -> Outlines.of(shape, seen).forEach(outline -> sheet.area("hull", outline)));
  }

  /** Every line and the cable as solved with the floater as drawn, each turned into one plane. */
  public static Figure profile(Unit unit, Site site) {
    var sheet =
        new Sheet(
            "Mooring profile of '" + Elements.label(unit) + "'",
            "distance from the unit's axis",
            "z");
    sheet.below("water", 0);
    Mooring mooring = unit.getMooring();
    if (mooring != null) {
      sheet.attempt(() -> solved(sheet, "line", mooring, unit, new SiteModel(site)));
    }
    Cable cable = unit.getCable();
    if (cable != null) {
      sheet.attempt(() -> solved(sheet, "cable", CableLine.of(cable), unit, new SiteModel(site)));
    }
    sheet.attempt(
        () -> {
          Seabed seabed = new SiteModel(site).seabedAt(unit);
          if (seabed.slopeX() == 0 && seabed.slopeY() == 0) {
            sheet.below("seabed", -seabed.depth());
          }
        });
    return sheet.finish(380);
  }

  private static void solved(Sheet sheet, String look, Mooring mooring, Unit unit, SiteModel site) {
    Seabed seabed = site.seabedAt(unit);
    var model = new MooringModel(mooring, site, seabed, 0);
    MooringSolution solution = model.network().solve(Pose.REST);
    Function<Vec3, Coordinate> seen =
        point -> new Coordinate(Math.hypot(point.x(), point.y()), point.z());
    for (Line line : mooring.getLines()) {
      for (EObject segment : line.getSegments()) {
        List<Vec3> shape = solution.segment(model.nameOf(segment)).shape(PIECES);
        sheet.line(
            "ground",
            shape.stream()
                .map(point -> seen.apply(seabed.pointAbove(point.x(), point.y(), 0)))
                .toList());
        sheet.line(look, shape.stream().map(seen).toList());
        sheet.mark("joint", seen.apply(shape.get(0)), "");
        sheet.mark("joint", seen.apply(shape.get(PIECES)), "");
      }
    }
    Map<String, List<Anchor>> alike = new LinkedHashMap<>();
    Function<Anchor, Coordinate> place =
        anchor -> seen.apply(solution.position(model.nameOf(anchor)));
    for (Anchor anchor : look.equals("line") ? model.anchors() : List.<Anchor>of()) {
      alike
          .computeIfAbsent(
              Math.round(place.apply(anchor).x) + " " + Math.round(place.apply(anchor).y),
              key -> new ArrayList<>())
          .add(anchor);
    }
    for (List<Anchor> anchors : alike.values()) {
      sheet.mark(
          "anchor",
          place.apply(anchors.get(0)),
          Elements.label(anchors.get(0))
              + (anchors.size() > 1 ? " and " + (anchors.size() - 1) + " more" : ""));
    }
  }
}
