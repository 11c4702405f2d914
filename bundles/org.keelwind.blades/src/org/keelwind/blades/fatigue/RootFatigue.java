package org.keelwind.blades.fatigue;

import static org.keelwind.blades.model.BladesPackage.Literals.BLADE_DESIGN__DESIGN_LIFE;
import static org.keelwind.blades.model.BladesPackage.Literals.BLADE_DESIGN__PIVOT_HEIGHT;
import static org.keelwind.blades.model.BladesPackage.Literals.FLOATER_MOTION__MEAN_PITCH;
import static org.keelwind.blades.model.BladesPackage.Literals.FLOATER_MOTION__PERIOD;
import static org.keelwind.blades.model.BladesPackage.Literals.FLOATER_MOTION__PITCH_AMPLITUDE;
import static org.keelwind.blades.model.BladesPackage.Literals.FLOATER_MOTION__SHARE;
import static org.keelwind.blades.model.BladesPackage.Literals.FLOATER_MOTION__SURGE_AMPLITUDE;
import static org.keelwind.blades.model.BladesPackage.Literals.FLOATER_MOTION__WIND_SPEED;
import static org.keelwind.model.KeelwindPackage.Literals.DESIGN_BASIS__DESIGN_LIFE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Style;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Plots;
import org.keelwind.blades.model.BladeDesign;
import org.keelwind.blades.model.FloaterMotion;
import org.keelwind.blades.power.Coefficients;
import org.keelwind.blades.power.Operation;
import org.keelwind.blades.power.PowerCurve;
import org.keelwind.blades.structure.Beam;
import org.keelwind.blades.structure.Resultant;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.Elements;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/** The fatigue of the blade's root from the floater's motion, the blade's weight and wind shear. */
public final class RootFatigue implements Analysis {
  static final Rule ROOT =
      new Rule(
          "blade.root-fatigue",
          "Offshore blade study, (3-55) and (3-56)",
          "Floater motion and weight do not use up the blade root's life",
          "Miner's sum ≤ 1 for the stress along the fibres of each ply at the root, times γm: rainflow cycles of inertia, weight, wind shear and the wind"
              + " that the motion adds, with Goodman's mean correction. Turbulence, starts and stops, and the bolts are not covered, so a sum within the limit is a warning.");
  static final Criterion MATERIAL =
      new Criterion(
          "blade.factor.fatigue",
          "material factor of a laminate in fatigue",
          1.485,
          "",
          "GL 2010, 5.5.2",
          Standing.UNVERIFIED);

  private static final double YEAR = 365.25 * 86_400;

  /**
   * One motion: its seconds in the life, and its damage in a second with and without the motion.
   */
  private record State(
      FloaterMotion motion, double seconds, RootHistory history, double[] moving, double[] still) {}

  @Override
  public boolean concerns(Project project) {
    return Blade.designs(project).stream().anyMatch(Beam::isDescribed);
  }

  @Override
  public List<Rule> rules() {
    return List.of(ROOT);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(MATERIAL, Endurance.STUDY_AMPLITUDE);
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Result.Builder result = Result.builder();
    for (BladeDesign design : Beam.described(context.project())) {
      try {
        assess(Blade.of(context, design), result);
      } catch (NotAssessedException e) {
        result.check(ROOT.on(design).notAssessed(String.valueOf(e.getMessage())));
      }
    }
    return result.build();
  }

  private static void assess(Blade blade, Result.Builder result) throws InputException {
    BladeDesign design = blade.design();
    if (design.getMotions().isEmpty()) {
      throw new NotAssessedException(
          design, "has no motions; for a fixed turbine, give its winds with an amplitude of 0");
    }
    var beam = new Beam(blade);
    Criterion material = blade.context().criterion(MATERIAL);
    var damage = new RootDamage(beam, blade.context(), material.value(), result);
    double years = life(blade);
    List<State> states = states(blade, beam, damage, years * YEAR);
    int worst =
        IntStream.range(0, damage.spots().size())
            .boxed()
            .max(Comparator.comparingDouble(spot -> sum(states, State::moving, spot)))
            .orElseThrow();
    RootDamage.Spot spot = damage.spots().get(worst);
    double sum = sum(states, State::moving, worst);
    double still = sum(states, State::still, worst);
    Check.Builder check = ROOT.on(design).using(material);
    damage.spots().forEach(any -> check.using(any.endurance().criteria()));
    check
        .input("design life", years, "year")
        .input("damage without the motion", still, "")
        .compare(sum, 1, "");
    String message =
        "The ply '%s' in the %s has a damage of %s in %s years, and would have %s on a still floater."
            .formatted(
                spot.fibres().lamina().name(),
                damage.part(spot),
                Figures.show(sum),
                Figures.show(years),
                Figures.show(still));
    Check judged = check.judge(message + " Turbulence is not included.");
    result.check(
        judged.verdict() == Verdict.PASS
            ? check.warn(
                message + " Turbulence is not included, so this does not show that the root lasts.")
            : judged);
    show(Elements.label(design), states, worst, result);
  }

