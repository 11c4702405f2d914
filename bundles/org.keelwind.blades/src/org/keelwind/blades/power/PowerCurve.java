package org.keelwind.blades.power;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.SteadyRotor.Loads;
import org.keelwind.blades.Aero;
import org.keelwind.blades.Polyline;
import org.keelwind.blades.model.PowerControl;

/** Where a rotor settles in each steady wind. */
public final class PowerCurve {
  /**
   * A steady state, in SI units and radians.
   *
   * @param power electrical, and 0 where the rotor would have to be driven
   */
  public record Point(double wind, double speed, double pitch, double power, Loads loads) {}

  private static final double MOST_RATIO = 25;
  private static final int SPEED_STEPS = 50;
  private static final int PITCH_STEPS = 30;
  private static final int MAX_EVALUATIONS = 200;
  private static final double TOLERANCE = 1e-8;
  private static final double RATED_MARGIN = 1e-3;

  private final Operation operation;
  private final Aero aero;
  private final double radius;
  private final double ratedPower;

  /** The tip-speed ratio below rated power, and the k of a torque k·speed² that holds it. */
  private final double ratio;

  private final double torqueConstant;
  private final DoubleUnaryOperator torque;

  /**
   * The curve of a rotor under a controller that was set for another.
   *
   * @param tuned the rotor from which unset gains are found: the rigid one, for a blade that twists
   */
  public PowerCurve(Operation operation, Coefficients tuned, Aero aero) {
    this.operation = operation;
    this.aero = aero;
    radius = tuned.radius();
    ratedPower = operation.ratedShaftPower();
    boolean free =
        operation.control() != PowerControl.FIXED_SPEED && operation.torqueConstant().isEmpty();
    ratio = free ? operation.tipSpeedRatio(tuned) : Double.NaN;
    torqueConstant =
        free
            ? tuned.torqueConstant(ratio, operation.finePitch())
            : operation.torqueConstant().orElse(0);
    torque = operation.torque(torqueConstant);
  }

  public Point at(double wind) {
    return switch (operation.control()) {
      case FIXED_SPEED -> point(wind, operation.ratedSpeed(), operation.finePitch());
      case PASSIVE_PITCH -> passive(wind);
      default -> variable(wind);
    };
  }

  /** Standing still, at the parked pitch. */
  public Point parked(double wind) {
    return point(wind, 0, operation.parkedPitch());
  }

  /** From cut-in to cut-out at multiples of a step in m/s, and where rated power is reached. */
  public List<Point> points(double step) {
    var winds = new TreeSet<>(List.of(operation.cutIn(), operation.cutOut()));
    for (int i = (int) Math.ceil(operation.cutIn() / step); i * step < operation.cutOut(); i++) {
      winds.add(i * step);
    }
    List<Point> points = new ArrayList<>();
    for (double wind : winds) {
      Point point = at(wind);
      if (!points.isEmpty() && isRated(point) && !isRated(points.get(points.size() - 1))) {
        points.add(knee(points.get(points.size() - 1), point));
      }
      points.add(point);
    }
    return points.stream().distinct().toList();
  }

  boolean isRated(Point point) {
    return point.loads.power() >= ratedPower * (1 - RATED_MARGIN);
  }

  private Point knee(Point below, Point above) {
    if (above.wind - below.wind < 2 * RATED_MARGIN) {
      return above;
    }
    Point middle = at((below.wind + above.wind) / 2);
    return isRated(middle) ? knee(below, middle) : knee(middle, above);
  }

  private Point point(double wind, double speed, double pitch) {
    Loads loads = aero.at(wind, speed, pitch);
    return new Point(
        wind, speed, pitch, Math.max(0, loads.power()) * operation.efficiency(), loads);
  }

  private Point variable(double wind) {
    double least = operation.leastPitch().applyAsDouble(wind);
    double top =
        Math.min(
            operation.ratedSpeed(), Math.max(operation.minSpeed(), MOST_RATIO * wind / radius));
    double free =
        Double.isNaN(ratio)
            ? balance(
                    speed -> aero.at(wind, speed, least).torque() - torque.applyAsDouble(speed),
                    top)
                .orElse(top)
            : ratio * wind / radius;
    double speed = Math.max(operation.minSpeed(), Math.min(top, free));
    Point unlimited = point(wind, speed, least);
    if (unlimited.loads.power() <= ratedPower) {
      return unlimited;
    }
    if (Double.isInfinite(operation.ratedSpeed())) {
      return feathered(wind, ratedSpeedOfPower(speed), least);
    }
    return aero.at(wind, top, least).power() > ratedPower
        ? feathered(wind, top, least)
        : point(
            wind,
            root(faster -> aero.at(wind, faster, least).power() - ratedPower, speed, top),
            least);
  }

  /** With no rated speed, the rotor gets no faster than where its torque gives rated power. */
  private double ratedSpeedOfPower(double speed) {
    return Math.min(speed, Math.cbrt(ratedPower / torqueConstant));
  }

  /** The most feathered pitch that gives rated power; nearer to stall there may be another. */
  private Point feathered(double wind, double speed, double least) {
    DoubleUnaryOperator excess = pitch -> aero.at(wind, speed, pitch).power() - ratedPower;
    boolean above = excess.applyAsDouble(least) > 0;
    double[] pitches = Polyline.grid(least, Math.PI / 2, PITCH_STEPS);
    for (int i = 1; i < pitches.length; i++) {
      boolean wasAbove = above;
      above = excess.applyAsDouble(pitches[i]) > 0;
      if (wasAbove && !above) {
        return point(wind, speed, root(excess, pitches[i - 1], pitches[i]));
      }
    }
    if (above) {
      throw new NotAssessedException(
          "No pitch holds the rated power at " + Figures.show(wind, "m/s") + ".");
    }
    return point(wind, speed, least);
  }

  /** The generator's torque is k·speed² up to rated power, and the pitch follows the speed. */
  private Point passive(double wind) {
    Polyline added = operation.passivePitch();
    double fine = operation.finePitch();
    DoubleUnaryOperator net =
        speed ->
            aero.at(wind, speed, fine + added.at(speed)).torque()
                - Math.min(torque.applyAsDouble(speed), ratedPower / speed);
    double speed =
        balance(net, MOST_RATIO * wind / radius)
            .orElseThrow(
                () ->
                    new NotAssessedException(
                        "The rotor runs away at " + Figures.show(wind, "m/s") + "."));
    return point(wind, speed, fine + added.at(speed));
  }

  /** The fastest stable speed: 0 if the rotor stops, and empty if it still gains at the top. */
  private static OptionalDouble balance(DoubleUnaryOperator netTorque, double top) {
    if (top > 0 && netTorque.applyAsDouble(top) > 0) {
      return OptionalDouble.empty();
    }
    double[] speeds = Polyline.grid(0, top, SPEED_STEPS);
    for (int i = SPEED_STEPS - 1; i > 0 && top > 0; i--) {
      if (netTorque.applyAsDouble(speeds[i]) > 0) {
        return OptionalDouble.of(root(netTorque, speeds[i], speeds[i + 1]));
      }
    }
    return OptionalDouble.of(0);
  }

  private static double root(DoubleUnaryOperator function, double from, double to) {
    return new BrentSolver(TOLERANCE).solve(MAX_EVALUATIONS, function::applyAsDouble, from, to);
  }
}
