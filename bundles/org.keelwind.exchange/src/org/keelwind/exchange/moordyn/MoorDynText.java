package org.keelwind.exchange.moordyn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.Anchor;
import org.keelwind.model.Connector;
import org.keelwind.model.Elements;
import org.keelwind.model.Fairlead;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineType;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Segment;
import org.keelwind.physics.rigid.Vec3;

/** The text of one MoorDyn v2 file. Each segment is a line, and each joint a free point. */
final class MoorDynText {
  private static final int USUAL_ELEMENTS = 20;
  private static final double USUAL_DAMPING_RATIO = 0.8;
  private static final double USUAL_DRAG = 1.2;
  private static final double USUAL_ADDED_MASS = 1;

  /** The share of the time that a wave takes through the shortest element. */
  private static final double COURANT = 0.25;

  private final SiteModel site;
  private final ExchangeLog log;
  private final double depth;
  private final Map<LineType, String> typeNames = new HashMap<>();
  private final Set<String> takenNames = new HashSet<>(Set.of("end"));
  private final Map<MooringPoint, Integer> pointNumbers = new HashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<String> types = new ArrayList<>();
  private final List<String> points = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private double step = 0.001;

  MoorDynText(SiteModel site, ExchangeLog log) {
    this.site = site;
    this.log = log;
    depth = Inputs.number(site.site(), Literals.SITE__WATER_DEPTH);
  }

  String of(Mooring mooring) {
    mooring.getLines().forEach(this::addLine);
    List<String> text = new ArrayList<>(List.of(rule("MoorDyn Input File"), "Written by Keelwind"));
    text.addAll(remarks);
    addTable(
        text,
        "LINE TYPES",
        "TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx",
        "(name) (m) (kg/m) (N) (N-s/-) (N-m^2) (-) (-) (-) (-)",
        types);
    addTable(
        text,
        "POINTS",
        "ID Attachment X Y Z Mass Volume CdA Ca",
        "(-) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)",
        points);
    addTable(
        text,
        "LINES",
        "ID LineType AttachA AttachB UnstrLen NumSegs LineOutputs",
        "(-) (name) (-) (-) (m) (-) (-)",
        lines);
    text.addAll(
        List.of(
            rule("OPTIONS"),
            row(step, "dtM"),
            row(depth, "WtrDpth"),
            row(site.waterDensity(), "rho"),
            row(site.gravity(), "g"),
            rule("OUTPUTS")));
    IntStream.rangeClosed(1, lines.size()).forEach(line -> text.add("FairTen" + line));
    text.addAll(List.of("END", rule("need this line"), ""));
    return String.join("\n", text);
  }

  private static void addTable(
      List<String> text, String title, String headings, String units, List<String> rows) {
    text.addAll(
        List.of(
            rule(title), row((Object[]) headings.split(" ")), row((Object[]) units.split(" "))));
    text.addAll(rows);
  }

