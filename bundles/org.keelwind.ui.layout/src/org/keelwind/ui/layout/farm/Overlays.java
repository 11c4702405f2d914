package org.keelwind.ui.layout.farm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.Elements;
import org.keelwind.model.Layout;
import org.keelwind.model.Line;
import org.keelwind.model.Mooring;
import org.keelwind.model.Unit;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Mark.Pen;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Shapes;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Host;
import org.keelwind.ui.layout.sheet.Study;
import org.keelwind.ui.layout.sheet.Toggle;
import org.keelwind.ui.layout.sheet.Words;

/** Results on the farm plan: watch circles, the drift after a line is lost, and ship tracks. */
final class Overlays {
  /** Where units rest in one situation, in their own axes, by their place in the layout. */
  private record Watch(Situation situation, Map<Integer, List<Spot>> rings, Set<String> notes) {}

  private final Host host;
  private final Toggle watch;
  private final Toggle drift;
  private final Toggle ships;
  private final Study<List<Watch>> watches;
  private final Study<Result> drifts;
  private final Study<Result> tracks;

  Overlays(Host host) {
    this.host = host;
    watch = new Toggle("watch", host::redraw);
    drift = new Toggle("drift", host::redraw);
    ships = new Toggle("ships", host::refit);
    watches = new Study<>(host);
    drifts = new Study<>(host, "redundancy");
    tracks = new Study<>(host, "collision");
  }

  List<Toggle> toggles() {
    return List.of(watch, drift, ships);
  }

  /** A result that is out of date is not drawn. */
  void draw(
      Layout layout, Map<Unit, Pose> places, Function<Unit, Footprint> footprints, Scene scene) {
    if (ships.isChecked()) {
      if (layout.getSite() == null || layout.getSite().getTraffic() == null) {
        scene.notes().add(Words.get("note.noTraffic"));
      } else {
        tracks
            .ask(layout, "", (AnalysisContext context) -> context.result("collision"), scene)
            .filter(found -> tracks.isCurrent())
            .ifPresent(found -> drawTracks(found, scene));
      }
    }
    if (watch.isChecked()) {
      watches
          .ask(layout, "", Overlays::watch, scene)
          .filter(found -> watches.isCurrent())
          .ifPresent(found -> found.forEach(one -> drawWatch(one, layout, places, scene)));
    }
    if (drift.isChecked()) {
      Optional<Line> lost =
          host.selected().stream()
              .filter(Line.class::isInstance)
              .map(Line.class::cast)
              .filter(line -> line.eContainer() != null)
              .findFirst();
      if (lost.isEmpty()) {
        scene.hints().add(Words.get("note.selectLine"));
      } else {
        drifts
            .ask(layout, "", (AnalysisContext context) -> context.result("redundancy"), scene)
            .filter(found -> drifts.isCurrent())
            .ifPresent(found -> drawDrift(found, lost.get(), places, footprints, scene));
      }
    }
  }

  private static List<Watch> watch(AnalysisContext context) {
    Farm farm = Farm.of(context);
    List<Watch> all = new ArrayList<>();
    for (Situation situation : Situation.values()) {
      var found = new Watch(situation, new HashMap<>(), new LinkedHashSet<>());
      for (UnitModel design : farm.designs()) {
        try {
          Screening screening = Screening.of(situation, design, context);
          screening.lost().ifPresent(found.notes::add);
          List<Spot> ring =
              ring(
                  screening.positions().stream()
                      .map(at -> Map.entry(at.heading(), Spot.inPlan(at.pose().position()))),
                  Spot.ZERO);
          design
              .units()
              .forEach(unit -> found.rings.put(farm.layout().getUnits().indexOf(unit), ring));
        } catch (NotAssessedException | NoSolutionException e) {
          found.notes.add(Assessment.reason(e));
        }
      }
      all.add(found);
    }
    return all;
  }

