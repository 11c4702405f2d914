package org.keelwind.stability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.Poses;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.steady.DriftSources;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.Elements;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;
import org.keelwind.model.Phase;
import org.keelwind.model.Segment;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.righting.FloatingBody;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;
import org.keelwind.physics.statics.NoEquilibriumException;

/**
 * The least tendon tension of a hooked-up tension-leg platform. Each loading and damage case is
 * solved in calm water, and at the headings and water levels that slacken each tendon most as the
 * unit operates.
 */
final class Tendons {
  /** A pull below this, in N, is the solver's tolerance: the tendon is slack. */
  private static final double SLACK = 1;

  /** The upward pull at a tendon's foot, in N, and the case in words. */
  record Least(double pull, String words) {}

  private final Condition condition;
  private final UnitModel unit;
  private final Situation situation;
  private final Screening screening;
  private final Criterion required;
  private final List<Line> tendons;
  private final List<MeanPosition> positions;

  Tendons(Condition condition, AnalysisContext context) {
    condition.requireTurbine();
    this.condition = condition;
    unit = condition.unit();
    situation =
        condition.given().getPhase() == Phase.OPERATION ? Situation.OPERATING : Situation.STORM;
    screening = Screening.of(situation, unit, context);
    required = context.criterion(Criteria.TENDON_TENSION);
    tendons =
        unit.mooring(0).mooring().getLines().stream()
            .filter(line -> line.getRole() == LineRole.TENDON)
            .toList();
    positions =
        screening.lost().isPresent()
            ? List.of()
            : tendons.stream()
                .map(line -> screening.worst(one -> -pull(line, one.lines())))
                .distinct()
                .toList();
  }

  /** Of all stability, only that on tendons reads the wave drift. */
  static void requireReadableLoads(AnalysisContext context) throws InputException {
    DriftSources.requireReadable(
        Farm.of(context).designs().stream().filter(UnitModel::hasTendons).toList(), context);
  }

  Finding intact() {
    return finding(List.of(least(variant().label(), variant().body())));
  }

  Finding flooded(DamageCases cases) {
    Finding found = finding(byCase(cases));
    List<Criterion> extents = cases.extents();
    return check -> found.on(check.using(extents));
  }

  List<Least> byCase(DamageCases cases) {
    Set<BitSet> all = cases.collisions();
    all.addAll(cases.floodings());
    Subdivision subdivision = cases.subdivision();
    List<Least> found = new ArrayList<>();
    Variant variant = variant();
    for (BitSet flooded : all) {
      found.add(
          least(variant.label() + subdivision.words(flooded), subdivision.flood(variant, flooded)));
    }
    return found;
  }

  /** Marine growth only slackens tendons. Their pull is no weight here: they hold the hull. */
  private Variant variant() {
    Loading loading = condition.loading();
    return new Variant(
        unit, loading.hasGrowth() ? ", with marine growth" : "", loading, 0, Vec3.ZERO);
  }

  private Finding finding(List<Least> found) {
    Least least = Collections.min(found, Comparator.comparingDouble(Least::pull));
    String message =
        "%s%s; expected a pull above %s.%s"
            .formatted(
                Findings.where(List.of(condition)),
                least.words,
                Figures.show(required.value(), "N"),
                screening.weather().disclaimer());
    return check ->
        screening
            .weather()
            .qualify(
                check
                    .using(required)
                    .using(screening.weather().criteria())
                    .compare(required.value(), least.pull, "N")
                    .judgeStrictly(message));
  }

  private Least least(String label, FloatingBody body) {
    if (body.sinks() || screening.lost().isPresent()) {
      return new Least(
          0,
          label + ", the unit " + (body.sinks() ? "sinks" : "finds no rest " + situation.phrase()));
    }
    // A drifted hull is pulled down and so tightens its tendons: calm water can be the worst.
    double lowest = Collections.min(screening.weather().levels());
    Least calm = solved(loads(body, 0), lowest, Freedom.FLOATING, Poses.heaved(-lowest));
    var least = new Least(calm.pull, label + ", in calm water at its lowest, " + calm.words);
    for (MeanPosition at : positions) {
      List<BodyLoad> loads = loads(body, at.heading());
      loads.add(screening.weather().towards(at.heading()));
      Least found = least.pull == 0 ? least : solved(loads, at.level(), Freedom.ALL, at.pose());
      if (!(found.pull >= least.pull)) {
        least =
            new Least(
                found.pull,
                "%s, %s %s, %s".formatted(label, situation.phrase(), at.describe(), found.words));
      }
    }
    return least;
  }

  private List<BodyLoad> loads(FloatingBody body, double heading) {
    Vec3 overhang = Variant.overhang(unit, condition.loading());
    List<BodyLoad> loads =
        body.shifted(Rotation.about(Vec3.Z.times(heading)).apply(overhang)).loads();
    loads.addAll(unit.hull().extraLoads());
    return loads;
  }

  private Least solved(List<BodyLoad> loads, double level, Set<Freedom> free, Pose start) {
    Mooring network = unit.mooring(level, Fouling.GROWN).network();
    loads.add(network.warmStarting());
    try {
      MooringSolution lines = network.solve(Equilibrium.find(loads, free, start).pose());
      Line slackest =
          Collections.min(tendons, Comparator.comparingDouble(line -> pull(line, lines)));
      double pull = pull(slackest, lines);
      String name = "the tendon '" + Elements.label(slackest) + "' ";
      return pull < SLACK
          ? new Least(0, name + "goes slack")
          : new Least(pull, name + "pulls at its foot with " + Figures.show(pull, "N"));
    } catch (NoEquilibriumException e) {
      if (!Assessment.isFaultOfDesign(e)) {
        throw e;
      }
      return new Least(0, "the unit finds no rest: " + e.getMessage());
    }
  }

  private double pull(Line tendon, MooringSolution lines) {
    double least = Double.POSITIVE_INFINITY;
    for (Segment segment : tendon.getSegments()) {
      least =
          Math.min(least, lines.segment(unit.mooring(0).nameOf(segment)).lowerEnd().force().z());
    }
    return least;
  }
}
