package org.keelwind.ui.layout.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.ImageData;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.simulation.SimulationOptions;
import org.keelwind.model.Floater;
import org.keelwind.model.Line;
import org.keelwind.model.Project;
import org.keelwind.model.Turbine;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Question;

/** Pictures of a simulated unit at any time of its run. It serves one background thread. */
public final class Replay {
  /** The analysis whose runs it shows. */
  public static final String ANALYSIS = "simulate";

  /** How far the unit may stray, in m, before the camera follows it. */
  private static final double LEASH = 40;

  private static final int PIECES = 40;
  private static final double MARGIN = 1.12;

  /**
   * What to show.
   *
   * @param time in s
   * @param azimuth of the eye, in radians, as is its elevation
   * @param zoom 1 where the unit fills the picture
   * @param width in pixels, as is the height
   */
  public record Shot(
      double time,
      double azimuth,
      double elevation,
      double zoom,
      int width,
      int height,
      boolean dark) {}

  private final Motion motion;
  private final List<Event> events;
  private final Optional<MooringModel> mooring;
  private final Optional<Turbine> turbine;
  private final Vec3 base;
  private final List<Face> fixed = new ArrayList<>();
  private final Box side;

  private Replay(UnitModel unit, Scenario scenario, Motion motion) {
    this.motion = motion;
    events = scenario.events();
    mooring = unit.mooringIfAny().map(any -> unit.mooring(scenario.sea().level()));
    turbine = Optional.ofNullable(unit.unit().getTurbine());
    Optional<Floater> floater = Optional.ofNullable(unit.unit().getFloater());
    base = turbine.flatMap(any -> floater).map(Loading::towerBase).orElse(Vec3.ZERO);
    floater.stream()
        .flatMap(one -> Members.ofHull(one).stream())
        .forEach(member -> fixed.addAll(Meshes.of(Members.shape(member), Ink.HULL)));
    turbine.ifPresent(one -> new Scene().attempt(() -> fixed.addAll(Meshes.tower(one, base))));
    side =
        Box.around(
            Stream.concat(fixed.stream(), head(Meshes.Turned.NOT).stream())
                .map(face -> face.corners().get(0))
                .map(point -> new Spot(point.horizontalLength(), point.z()))
                .toList());
  }

  /** Of a run with these options, on a copy of the design that nothing else touches. */
  public static Replay of(Project design, Options options, Motion motion) {
    return new Question<>(
            List.of(),
            PlugIns.installed().analysis(ANALYSIS).get().options(),
            context -> {
              UnitModel unit = Farm.chosen(context);
              return new Replay(unit, SimulationOptions.scenario(context, unit), motion);
            })
        .ask(design, options, () -> true);
  }

  /** The water is drawn level, at its height at the unit. */
  public ImageData picture(Shot shot) {
    Pose pose = motion.pose(shot.time);
    Vec3 away = new Vec3(pose.position().x(), pose.position().y(), 0);
    double wave = motion.at("Wave1Elev", shot.time);
    Vec3 origin = away.times(1 - LEASH / Math.max(LEASH, away.length())).plus(Vec3.Z.times(wave));
    var shown = new Pose(pose.position().minus(origin), pose.rotation());
    var turned =
        new Meshes.Turned(
            motion.angle("NacYaw", shot.time),
            motion.angle("Azimuth", shot.time),
            motion.angle("BldPitch1", shot.time));
    var body =
        new UnitBody(
            shown,
            Stream.concat(fixed.stream(), head(turned).stream())
                .flatMap(face -> face.moved(shown).cutAtWater())
                .toList(),
            Map.of(),
            strands(shot.time, pose, origin),
            mooring.map(lines -> seenFrom(origin, lines.network().seabed())),
            Set.of());
    Rotation view = UnitView.looking(shot.azimuth, shot.elevation);
    var scene = new Scene();
    UnitView.paint(body, view, scene);
    double scale =
        Math.min(shot.width / (2 * side.right() + LEASH), shot.height / side.height()) / MARGIN;
    Spot middle = Spot.inPlan(view.applyInverse(Vec3.Z.times(side.centre().y() - wave)));
    return new Raster(shot, middle, scale * shot.zoom).of(scene.backdrop());
  }

  private static Seabed seenFrom(Vec3 origin, Seabed seabed) {
    double depth = origin.z() - seabed.pointAbove(origin.x(), origin.y(), 0).z();
    return depth > 0 ? new Seabed(depth, seabed.slopeX(), seabed.slopeY()) : seabed;
  }

  private List<Face> head(Meshes.Turned turned) {
    List<Face> faces = new ArrayList<>();
    turbine.ifPresent(
        one -> new Scene().attempt(() -> faces.addAll(Meshes.head(one, base, turned))));
    return faces;
  }

  /** The lines that have not parted, as they would hang at rest at a pose. */
  private List<UnitBody.Strand> strands(double time, Pose pose, Vec3 origin) {
    List<UnitBody.Strand> strands = new ArrayList<>();
    mooring.ifPresent(
        model ->
            new Scene()
                .attempt(
                    () ->
                        model.without(parted(model, time)).solve(pose).segments().stream()
                            .map(state -> state.shape(PIECES).stream().map(at -> at.minus(origin)))
                            .forEach(
                                shape -> strands.add(new UnitBody.Strand(0, shape.toList())))));
    return strands;
  }

  private List<Line> parted(MooringModel model, double time) {
    return events.stream()
        .filter(event -> event instanceof Event.LineBreak && event.time() <= time)
        .map(event -> model.mooring().getLines().get(((Event.LineBreak) event).line() - 1))
        .distinct()
        .toList();
  }
}
