package org.keelwind.blades.shape;

import static org.keelwind.blades.model.BladesPackage.Literals.IDEAL_SHAPE__ANGLE_OF_ATTACK;
import static org.keelwind.blades.model.BladesPackage.Literals.IDEAL_SHAPE__TIP_SPEED_RATIO;
import static org.keelwind.model.KeelwindPackage.Literals.AIRFOIL__ANGLES;
import static org.keelwind.model.KeelwindPackage.Literals.AIRFOIL__DRAG;
import static org.keelwind.model.KeelwindPackage.Literals.AIRFOIL__LIFT;
import static org.keelwind.model.KeelwindPackage.Literals.ROTOR__HUB_RADIUS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.SteadyRotor;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Planform;
import org.keelwind.blades.Polyline;
import org.keelwind.blades.model.BladesFactory;
import org.keelwind.blades.model.IdealShape;
import org.keelwind.blades.power.Coefficients;
import org.keelwind.blades.power.Operation;
import org.keelwind.model.Airfoil;
import org.keelwind.model.BladeStation;
import org.keelwind.model.Project;

/** Ideal chord and twist outboard of the held root, for the blade's own airfoils. */
public final class IdealBlade implements Analysis {
  private static final Option<Double> RATIO =
      Option.number(
          "tip-speed-ratio",
          "RATIO",
          1,
          20,
          "Default: the blade design's, the controller's, or the present best.");
  private static final Option<String> CHORD =
      Option.choice(
          "chord", List.of("ideal", "straight"), "Default: the blade design's, or else ideal.");

  /** A section with less lift at its best is round, and keeps its shape. */
  private static final double LEAST_LIFT = 0.2;

  private static final double[] ATTACKS =
      Polyline.grid(Math.toRadians(-5), Math.toRadians(20), 250);

  private record Working(double span, double chord, double twist) {}

  @Override
  public boolean concerns(Project project) {
    return Blade.designs(project).stream().anyMatch(design -> design.getIdeal() != null);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Blade.TURBINE, RATIO, CHORD);
  }

  @Override
  public Result run(AnalysisContext context) {
    Blade blade = Blade.chosen(context);
    IdealShape wish =
        Objects.requireNonNullElseGet(
            blade.design().getIdeal(), BladesFactory.eINSTANCE::createIdealShape);
    SteadyRotor rotor = context.rotor(blade.turbine());
    var operation = new Operation(blade);
    Coefficients before = Coefficients.of(blade, rotor);
    double ratio =
        context
            .option(RATIO)
            .orElseGet(
                () ->
                    Inputs.optionalNumber(wish, IDEAL_SHAPE__TIP_SPEED_RATIO)
                        .orElseGet(() -> operation.tipSpeedRatio(before)));
    List<Working> rows =
        working(
            blade,
            wish,
            new Optimum(wish.getMethod(), rotor.bladeCount(), rotor.tipRadius(), ratio));
    double start = rows.get(0).span;
    Polyline ideal = Polyline.of(rows, Working::span, Working::chord);
    Polyline twist = Polyline.of(rows, Working::span, Working::twist);
    StraightChord line = StraightChord.fit(ideal::at, start, rotor.bladeLength());
    boolean straight =
        context
            .option(CHORD)
            .map("straight"::equals)
            .orElse(Boolean.TRUE.equals(wish.getStraightChord()));
    if (straight && line.at(rotor.bladeLength()) <= 0) {
      throw new NotAssessedException(
          "The straight chord ends before the tip; hold more of the root.");
    }
    Planform present = Planform.of(blade.hub());
    DoubleUnaryOperator chord = straight ? line::at : ideal::at;
    var reshaping =
        new Reshaping(
            blade,
            new Planform(
                present.length(),
                span -> (span < start ? present.chord() : chord).applyAsDouble(span),
                span -> span < start ? present.twist().applyAsDouble(span) : twist.at(span)));
    Result.Builder result =
        comparison(blade, rotor, reshaping.planform(), ratio)
            .value("straightChordAtRoot", line.intercept(), "m")
            .value("straightChordSlope", line.slope(), "");
    reshaping.show(result);
    return result
        .propose(
            reshaping.proposal(
                "Give the blade the ideal "
                    + (straight ? "twist and a straight chord" : "chord and twist")))
        .build();
  }

  private static Result.Builder comparison(
      Blade blade, SteadyRotor rotor, Planform ideal, double ratio) {
    double pitch = new Operation(blade).finePitch();
    return blade
        .result()
        .value("tipSpeedRatio", ratio, "")
        .value("powerCoefficient", Coefficients.of(blade, ideal.on(rotor)).power(ratio, pitch), "")
        .value("presentPowerCoefficient", Coefficients.of(blade, rotor).power(ratio, pitch), "")
        .value("area", ideal.area(), "m²")
        .value("presentArea", Planform.of(blade.hub()).area(), "m²");
  }

  /** The stations outboard of the held root and of all round sections. */
  private static List<Working> working(Blade blade, IdealShape wish, Optimum optimum) {
    double hubRadius = Inputs.number(blade.hub(), ROTOR__HUB_RADIUS);
    double held = blade.heldShare() * (optimum.tipRadius() - hubRadius);
    double fine = new Operation(blade).finePitch();
    Map<Airfoil, Polyline> lifts = new HashMap<>();
    Map<Airfoil, Polyline> drags = new HashMap<>();
    List<Working> rows = new ArrayList<>();
    for (BladeStation station : Reshaping.refined(blade.hub()).getStations()) {
      DoubleUnaryOperator lift = coefficient(station, AIRFOIL__LIFT, lifts);
      DoubleUnaryOperator drag = coefficient(station, AIRFOIL__DRAG, drags);
      double attack =
          Inputs.optionalNumber(wish, IDEAL_SHAPE__ANGLE_OF_ATTACK)
              .orElseGet(() -> bestAttack(lift, drag));
      double span = Planform.span(station);
      if (span < held || lift.applyAsDouble(attack) < LEAST_LIFT) {
        rows.clear();
      } else {
        rows.add(
            new Working(
                span,
                optimum.chord(hubRadius + span, lift.applyAsDouble(attack)),
                optimum.inflow(hubRadius + span) - attack - fine));
      }
    }
    if (rows.size() < 2) {
      throw new NotAssessedException(
          blade.hub(), "has fewer than two stations with lift outboard of its held root");
    }
    return rows;
  }

  private static DoubleUnaryOperator coefficient(
      BladeStation station, EAttribute column, Map<Airfoil, Polyline> read) {
    return attack ->
        Planform.blended(
            station,
            airfoil ->
                read.computeIfAbsent(airfoil, key -> Polyline.of(key, AIRFOIL__ANGLES, column))
                    .at(attack));
  }

  private static double bestAttack(DoubleUnaryOperator lift, DoubleUnaryOperator drag) {
    return Arrays.stream(ATTACKS)
        .boxed()
        .max(
            Comparator.comparingDouble(
                attack ->
                    lift.applyAsDouble(attack)
                        / Math.max(drag.applyAsDouble(attack), Double.MIN_NORMAL)))
        .orElseThrow();
  }
}