  /** The furthest position under each heading of the load, in order round. */
  private static List<Spot> ring(Stream<Map.Entry<Double, Spot>> byHeading, Spot centre) {
    return List.copyOf(
        byHeading
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey,
                    Map.Entry::getValue,
                    (one, other) -> one.distance(centre) > other.distance(centre) ? one : other,
                    TreeMap::new))
            .values());
  }

  private static void drawWatch(Watch found, Layout layout, Map<Unit, Pose> places, Scene scene) {
    Ink ink = found.situation == Situation.OPERATING ? Ink.BOUNDARY : Ink.WATER;
    scene.notes().addAll(found.notes);
    found.rings.forEach(
        (index, ring) ->
            Optional.ofNullable(places.get(layout.getUnits().get(index)))
                .ifPresent(
                    place ->
                        scene
                            .overlay()
                            .addAll(Mark.plate(Footprint.placed(ring, place), ink, 0.2, ink))));
    found.rings.values().stream()
        .flatMap(List::stream)
        .mapToDouble(Spot::length)
        .max()
        .ifPresent(
            offset ->
                scene
                    .legend()
                    .put(
                        Words.get(
                            "legend.watch." + found.situation.key(), Figures.show(offset, "m")),
                        ink));
  }

  private static void drawDrift(
      Result result,
      Line lost,
      Map<Unit, Pose> places,
      Function<Unit, Footprint> footprints,
      Scene scene) {
    String leg = legOf(lost);
    Map<Object, List<Drifted>> byUnit =
        result.tables().stream()
            .filter(table -> table.key().equals("driftedPositions"))
            .flatMap(table -> table.rows().stream().map(row -> new Drifted(table, row)))
            .filter(row -> row.cell("lost line").equals(leg))
            .collect(Collectors.groupingBy(row -> row.cell("unit")));
    scene.legend().put(Words.get("legend.drift", leg), Ink.FAIL);
    places.forEach(
        (unit, place) -> {
          if (unit.getMooring() != lost.eContainer()) {
            return;
          }
          List<Drifted> rows = byUnit.getOrDefault(Elements.label(unit), List.of());
          Spot home = Spot.inPlan(place.position());
          scene
              .backdrop()
              .addAll(
                  Mark.plate(
                      ring(
                          rows.stream().map(row -> Map.entry(row.number("load towards"), row.at())),
                          home),
                      Ink.FAIL,
                      0.12,
                      Ink.FAIL));
          rows.stream()
              .max(Comparator.comparingDouble(row -> row.at().distance(home)))
              .ifPresentOrElse(
                  row -> {
                    Pose there =
                        Pose.of(
                            row.at().x(),
                            row.at().y(),
                            0,
                            0,
                            0,
                            Math.toRadians(row.number("orientation")));
                    scene
                        .overlay()
                        .add(
                            new Mark.Trace(
                                Shapes.closed(
                                    Footprint.placed(footprints.apply(unit).envelope(), there)),
                                Ink.FAIL,
                                Pen.THIN));
                    scene.overlay().add(new Mark.Symbol(row.at(), Mark.Sign.DOT, Ink.FAIL));
                    scene
                        .overlay()
                        .add(
                            new Mark.Caption(
                                row.at(), Figures.show(row.at().distance(home), "m"), Ink.FAIL));
                  },
                  () -> scene.notes().add(Words.get("note.noDrift", leg)));
        });
  }

  private static String legOf(Line lost) {
    return Leg.of((Mooring) lost.eContainer()).stream()
        .filter(one -> one.lines().contains(lost))
        .map(Leg::label)
        .findFirst()
        .orElse("");
  }

  private record Drifted(Table table, List<Object> row) {
    Object cell(String column) {
      return row.get(table.columns().stream().map(Table.Column::name).toList().indexOf(column));
    }

    double number(String column) {
      return ((Number) cell(column)).doubleValue();
    }

    Spot at() {
      return new Spot(number("x"), number("y"));
    }
  }

  /** Fitting brings the nearest approach of each into view. */
  private static void drawTracks(Result result, Scene scene) {
    Ink ink = Ink.FAINT.mixed(Ink.PAPER, 0.25);
    List<Chart> charts =
        result.charts().stream().filter(chart -> chart.key().equals("tracks")).toList();
    if (charts.isEmpty()) {
      scene.notes().add(Words.get("note.noTracks"));
    }
    scene.extent().ifPresent(farm -> scene.frame().addAll(farm.corners()));
    Spot centre = scene.extent().map(Box::centre).orElse(Spot.ZERO);
    for (Chart chart : charts) {
      scene.legend().put(chart.title(), ink);
      for (Chart.Curve curve : chart.curves()) {
        List<Spot> track = new ArrayList<>();
        for (int i = 0; i <= curve.x().size(); i++) {
          if (i < curve.x().size() && !Double.isNaN(curve.x().get(i))) {
            track.add(new Spot(curve.x().get(i), curve.y().get(i)));
          } else {
            scene.backdrop().add(new Mark.Trace(List.copyOf(track), ink, Pen.THIN));
            track.stream()
                .min(Comparator.comparingDouble(centre::distance))
                .ifPresent(scene.frame()::add);
            track.clear();
          }
        }
      }
    }
  }
}