  private void addLine(Line line) {
    MooringPoint from = Inputs.required(line, Literals.LINE__FROM, MooringPoint.class);
    MooringPoint to = Inputs.required(line, Literals.LINE__TO, MooringPoint.class);
    List<Segment> segments = line.getSegments();
    if (segments.isEmpty()) {
      throw new NotAssessedException(line, "has no segment");
    }
    double total = segments.stream().mapToDouble(MoorDynText::length).sum();
    double reached = 0;
    int start = number(from);
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      reached += length(segment);
      int end =
          i == segments.size() - 1
              ? number(to)
              : addPoint(
                  "Free",
                  position(from).plus(position(to).minus(position(from)).times(reached / total)),
                  Inputs.number(segment, Literals.SEGMENT__JOINT_MASS, 0),
                  Inputs.number(segment, Literals.SEGMENT__JOINT_VOLUME, 0),
                  0,
                  0);
      addSegment(segment, start, end);
      start = end;
    }
  }

  private void addSegment(Segment segment, int start, int end) {
    LineSection section = LineSection.of(segment);
    int elements = (int) usual(segment, Literals.SEGMENT__ELEMENTS, USUAL_ELEMENTS);
    lines.add(
        row(
            lines.size() + 1,
            typeNames.computeIfAbsent(section.type(), this::addType),
            start,
            end,
            length(segment),
            elements,
            "-"));
    double crossing =
        length(segment) / elements * Math.sqrt(section.massPerLength() / section.axialStiffness());
    if (crossing > 0) {
      step = Math.min(step, Math.pow(10, Math.floor(Math.log10(COURANT * crossing))));
    }
  }

  /** An id is kept only if no reader can take it for anything but a name. */
  private String addType(LineType type) {
    String name = Objects.requireNonNullElse(type.getId(), "");
    for (int number = types.size() + 1;
        !name.matches("[A-Za-z](?!.*--)[\\w.-]{0,19}")
            || !takenNames.add(name.toLowerCase(Locale.ROOT));
        number++) {
      name = "type" + number;
    }
    LineSection section = new LineSection(type);
    double damping =
        Inputs.optionalNumber(type, Literals.LINE_TYPE__AXIAL_DAMPING)
            .orElseGet(() -> -usual(type, Literals.LINE_TYPE__DAMPING_RATIO, USUAL_DAMPING_RATIO));
    types.add(
        row(
            name,
            section.volumeDiameter(),
            section.massPerLength(),
            section.axialStiffness(),
            damping,
            Inputs.number(type, Literals.LINE_TYPE__BENDING_STIFFNESS, 0),
            usual(type, Literals.LINE_TYPE__DRAG_COEFFICIENT, USUAL_DRAG),
            usual(type, Literals.LINE_TYPE__ADDED_MASS_COEFFICIENT, USUAL_ADDED_MASS),
            usual(type, Literals.LINE_TYPE__AXIAL_DRAG_COEFFICIENT, 0),
            usual(type, Literals.LINE_TYPE__AXIAL_ADDED_MASS_COEFFICIENT, 0)));
    remarks.addAll(Remarks.of(name, type));
    if (section.seabedFriction() > 0) {
      log.dropped(
          "static seabed friction, which MoorDyn has not: it stands as a remark that only Keelwind reads");
    }
    if (type.getDynamicStiffness() != null) {
      log.dropped(
          "the dynamic stiffness of "
              + Elements.label(type)
              + ", for which MoorDyn also needs a viscoelastic damping");
    }
    return name;
  }

  private int number(MooringPoint point) {
    return pointNumbers.computeIfAbsent(
        point,
        key ->
            point instanceof Connector
                ? addPoint(
                    "Free",
                    position(point),
                    Inputs.number(point, Literals.CONNECTOR__MASS, 0),
                    Inputs.number(point, Literals.CONNECTOR__VOLUME, 0),
                    Inputs.number(point, Literals.CONNECTOR__DRAG_AREA, 0),
                    Inputs.number(point, Literals.CONNECTOR__ADDED_MASS_COEFFICIENT, 0))
                : addPoint(
                    point instanceof Anchor ? "Fixed" : "Coupled", position(point), 0, 0, 0, 0));
  }

  private int addPoint(
      String attachment, Vec3 at, double mass, double volume, double dragArea, double addedMass) {
    points.add(
        row(
            points.size() + 1,
            attachment,
            at.x(),
            at.y(),
            at.z(),
            mass,
            volume,
            dragArea,
            addedMass));
    return points.size();
  }

  private Vec3 position(MooringPoint point) {
    double z =
        point instanceof Fairlead
            ? Inputs.number(point, Literals.MOORING_POINT__Z)
            : Inputs.number(point, Literals.MOORING_POINT__Z, -depth);
    return new Vec3(
        Inputs.number(point, Literals.MOORING_POINT__X),
        Inputs.number(point, Literals.MOORING_POINT__Y),
        z);
  }

  private double usual(EObject owner, EAttribute attribute, double ifUnset) {
    if (!owner.eIsSet(attribute)) {
      log.assumed(
          Elements.words(attribute) + " " + Figures.show(ifUnset, "") + " where it is unset");
    }
    return Inputs.number(owner, attribute, ifUnset);
  }

  private static double length(Segment segment) {
    return Inputs.number(segment, Literals.SEGMENT__LENGTH);
  }

  private static String rule(String title) {
    return "-".repeat(22) + " " + title + " " + "-".repeat(55 - title.length());
  }

  private static String row(Object... cells) {
    return Arrays.stream(cells)
        .map(cell -> "%-11s".formatted(cell))
        .collect(Collectors.joining(" "))
        .stripTrailing();
  }
}
