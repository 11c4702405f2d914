package org.keelwind.physics.aero;

import java.util.Arrays;
import org.keelwind.physics.coupling.AirForces;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.coupling.TurbineMotion;

/** Lift, drag and pitching moment at each blade node, in the flow that the wake leaves. */
final class BladeLoads {
  private final Inflow inflow;
  private final Wake wake;
  private final double density;
  private final boolean unsteady;
  private final DynamicStall[] sections;
  private final double[] lastPitch;

  // At each node: the air's speed in m/s, and its angle of attack.
  private final double[] speed;
  private final double[] attack;

  BladeLoads(BladedRotor rotor, Inflow inflow, double density) {
    this.inflow = inflow;
    this.density = density;
    wake = new Wake(rotor, inflow);
    unsteady = rotor.options().dynamicStall();
    sections =
        Arrays.stream(inflow.strips)
            .map(strip -> new DynamicStall(strip.table()))
            .toArray(DynamicStall[]::new);
    lastPitch = new double[rotor.shape().blades()];
    speed = new double[sections.length];
    attack = new double[sections.length];
  }

  /** Over a step in s; 0 forgets the past. */
  void advance(TurbineMotion motion, double step, AirForces forces) {
    wake.advance(motion, step);
    for (int blade = 0; blade < lastPitch.length; blade++) {
      double feathering = step > 0 ? (motion.pitch[blade] - lastPitch[blade]) / step : 0;
      lastPitch[blade] = motion.pitch[blade];
      int first = blade * inflow.nodesPerBlade;
      for (int node = first; node < first + inflow.nodesPerBlade; node++) {
        meet(motion, node, feathering);
      }
    }
    for (int node = 0; node < sections.length; node++) {
      if (unsteady) {
        double chord = inflow.strips[node].section().chord();
        sections[node].advance(
            attack[node], chord > 0 ? 2 * speed[node] * step / chord : 0, speed[node]);
      } else {
        sections[node].rest(attack[node]);
      }
    }
    for (int node = 0; node < sections.length; node++) {
      load(node, forces);
    }
  }

  private void meet(TurbineMotion motion, int node, double feathering) {
    BladeStrip strip = inflow.strips[node];
    double u = inflow.through[node] - wake.axial[node];
    double t = inflow.across[node] + wake.swirl[node];
    speed[node] = Math.sqrt(u * u + t * t);
    double angle = Numbers.atan2(u, t) - inflow.setting[node];
    if (unsteady) { // a section that turns nose up meets more air at three quarters of its chord
      double rear = -feathering * strip.section().chord() / 2;
      angle += rear / (speed[node] + Math.abs(rear) + 1e-9);
    }
    attack[node] = Numbers.wrapped(angle);
    if (strip.table().lacks(attack[node]) && speed[node] > 0) {
      throw new DivergedException(
          motion.time,
          "the polar at a span of " + Math.round(strip.section().span()) + " m",
          "lacks an angle of attack of "
              + Math.round(Math.toDegrees(attack[node]))
              + "°; extend it to ±180°");
    }
  }

  private void load(int node, AirForces forces) {
    BladeStrip strip = inflow.strips[node];
    DynamicStall section = sections[node];
    double u = inflow.through[node] - wake.axial[node];
    double t = inflow.across[node] + wake.swirl[node];
    double chord = strip.section().chord();
    double scale = density / 2 * speed[node] * chord * strip.length();
    double downwind = scale * (section.lift * t + section.drag * u);
    double driving = scale * (section.lift * u - section.drag * t);
    int i = 3 * node;
    forces.blade[i] = downwind * inflow.normal[i] + driving * inflow.forward[i];
    forces.blade[i + 1] = downwind * inflow.normal[i + 1] + driving * inflow.forward[i + 1];
    forces.blade[i + 2] = downwind * inflow.normal[i + 2] + driving * inflow.forward[i + 2];
    forces.bladeMoment[node] = scale * speed[node] * chord * section.moment;
  }
}
