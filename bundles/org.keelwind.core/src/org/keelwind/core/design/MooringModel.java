package org.keelwind.core.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Anchor;
import org.keelwind.model.Connector;
import org.keelwind.model.Elements;
import org.keelwind.model.Fairlead;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Segment;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.rigid.Vec3;

/** A mooring as a network for the solver. Nodes and segments are named by their labels. */
public final class MooringModel {
  private final Mooring mooring;
  private final SiteModel site;
  private final Seabed seabed;
  private final Vec3 groundShift;
  private final Optional<LineGrowth> growth;
  private final List<Node> nodes = new ArrayList<>();
  private final List<org.keelwind.physics.mooring.Segment> segments = new ArrayList<>();
  private final Map<MooringPoint, Node> points = new HashMap<>();
  private final Map<EObject, String> names = new HashMap<>();
  private final Map<String, LineSection> sections = new HashMap<>();
  private final org.keelwind.physics.mooring.Mooring network;

  /**
   * Builds the network.
   *
   * @param meanSeabed at the mean water level
   * @param level of the water over the mean, in m; z stays 0 at the surface, so the ground sinks
   */
  public MooringModel(Mooring mooring, SiteModel site, Seabed meanSeabed, double level) {
    this(mooring, site, meanSeabed, level, Optional.empty());
  }

  MooringModel(
      Mooring mooring,
      SiteModel site,
      Seabed meanSeabed,
      double level,
      Optional<LineGrowth> growth) {
    this.mooring = mooring;
    this.site = site;
    this.growth = growth;
    this.seabed =
        Models.usable(
            site.site(),
            () -> new Seabed(meanSeabed.depth() + level, meanSeabed.slopeX(), meanSeabed.slopeY()));
    this.groundShift = new Vec3(0, 0, -level);
    if (mooring.getLines().isEmpty()) {
      throw new NotAssessedException(mooring, "has no lines");
    }
    mooring.getLines().forEach(this::addLine);
    var clean =
        Models.usable(
            mooring, () -> new org.keelwind.physics.mooring.Mooring(seabed, nodes, segments));
    network = growth.map(layer -> layer.on(clean, sections)).orElse(clean);
  }

  private void addLine(Line line) {
    Node from = node(Inputs.required(line, Literals.LINE__FROM, MooringPoint.class));
    Node to = node(Inputs.required(line, Literals.LINE__TO, MooringPoint.class));
    List<Segment> parts = line.getSegments();
    if (parts.isEmpty()) {
      throw new NotAssessedException(line, "has no segment");
    }
    double length = parts.stream().mapToDouble(MooringModel::length).sum();
    double reached = 0;
    Node start = from;
    for (int i = 0; i < parts.size(); i++) {
      Segment part = parts.get(i);
      String name = parts.size() == 1 ? Elements.label(line) : Elements.label(part);
      reached += length(part);
      Node end = to;
      if (i < parts.size() - 1) {
        Vec3 guess =
            from.position().plus(to.position().minus(from.position()).times(reached / length));
        end =
            new Node.Free(
                name + " joint",
                guess,
                netWeight(part, Literals.SEGMENT__JOINT_MASS, Literals.SEGMENT__JOINT_VOLUME));
        nodes.add(end);
      }
      addSegment(part, name, start, end);
      start = end;
    }
  }

  private void addSegment(Segment part, String name, Node start, Node end) {
    LineSection section = LineSection.of(part);
    var properties =
        new LineProperties(
            length(part),
            section.wetWeight(site),
            section.axialStiffness(),
            section.seabedFriction());
    segments.add(
        Models.usable(
            part,
            () ->
                new org.keelwind.physics.mooring.Segment(
                    name, start.name(), end.name(), properties)));
    names.put(part, name);
    sections.put(name, section);
  }

  private static double length(Segment segment) {
    return Inputs.number(segment, Literals.SEGMENT__LENGTH);
  }

  private Node node(MooringPoint point) {
    return points.computeIfAbsent(point, this::addNode);
  }

