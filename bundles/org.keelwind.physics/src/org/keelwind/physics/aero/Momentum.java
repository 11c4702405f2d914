package org.keelwind.physics.aero;

import static org.keelwind.physics.aero.Numbers.atLeast;
import static org.keelwind.physics.aero.Numbers.clamped;

import java.util.Arrays;
import org.keelwind.physics.rotor.PrandtlLoss;

/**
 * The induced velocities at which each node's forces balance the momentum of its ring. They are
 * solved as velocities and not as shares of the wind, so that nothing is singular where the flow
 * through the rotor stops or turns round. Newton's method starts from the last answer.
 */
final class Momentum {
  /** A last correction of this share of the wind leaves an error of a few per cent of itself. */
  private static final double STEP_TOLERANCE = 0.02;

  private static final double SETTLED_TOLERANCE = 1e-9;
  private static final int STEP_ITERATIONS = 20;
  private static final int SETTLING_ITERATIONS = 200;

  /** The axial induction at which Buhl's thrust curve takes over. */
  private static final double HIGH_INDUCTION = 0.4;

  /** Beyond this exponent Prandtl's factor is 1 within 1e-5. */
  private static final double NO_LOSS = 12;

  /** In m/s: keeps divisions finite in still air. */
  private static final double CREEP = 1e-6;

  /** Against the normal, and against the blade's motion, in m/s. */
  final double[] axial;

  final double[] swirl;

  private final Inflow inflow;
  private final double dragShare;

  // Of the last trial: the ring's thrust over ½ρ and its area, with its slope, and the corrections.
  private double thrust;
  private double thrustSlope;
  private double axialStep;
  private double swirlStep;

  Momentum(Inflow inflow, boolean withDrag) {
    this.inflow = inflow;
    dragShare = withDrag ? 1 : 0;
    axial = new double[inflow.strips.length];
    swirl = new double[axial.length];
  }

  void clear() {
    Arrays.fill(axial, 0);
    Arrays.fill(swirl, 0);
  }

  void settle() {
    clear();
    for (int node = 0; node < axial.length; node++) {
      solve(node, SETTLED_TOLERANCE, SETTLING_ITERATIONS);
    }
  }

  void follow() {
    for (int node = 0; node < axial.length; node++) {
      solve(node, STEP_TOLERANCE, STEP_ITERATIONS);
    }
  }

  /** The reach of a correction halves whenever it turns back, so the search cannot cycle. */
  private void solve(int node, double tolerance, int iterations) {
    double across = Math.abs(inflow.across[node]);
    double scale = Math.abs(inflow.through[node]) + 0.02 * across + CREEP;
    double reach = scale / 4;
    double last = 0;
    for (int i = 0; i < iterations; i++) {
      correct(node, scale);
      if (axialStep * last < 0) {
        reach /= 2;
      }
      last = clamped(axialStep, -reach, reach);
      double turned = clamped(swirl[node] + clamped(swirlStep, -reach, reach), -across, across);
      double moved = Math.abs(last) + Math.abs(turned - swirl[node]);
      axial[node] += last;
      swirl[node] = turned;
      if (moved < tolerance * scale) {
        return;
      }
    }
  }

  /** Slopes that would drive the search away, as in stall, are left out. */
  private void correct(int node, double scale) {
    BladeStrip strip = inflow.strips[node];
    double u = inflow.through[node] - axial[node];
    double t = inflow.across[node] + swirl[node];
    double speed = Math.sqrt(u * u + t * t) + CREEP;
    double perSpeed = 1 / speed;
    double place = AirfoilTable.place(Numbers.atan2(u, t) - inflow.setting[node]);
    double lift = strip.table().value(place, AirfoilTable.LIFT);
    double drag = dragShare * strip.table().value(place, AirfoilTable.DRAG);
    double slope = atLeast(strip.table().liftSlope(place), 0) * perSpeed;
    double loss = loss(strip, speed / (Math.abs(u) + CREEP));
    ring(inflow.through[node], axial[node], loss);

    double solidity = strip.solidity();
    double excess = solidity * speed * (lift * t + drag * u) - thrust;
    double relief = slope * t * t + atLeast(lift * t * u * perSpeed, 0) + drag * speed;
    axialStep = excess / (thrustSlope + solidity * relief + CREEP);

    double flow = 4 * loss * atLeast(Math.abs(u), 0.05 * scale);
    double torque = speed * (lift * u - drag * t) - slope * t * u * axialStep;
    swirlStep =
        (solidity * torque - flow * swirl[node])
            / (flow + solidity * (slope * u * u + Math.abs(drag) * speed));
  }

  private static double loss(BladeStrip strip, double cosecant) {
    double tip = strip.tipLoss() * cosecant;
    double hub = strip.hubLoss() * cosecant;
    return (tip < NO_LOSS ? PrandtlLoss.factor(tip) : 1)
        * (hub < NO_LOSS ? PrandtlLoss.factor(hub) : 1);
  }

  /**
   * Momentum theory up to an induction of 0.4, Buhl's curve up to 1, and beyond it a parabola that
   * becomes a hovering rotor's as the wind dies. It rises with the induced velocity throughout.
   */
  private void ring(double wind, double induced, double loss) {
    double sense = wind < 0 ? -1 : 1;
    double v = sense * wind;
    double w = sense * induced;
    double f = 4 * loss;
    if (w <= HIGH_INDUCTION * v) {
      thrust = sense * f * w * (v - w);
      thrustSlope = f * (v - 2 * w);
    } else if (w <= v) {
      double linear = (f - 40.0 / 9) * v;
      double square = (50.0 / 9 - f) * w;
      thrust = sense * (8.0 / 9 * v * v + (linear + square) * w);
      thrustSlope = linear + 2 * square;
    } else {
      double linear = (60.0 / 9 - f) * v;
      thrust = sense * (2 * v * v + (linear + f * (w - v)) * (w - v));
      thrustSlope = linear + 2 * f * (w - v);
    }
  }
}
