package org.keelwind.blades.shape;

import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__AREA_WEIGHT;
import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__LEAST_POWER;
import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__MAX_CHORD;
import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__MAX_LENGTH;
import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__MIN_CHORD;
import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__MIN_LENGTH;
import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__MOMENT_WEIGHT;
import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__POWER_WEIGHT;
import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__RADIUS_WEIGHT;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.SteadyRotor;
import org.keelwind.api.SteadyRotor.Loads;
import org.keelwind.api.SteadyRotor.Strip;
import org.keelwind.blades.Planform;
import org.keelwind.blades.Polyline;
import org.keelwind.blades.model.ShapeSearch;
import org.keelwind.model.Rotor;

/**
 * The weighted sum (3-14) of the offshore blade study as a function of genes. Outboard of the held
 * root, chord and twist are Bézier curves, which stay within the bounds of their control points. A
 * candidate is judged as the model would hold it: linear between the stations.
 */
public final class ShapeProblem {
  /**
   * What the sum weighs, in SI units.
   *
   * @param moment one blade's flapwise moment at its root
   * @param momentCoefficient that over the wind's dynamic pressure, the disc's area and its radius
   */
  record Merit(
      double area,
      double power,
      double powerCoefficient,
      double moment,
      double momentCoefficient,
      double radius) {}

  /**
   * Where rotors are compared.
   *
   * @param wind in m/s
   * @param alongShaft the share of it that the tilted rotor meets
   */
  public record Condition(
      double wind, double alongShaft, double tipSpeedRatio, double pitch, double density) {}

  private record Range(double min, double max) {
    double at(double gene) {
      return min + gene * (max - min);
    }

    double gene(double value) {
      return max > min ? Math.max(0, Math.min(1, (value - min) / (max - min))) : 0;
    }
  }

  private static final int POINTS = 7;
  private static final Range TWIST = new Range(Math.toRadians(-20), Math.toRadians(50));

  /**
   * Any rotor that lacks the least power costs more than this, and so more than any that has it.
   */
  private static final double TOO_WEAK = 1e6;

  /** Power kept in hand, since the stations' values are rounded. */
  private static final double ROUNDING = 2e-4;

  private final SteadyRotor rotor;
  private final Planform present;

  /** Where the new stations will be, as shares of the length. */
  private final double[] shares;

  private final double held;
  private final Condition condition;
  private final Range chord;
  private final Range length;
  private final double[] weights;
  private final double leastPower;
  private final Merit reference;

  /** The held share is of the length, from the root. */
  public ShapeProblem(
      SteadyRotor rotor, Rotor hub, double held, ShapeSearch goal, Condition condition) {
    this.rotor = rotor;
    present = Planform.of(hub);
    shares =
        Reshaping.refined(hub).getStations().stream()
            .mapToDouble(station -> Planform.span(station) / present.length())
            .toArray();
    this.held = held;
    this.condition = condition;
    double widest =
        Arrays.stream(Polyline.grid(0, present.length(), 200))
            .map(present.chord())
            .max()
            .orElseThrow();
    chord =
        new Range(
            Inputs.number(goal, SHAPE_SEARCH__MIN_CHORD, widest / 10),
            Inputs.number(goal, SHAPE_SEARCH__MAX_CHORD, widest));
    length =
        new Range(
            Inputs.number(goal, SHAPE_SEARCH__MIN_LENGTH, present.length()),
            Inputs.number(goal, SHAPE_SEARCH__MAX_LENGTH, present.length()));
    weights =
        new double[] {
          Inputs.number(goal, SHAPE_SEARCH__AREA_WEIGHT, 0),
          Inputs.number(goal, SHAPE_SEARCH__POWER_WEIGHT, 1),
          Inputs.number(goal, SHAPE_SEARCH__MOMENT_WEIGHT, 0),
          Inputs.number(goal, SHAPE_SEARCH__RADIUS_WEIGHT, 0)
        };
    leastPower = Inputs.number(goal, SHAPE_SEARCH__LEAST_POWER, 0);
    if (chord.min > chord.max || length.min > length.max || Arrays.stream(weights).sum() == 0) {
      throw new NotAssessedException(
          goal, "needs a weight above 0, and no least chord or length above the greatest");
    }
    reference = merit(present);
    if (!(reference.power > 0 && reference.moment > 0)) {
      throw new NotAssessedException(
          "The present blade gives no power at this tip-speed ratio, so it cannot be the measure of others; start from blade-ideal.");
    }
  }

