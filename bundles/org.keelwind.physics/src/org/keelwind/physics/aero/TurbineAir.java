package org.keelwind.physics.aero;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.keelwind.physics.coupling.AirForces;
import org.keelwind.physics.coupling.AirLoad;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.coupling.TurbineMotion;
import org.keelwind.physics.rotor.BladeStation;
import org.keelwind.physics.wind.WindField;

/** The air on blades, nacelle and tower in one run. It takes its step from the motions' times. */
public final class TurbineAir implements AirLoad {
  private static final List<Channel> CHANNELS =
      Stream.concat(
              Stream.of("X", "Y", "Z").map(axis -> new Channel("Wind1Vel" + axis, "m/s")),
              RotorGauges.CHANNELS.stream())
          .toList();

  private final Air air;
  private final Inflow inflow;
  private final BladeLoads blades;
  private final TowerAir tower;
  private final RotorGauges gauges;
  private final double[] bladeWind;
  private final double[] towerWind = new double[3 * TowerAir.NODES];
  private final double[] mast;
  private final double[] mastWind = new double[3];
  private boolean started;
  private double time;

  public TurbineAir(BladedRotor rotor, Obstacles obstacles, Air air) {
    this.air = air;
    inflow = new Inflow(rotor);
    blades = new BladeLoads(rotor, inflow, air.density());
    tower = new TowerAir(obstacles, air.density());
    gauges = new RotorGauges(inflow, rotor.sweptRadius(), air.density());
    bladeWind = new double[3 * inflow.strips.length];
    mast = air.disc().centre();
  }

  @Override
  public double[] spans() {
    return alongBlade(BladeStation::span);
  }

  @Override
  public double[] prebends() {
    return alongBlade(BladeStation::prebend);
  }

  private double[] alongBlade(ToDoubleFunction<BladeStation> value) {
    return Arrays.stream(inflow.strips, 0, inflow.nodesPerBlade)
        .map(BladeStrip::section)
        .mapToDouble(value)
        .toArray();
  }

  @Override
  public double[] towerHeights() {
    return tower.heights();
  }

  @Override
  public double meanWindSpeed() {
    return air.steadySpeed(air.disc().height());
  }

  @Override
  public void settle(TurbineMotion motion, AirForces forces) {
    started = false;
    load(air.steady(), motion, 0, forces);
  }

  /** The first call starts wake and stall at rest in the wind that really blows then. */
  @Override
  public void advance(TurbineMotion motion, AirForces forces) {
    double step = started ? motion.time - time : 0;
    started = true;
    load(air.wind(), motion, step, forces);
  }

  private void load(WindField wind, TurbineMotion motion, double step, AirForces forces) {
    time = motion.time;
    wind.sample(time, motion.hubPosition, forces.hubWind);
    wind.sample(time, motion.towerPosition, towerWind);
    wind.sample(time, motion.bladePosition, bladeWind);
    tower.drag(motion, towerWind, forces);
    tower.disturb(motion, bladeWind);
    inflow.update(motion, bladeWind);
    blades.advance(motion, step, forces);
    if (!gauges.measure(motion, forces)) {
      throw new DivergedException(time, "the air's load on the rotor", "is not finite");
    }
  }

  @Override
  public List<Channel> channels() {
    return CHANNELS;
  }

  @Override
  public void read(double[] row, int from) {
    (started ? air.wind() : air.steady()).sample(time, mast, mastWind);
    System.arraycopy(mastWind, 0, row, from, 3);
    gauges.read(row, from + 3);
  }
}