  private static double life(Blade blade) {
    Optional<DesignBasis> basis =
        Optional.ofNullable(blade.context().project().getLayout()).map(Layout::getDesignBasis);
    return blade.design().eIsSet(BLADE_DESIGN__DESIGN_LIFE) || basis.isEmpty()
        ? Inputs.number(blade.design(), BLADE_DESIGN__DESIGN_LIFE)
        : Inputs.number(basis.get(), DESIGN_BASIS__DESIGN_LIFE);
  }

  private static List<State> states(Blade blade, Beam beam, RootDamage damage, double life) {
    Operation operation = new Operation(blade).complete();
    Coefficients rotor = Coefficients.of(blade, blade.context().rotor(blade.turbine()));
    var curve = new PowerCurve(operation, rotor, rotor.aero());
    List<FloaterMotion> motions = blade.design().getMotions();
    double shares =
        motions.stream().mapToDouble(motion -> Inputs.number(motion, FLOATER_MOTION__SHARE)).sum();
    double hubArm =
        blade.hubHeight() - Inputs.number(blade.design(), BLADE_DESIGN__PIVOT_HEIGHT, 0);
    List<State> states = new ArrayList<>();
    for (FloaterMotion motion : motions) {
      blade.context().progress((double) states.size() / motions.size());
      double wind = Inputs.number(motion, FLOATER_MOTION__WIND_SPEED);
      PowerCurve.Point point =
          wind >= operation.cutIn() && wind <= operation.cutOut()
              ? curve.at(wind)
              : curve.parked(wind);
      var sway =
          new Sway(
              Inputs.number(motion, FLOATER_MOTION__PITCH_AMPLITUDE),
              Inputs.number(motion, FLOATER_MOTION__MEAN_PITCH, 0),
              Inputs.number(motion, FLOATER_MOTION__SURGE_AMPLITUDE, 0),
              2 * Math.PI / Inputs.number(motion, FLOATER_MOTION__PERIOD),
              hubArm);
      RootHistory history = RootHistory.of(blade, beam, rotor, point, sway);
      states.add(
          new State(
              motion,
              life * Inputs.number(motion, FLOATER_MOTION__SHARE) / shares,
              history,
              damage.rates(history),
              damage.rates(RootHistory.of(blade, beam, rotor, point, sway.stilled()))));
    }
    return states;
  }

  private static double sum(List<State> states, Function<State, double[]> rates, int spot) {
    return states.stream().mapToDouble(state -> state.seconds * rates.apply(state)[spot]).sum();
  }

  private static void show(String name, List<State> states, int spot, Result.Builder result) {
    Table.Builder table =
        Table.builder("motions-" + name, "Root damage of " + name + " by motion")
            .column("wind speed", "m/s")
            .column("pitch amplitude", "deg")
            .column("years", "")
            .column("range of the flap moment", "N m")
            .column("damage", "")
            .column("damage without the motion", "");
    for (State state : states) {
      var moments = Arrays.stream(state.history.flapMoments()).summaryStatistics();
      table.row(
          Inputs.number(state.motion, FLOATER_MOTION__WIND_SPEED),
          Math.toDegrees(Inputs.number(state.motion, FLOATER_MOTION__PITCH_AMPLITUDE)),
          state.seconds / YEAR,
          moments.getMax() - moments.getMin(),
          state.seconds * state.moving[spot],
          state.seconds * state.still[spot]);
    }
    RootHistory worst =
        Collections.max(
                states, Comparator.comparingDouble(state -> state.seconds * state.moving[spot]))
            .history;
    int steps = worst.loads().size();
    double[] times =
        IntStream.range(0, steps / 4).mapToDouble(i -> i * worst.duration() / steps).toArray();
    result
        .table(table.build())
        .chart(
            Plots.chart(
                "moment-" + name,
                "Root moment of " + name + " in its most damaging motion",
                new Axis("time", "s"),
                new Axis("moment", "N m"),
                Curve.of(
                    "out of the rotor's plane",
                    Style.LINE,
                    times,
                    Arrays.copyOf(worst.flapMoments(), times.length)),
                Curve.of(
                    "in the plane",
                    Style.LINE,
                    times,
                    worst.loads().stream()
                        .limit(times.length)
                        .mapToDouble(Resultant::drivingMoment)
                        .toArray())));
  }
}