  private Node addNode(MooringPoint point) {
    String name = Elements.label(point);
    double x = Inputs.number(point, Literals.MOORING_POINT__X);
    double y = Inputs.number(point, Literals.MOORING_POINT__Y);
    OptionalDouble z = Inputs.optionalNumber(point, Literals.MOORING_POINT__Z);
    Vec3 below = seabed.pointAbove(x, y, 0);
    Node node;
    if (point instanceof Fairlead) {
      node = new Node.OnBody(name, new Vec3(x, y, Inputs.number(point, Literals.MOORING_POINT__Z)));
    } else if (point instanceof Anchor) {
      node =
          new Node.Fixed(
              name, z.isPresent() ? new Vec3(x, y, z.getAsDouble()).plus(groundShift) : below);
    } else {
      node =
          new Node.Free(
              name,
              new Vec3(x, y, z.orElse(below.z() / 2)),
              netWeight(point, Literals.CONNECTOR__MASS, Literals.CONNECTOR__VOLUME));
    }
    nodes.add(node);
    names.put(point, name);
    return node;
  }

  private double netWeight(EObject owner, EAttribute mass, EAttribute volume) {
    return Inputs.number(owner, mass, 0) * site.gravity()
        - Inputs.number(owner, volume, 0) * site.specificWeight();
  }

  public Mooring mooring() {
    return mooring;
  }

  public org.keelwind.physics.mooring.Mooring network() {
    return network;
  }

  /** Empty for clean lines. */
  public Optional<LineGrowth> growth() {
    return growth;
  }

  /** The network after some lines are lost. */
  public org.keelwind.physics.mooring.Mooring without(Collection<Line> lost) {
    return network.without(
        lost.stream().flatMap(line -> line.getSegments().stream()).map(this::nameOf).toList());
  }

  /** The network after a leg has parted. What hangs from the floater or a fork stays there. */
  public org.keelwind.physics.mooring.Mooring after(LineLoss loss) {
    MooringPoint other = loss.otherPoint();
    boolean loose =
        other instanceof Connector
            && mooring.getLines().stream()
                    .filter(line -> line.getFrom() == other || line.getTo() == other)
                    .count()
                == 1;
    if (other instanceof Anchor || loose) {
      return without(loss.leg().lines());
    }
    Node left = node(loss.point());
    List<Segment> parts = loss.line().getSegments();
    String parted = nameOf(parts.get(loss.line().getFrom() == loss.point() ? 0 : parts.size() - 1));
    var end = new Node.Free(parted + " loose end", left.position(), 0);
    List<Node> all = new ArrayList<>(nodes);
    all.add(end);
    UnaryOperator<String> moved = name -> name.equals(left.name()) ? end.name() : name;
    var kept =
        network.segments().stream()
            .map(
                one ->
                    one.name().equals(parted)
                        ? new org.keelwind.physics.mooring.Segment(
                            parted, moved.apply(one.nodeA()), moved.apply(one.nodeB()), one.line())
                        : one)
            .toList();
    return org.keelwind.physics.mooring.Mooring.ofHeld(seabed, all, kept);
  }

  public boolean hasChain() {
    return sections.values().stream().anyMatch(LineSection::isChain);
  }

  /** The solver's name for a segment, or for a point that a line ends at. */
  public String nameOf(EObject segmentOrPoint) {
    return Objects.requireNonNull(names.get(segmentOrPoint));
  }

  /** The anchors that hold a line, in file order. */
  public List<Anchor> anchors() {
    return mooring.getPoints().stream()
        .filter(points::containsKey)
        .filter(Anchor.class::isInstance)
        .map(Anchor.class::cast)
        .toList();
  }

  /** The fairleads that hold a line. */
  public List<Node.OnBody> fairleads() {
    return nodes.stream()
        .filter(Node.OnBody.class::isInstance)
        .map(Node.OnBody.class::cast)
        .toList();
  }
}