  /** Genes for a blade near the present one: chords, twists, then the length. */
  public double[] start() {
    double[] genes = new double[2 * POINTS + 1];
    for (int i = 0; i < POINTS; i++) {
      double span = present.length() * (held + (1 - held) * i / (POINTS - 1));
      genes[i] = chord.gene(present.chord().applyAsDouble(span));
      genes[POINTS + i] = TWIST.gene(present.twist().applyAsDouble(span));
    }
    genes[2 * POINTS] = length.gene(present.length());
    return genes;
  }

  Planform planform(double[] genes) {
    double newLength = length.at(genes[2 * POINTS]);
    return new Planform(
        newLength,
        curve(present.chord(), chord, genes, 0, newLength),
        curve(present.twist(), TWIST, genes, POINTS, newLength));
  }

  private DoubleUnaryOperator curve(
      DoubleUnaryOperator root, Range range, double[] genes, int offset, double newLength) {
    double[] points =
        IntStream.range(0, POINTS).mapToDouble(i -> range.at(genes[offset + i])).toArray();
    if (held > 0) {
      points[0] = root.applyAsDouble(held * present.length());
    }
    double[] values = new double[shares.length];
    for (int i = 0; i < shares.length; i++) {
      values[i] =
          shares[i] < held
              ? root.applyAsDouble(shares[i] * present.length())
              : bezier(points, (shares[i] - held) / (1 - held));
    }
    var line = new Polyline(shares, values);
    return span -> line.at(span / newLength);
  }

  private static double bezier(double[] points, double at) {
    double sum = points[0];
    double factor = 1;
    for (int i = 1; i < POINTS; i++) {
      factor *= at * (POINTS - i) / i;
      sum = sum * (1 - at) + factor * points[i];
    }
    return sum;
  }

  Merit merit(Planform shape) {
    SteadyRotor candidate = shape.on(rotor);
    double radius = candidate.tipRadius();
    double wind = condition.wind;
    Loads loads =
        candidate.loads(
            wind * condition.alongShaft,
            condition.density,
            condition.tipSpeedRatio * wind / radius,
            condition.pitch);
    double moment = 0;
    for (Strip strip : loads.strips()) {
      moment += strip.normalForce() * strip.span();
    }
    double force = 0.5 * condition.density * wind * wind * Math.PI * radius * radius;
    return new Merit(
        shape.area(),
        loads.power(),
        loads.power() / (force * wind),
        moment,
        moment / (force * radius),
        radius);
  }

  Merit reference() {
    return reference;
  }

  /** Infinite for a rotor that the solver has no answer for. */
  public double cost(double[] genes) {
    try {
      return cost(merit(planform(genes)), leastPower * (1 + ROUNDING));
    } catch (NotAssessedException e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** 1 for the present blade, if that has the least power. */
  double cost(Merit merit) {
    return cost(merit, leastPower);
  }

  private double cost(Merit merit, double wantedPower) {
    if (merit.power <= wantedPower) {
      return TOO_WEAK * (2 + (wantedPower - merit.power) / reference.power);
    }
    double sum =
        weights[0] * merit.area / reference.area
            + weights[1] * reference.powerCoefficient / merit.powerCoefficient
            + weights[2] * Math.abs(merit.momentCoefficient) / reference.momentCoefficient
            + weights[3] * merit.radius / reference.radius;
    return Math.min(TOO_WEAK, sum / Arrays.stream(weights).sum());
  }

  static boolean isWeak(double cost) {
    return cost >= TOO_WEAK;
  }

  boolean isStrongEnough(Merit merit) {
    return merit.power > leastPower;
  }
}
