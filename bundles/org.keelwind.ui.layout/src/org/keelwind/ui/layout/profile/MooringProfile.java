package org.keelwind.ui.layout.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.CableLine;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.Anchor;
import org.keelwind.model.Cable;
import org.keelwind.model.Connector;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Line;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Segment;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Key;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Mark.Pen;
import org.keelwind.ui.layout.scene.Mark.Sign;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Background;
import org.keelwind.ui.layout.sheet.Creation;
import org.keelwind.ui.layout.sheet.Drawing;
import org.keelwind.ui.layout.sheet.Host;
import org.keelwind.ui.layout.sheet.Place;
import org.keelwind.ui.layout.sheet.Setting;
import org.keelwind.ui.layout.sheet.Sharing;
import org.keelwind.ui.layout.sheet.Study;
import org.keelwind.ui.layout.sheet.Words;

/** A section along one line or the cable, solved in still water with the floater held as drawn. */
public final class MooringProfile implements Drawing {
  private static final int PIECES = 48;
  private static final List<String> ANALYSES = List.of("station-keeping", "redundancy");

  /** Left free under the seabed, as a share of the width. */
  private static final double LEGEND_ROOM = 0.14;

  private final Map<Key, List<Spot>> drawn = new HashMap<>();
  private final Host host;
  private final Setting<Unit> unit;
  private final Setting<EObject> along;
  private final Background<LineShapes> mooringShapes;
  private final Background<LineShapes> cableShapes;
  private final Study<List<Check>> draggedChecks;
  private Optional<List<Check>> checks = Optional.empty();

  public MooringProfile(Host host) {
    this.host = host;
    unit = Setting.ofElements("unit", host::units);
    along =
        Setting.ofElements(
            "along",
            () ->
                unit.value().stream()
                    .flatMap(
                        shown ->
                            Stream.<EObject>concat(
                                Stream.ofNullable(shown.getMooring())
                                    .flatMap(mooring -> mooring.getLines().stream()),
                                Stream.ofNullable(shown.getCable())))
                    .toList());
    mooringShapes = new Background<>(host);
    cableShapes = new Background<>(host);
    draggedChecks = new Study<>(host, ANALYSES.toArray(String[]::new));
  }

  @Override
  public String id() {
    return "profile";
  }

  @Override
  public Setting<Unit> subject() {
    return unit;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(along);
  }

  @Override
  public List<String> viewpoint() {
    return List.of(unit.label(), along.label());
  }

  @Override
  public List<Creation> creations() {
    return JointTools.all(this::shareAlong);
  }

  /** How far along its segment a click is, by unstretched length. */
  private double shareAlong(Creation.Click click) {
    List<Spot> shape =
        click.hits().stream().filter(drawn::containsKey).map(drawn::get).findFirst().orElseThrow();
    return IntStream.rangeClosed(0, PIECES)
            .boxed()
            .min(Comparator.comparingDouble(i -> shape.get(i).distance(click.at())))
            .orElseThrow()
        / (double) PIECES;
  }

  @Override
  public void turnTo(EObject element) {
    List<Unit> users = host.users(element);
    unit.chooseIf(one -> one == element || users.contains(one));
    along.chooseIf(
        one -> EcoreUtil.isAncestor(one, element) || one.eCrossReferences().contains(element));
  }

  @Override
  public void draw(Scene scene) {
    Unit shown = unit.value().orElseThrow(() -> new NotAssessedException(Words.get("note.noUnit")));
    EObject chosen =
        along
            .value()
            .orElseThrow(
                () -> new NotAssessedException(Words.get("note.noLines", Elements.label(shown))));
    var site =
        new SiteModel(Inputs.required(shown.eContainer(), Literals.LAYOUT__SITE, Site.class));
    Seabed seabed = site.seabedAt(shown);
    var cut = Cut.along(chosen, seabed);
    drawn.clear();
    Sharing.note(host, scene);
    cut.drawSurroundings(shown, scene);
    checks = checks(shown, scene);
    if (chosen instanceof Cable cable) {
      scene.attempt(
          () ->
              solve(CableLine.of(cable), site, seabed, cableShapes, scene)
                  .ifPresent(
                      shapes ->
                          drawSegments(
                              cable, cable.getSegments(), shapes.lines().get(0), cut, scene)));
      Place foot = Place.of(cable);
      scene.add(
          cut.point(
              Key.of(cable),
              foot,
              seabed.pointAbove(foot.at().x(), foot.at().y(), 0),
              Sign.SQUARE));
      Place hangOff = Place.all(cable).get(1);
      scene.add(
          Item.handle(cable, "hang-off", cut.seen(hangOff.at()))
              .moving(
                  (by, changes) ->
                      hangOff.shift(
                          cut.heading().times(by.x()).plus(Vec3.Z.times(by.y())), changes)));
    } else {
      drawLeg((Line) chosen, site, cut, scene);
    }
    Utilisation.explain(scene);
    scene.items().stream().flatMap(Item::spots).forEach(scene.frame()::add);
    Box box = Box.around(scene.frame());
    scene.frame().add(new Spot(box.right(), box.bottom() - LEGEND_ROOM * box.width()));
  }

