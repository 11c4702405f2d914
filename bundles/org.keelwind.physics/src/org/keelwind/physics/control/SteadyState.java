package org.keelwind.physics.control;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.rotor.Controller;
import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.physics.rotor.Rotor;
import org.keelwind.physics.rotor.RotorLoads;
import org.keelwind.physics.rotor.Schedule;
import org.keelwind.physics.rotor.Wind;

/** Where a rotor settles, in any wind: also beyond cut-in and cut-out, and on a slip line. */
public record SteadyState(Rotor rotor, double density, double shear) {
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_EVALUATIONS = 200;
  private static final int STEPS = 12;

  /** The highest tip-speed ratio at which a feathered rotor is looked for. */
  private static final double IDLING_RATIO = 2;

  /** Under a law, near the point of a schedule with the same envelope, density and shear. */
  public OperatingPoint producing(Schedule schedule, TorqueLaw law, double wind) {
    Controller envelope = law.envelope();
    OperatingPoint near = schedule.at(Limits.clamp(wind, envelope.cutIn(), envelope.cutOut()));
    double rated = envelope.ratedSpeed();
    double floor = envelope.pitchFloor(wind);
    if (wind > envelope.cutOut() && near.loads().torque() > law.full(rated) * (1 - 1e-3)) {
      UnivariateFunction excess = pitch -> loads(wind, rated, pitch).torque() - law.full(rated);
      return point(envelope, wind, rated, firstRoot(excess, Math.PI / 2, near.pitch()));
    }
    boolean onCurve = law.reference() == TorqueLaw.Reference.CURVE && law.slipEnd() > 0;
    boolean driven = wind >= envelope.cutIn() && near.loads().torque() >= 0;
    if (driven && (near.pitch() > floor || !onCurve)) {
      return near;
    }
    UnivariateFunction spare =
        speed ->
            loads(wind, speed, floor).torque()
                - (driven || law.rampEnd() > 0 ? law.curve(speed) : 0);
    double most = driven ? rated : near.rotorSpeed();
    return point(envelope, wind, wind > 0 ? firstRoot(spare, most, 0) : 0, floor);
  }

  /** The speed at which the air leaves a free rotor, or 0 if it would turn it backwards. */
  public double idling(double wind, double pitch) {
    double most = IDLING_RATIO * wind / rotor.shape().tipRadius();
    return wind > 0 ? firstRoot(speed -> loads(wind, speed, pitch).torque(), most, 0) : 0;
  }

  /** Where a function first rises to 0 on the way from a start, or the end if it never does. */
  private static double firstRoot(UnivariateFunction f, double start, double end) {
    double last = start;
    for (int i = 0; i <= STEPS; i++) {
      double x = i == STEPS ? end : start + (end - start) * i / STEPS;
      if (f.value(x) >= 0) {
        return i == 0
            ? start
            : new BrentSolver(TOLERANCE)
                .solve(MOST_EVALUATIONS, f, Math.min(x, last), Math.max(x, last));
      }
      last = x;
    }
    return end;
  }

  private OperatingPoint point(Controller envelope, double wind, double speed, double pitch) {
    RotorLoads loads = wind > 0 ? loads(wind, speed, pitch) : new RotorLoads(0, 0, 0, Wrench.ZERO);
    return new OperatingPoint(wind, speed, pitch, loads, loads.power() * envelope.efficiency());
  }

  private RotorLoads loads(double wind, double speed, double pitch) {
    return rotor.loads(new Wind(wind, density, shear), speed, pitch, 0);
  }
}
