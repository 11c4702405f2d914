package org.keelwind.physics.aero;

import static org.keelwind.physics.aero.Numbers.atLeast;
import static org.keelwind.physics.aero.Numbers.clamped;

import org.keelwind.physics.coupling.TurbineMotion;

/**
 * The induced velocity at each node: the balance of momentum, delayed by Øye's two filters and
 * shifted downwind by Pitt and Peters's skewed wake.
 */
final class Wake {
  /** The share of a change that passes Øye's first filter at once. */
  private static final double PROMPT = 0.6;

  /** In s. */
  private static final double LONGEST_LAG = 100;

  private static final double SKEW_FACTOR = 15 * Math.PI / 32;

  /** Against the normal, and against the blade's motion, in m/s. */
  final double[] axial;

  final double[] swirl;

  private final Inflow inflow;
  private final Momentum momentum;
  private final AirOptions options;
  private final double radius;
  private final Filter axialFilter;
  private final Filter swirlFilter;
  private final double[] secondGain;

  /** Øye's filters on one component at every node, by the trapezoidal rule. */
  private static final class Filter {
    final double[] input;
    final double[] slow;
    final double[] output;

    Filter(int nodes) {
      input = new double[nodes];
      slow = new double[nodes];
      output = new double[nodes];
    }

    void rest(double[] balance, double share) {
      for (int i = 0; i < input.length; i++) {
        input[i] = share * balance[i];
        slow[i] = (1 - PROMPT) * input[i];
        output[i] = input[i];
      }
    }

    void advance(double[] balance, double share, double firstGain, double[] secondGain) {
      for (int i = 0; i < input.length; i++) {
        double now = share * balance[i];
        double mean = (input[i] + now) / 2;
        double change = firstGain * ((1 - PROMPT) * mean - slow[i]);
        output[i] += secondGain[i] * (PROMPT * mean + slow[i] + change / 2 - output[i]);
        slow[i] += change;
        input[i] = now;
      }
    }
  }

  Wake(BladedRotor rotor, Inflow inflow) {
    this.inflow = inflow;
    options = rotor.options();
    radius = rotor.sweptRadius();
    momentum = new Momentum(inflow, options.dragInInduction());
    int nodes = inflow.strips.length;
    axial = new double[nodes];
    swirl = new double[nodes];
    secondGain = new double[nodes];
    axialFilter = new Filter(nodes);
    swirlFilter = new Filter(nodes);
  }

  /** Over a step in s; 0 forgets the past. */
  void advance(TurbineMotion motion, double step) {
    // Blades that barely turn are no disc: induction fades between tip-speed ratios of 2 and 1.
    double tipSpeed = Math.abs(motion.rotorSpeed) * radius;
    double share = Numbers.smoothStep(tipSpeed / atLeast(inflow.speed(), 1e-9) - 1);
    if (share == 0) {
      momentum.clear();
    } else if (step == 0) {
      momentum.settle();
    } else {
      momentum.follow();
    }
    if (step > 0 && options.dynamicInflow()) {
      delay(share, step);
    } else {
      axialFilter.rest(momentum.axial, share);
      swirlFilter.rest(momentum.swirl, share);
    }
    System.arraycopy(axialFilter.output, 0, axial, 0, axial.length);
    System.arraycopy(swirlFilter.output, 0, swirl, 0, swirl.length);
    if (options.skewedWake() && inflow.sideways > 1e-6) {
      skew(motion);
    }
  }

  private void delay(double share, double step) {
    double induced = 0;
    double length = 0;
    for (int i = 0; i < axial.length; i++) {
      induced += share * momentum.axial[i] * inflow.strips[i].length();
      length += inflow.strips[i].length();
    }
    double wind = atLeast(Math.abs(inflow.axial), 0.1);
    double induction = Math.min(0.5, induced / (length * Math.copySign(wind, inflow.axial)));
    double lag = Math.min(LONGEST_LAG, 1.1 * radius / ((1 - 1.3 * induction) * wind));
    for (int i = 0; i < axial.length; i++) {
      double reach = inflow.strips[i].reach();
      secondGain[i] =
          i < inflow.nodesPerBlade
              ? step / ((0.39 - 0.26 * reach * reach) * lag + step / 2)
              : secondGain[i - inflow.nodesPerBlade];
    }
    double firstGain = step / (lag + step / 2);
    axialFilter.advance(momentum.axial, share, firstGain, secondGain);
    swirlFilter.advance(momentum.swirl, share, firstGain, secondGain);
  }

  private void skew(TurbineMotion motion) {
    double angle = Numbers.atan2(inflow.sideways, Math.abs(inflow.axial));
    for (int blade = 0; blade < motion.pitch.length; blade++) {
      double cone = Numbers.dot(motion.pitchAxis, 3 * blade, motion.shaft);
      double downwind =
          (Numbers.dot(motion.pitchAxis, 3 * blade, inflow.disc) - cone * inflow.axial)
              / (inflow.sideways * Math.sqrt(1 - cone * cone));
      int first = blade * inflow.nodesPerBlade;
      for (int i = first; i < first + inflow.nodesPerBlade; i++) {
        double through = inflow.through[i];
        double induction = through == 0 ? 0 : clamped(axial[i] / through, -1, 1);
        double half = clamped((1 + 0.6 * induction) * angle / 2, 0, Math.PI / 4);
        double tangent = half * (15 - half * half) / (15 - 6 * half * half); // to 2e-4
        axial[i] *= 1 + SKEW_FACTOR * tangent * inflow.strips[i].reach() * downwind;
      }
    }
  }
}