  /**
   * The workbench's own, or during a drag those of the design as it would be. None that are stale.
   */
  private Optional<List<Check>> checks(Unit shown, Scene scene) {
    if (host.dragged().isEmpty()) {
      return host.checks();
    }
    return draggedChecks
        .ask(
            (Layout) shown.eContainer(),
            "",
            (AnalysisContext context) ->
                ANALYSES.stream().flatMap(id -> context.result(id).checks().stream()).toList(),
            scene)
        .filter(found -> draggedChecks.isCurrent());
  }

  private static Optional<LineShapes> solve(
      Mooring mooring, SiteModel site, Seabed seabed, Background<LineShapes> solver, Scene scene) {
    var problem = LineShapes.Problem.of(new MooringModel(mooring, site, seabed, 0));
    return solver
        .ask(problem, () -> wanted -> problem.solve(Pose.REST), scene)
        .filter(shapes -> shapes.fits(mooring));
  }

  /** The line, with all that connectors join to it. */
  private void drawLeg(Line chosen, SiteModel site, Cut cut, Scene scene) {
    var mooring = (Mooring) chosen.eContainer();
    List<Line> lines = new ArrayList<>(List.of(chosen));
    for (int i = 0; i < lines.size(); i++) {
      List<EObject> joints =
          lines.get(i).eCrossReferences().stream().filter(Connector.class::isInstance).toList();
      mooring.getLines().stream()
          .filter(
              other ->
                  !lines.contains(other) && !Collections.disjoint(joints, other.eCrossReferences()))
          .toList()
          .forEach(lines::add);
    }
    Map<String, Vec3> settled = new HashMap<>();
    scene.attempt(
        () ->
            solve(mooring, site, cut.seabed(), mooringShapes, scene)
                .ifPresent(
                    shapes -> {
                      settled.putAll(shapes.points());
                      lines.forEach(
                          line ->
                              drawSegments(
                                  line,
                                  line.getSegments(),
                                  shapes.lines().get(mooring.getLines().indexOf(line)),
                                  cut,
                                  scene));
                    }));
    for (Line line : lines) {
      List<Spot> ends = new ArrayList<>();
      for (MooringPoint point : List.of(Leg.from(line), Leg.to(line))) {
        Vec3 drawn = Place.of(point).at();
        Vec3 at =
            point instanceof Anchor && point.getZ() == null
                ? cut.seabed().pointAbove(drawn.x(), drawn.y(), 0)
                : drawn;
        ends.add(cut.seen(at));
        scene.add(
            point instanceof Connector
                ? Item.symbol(
                        Key.of(point),
                        cut.seen(settled.getOrDefault(Elements.label(point), at)),
                        Sign.RING,
                        Ink.TEXT)
                    .captioned(Elements.label(point))
                : cut.point(Key.of(point), Place.of(point), at, Sharing.signOf(point)));
      }
      if (settled.isEmpty()) {
        scene.backdrop().add(new Mark.Trace(ends, Ink.FAINT, Pen.DASHED));
      }
    }
  }

  private void drawSegments(
      EObject whole, List<Segment> segments, List<SegmentState> states, Cut cut, Scene scene) {
    Utilisation use = checks.map(all -> Utilisation.of(whole, all)).orElse(Utilisation.AWAITED);
    scene.notes().add(Words.get("note.use", Elements.label(whole), use.account()));
    for (int i = 0; i < states.size(); i++) {
      Segment segment = segments.get(i);
      SegmentState state = states.get(i);
      List<Spot> shape = state.shape(PIECES).stream().map(cut::seen).toList();
      List<Mark> marks = new ArrayList<>(List.of(new Mark.Trace(shape, use.ink(), Pen.BOLD)));
      if (i < states.size() - 1) {
        marks.add(new Mark.Symbol(shape.get(PIECES), JointTools.signOf(segment), Ink.TEXT));
      }
      String told = Words.get("label.tension", Figures.show(state.largestTension(), "N"));
      Key key = Key.of(whole instanceof Line && states.size() == 1 ? whole : segment);
      drawn.put(key, shape);
      scene.add(
          Item.of(key, shape.get(PIECES * 2 / 3), marks)
              .captioned(told)
              .telling(
                  () ->
                      Words.get(
                          "tip.segment",
                          Elements.label(LineSection.of(segment).type()),
                          Words.metres(state.segment().line().length()),
                          Words.metres(state.laidLength()),
                          use.grounds())));
    }
  }
}
