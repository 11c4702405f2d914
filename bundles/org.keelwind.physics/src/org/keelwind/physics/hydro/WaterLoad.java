package org.keelwind.physics.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.waves.Flow;

/** All that the water does to a floater in one run, buoyancy included. */
public final class WaterLoad implements HullLoad {
  private final WetHull hull;
  private final List<Breach> breaches;
  private final List<String> notes;
  private final Optional<Encounter> encounter;
  private final Drag drag;
  private final WaterChannels channels;
  private final RadiationMemory memory;
  private final BuoyancyTable.Cursor buoyancy;
  private final BuoyancyTable.Cursor[] lost;
  private final double[][] floodMasses;

  /** The current that the added quadratic damping feels: none if members take its drag. */
  private final double[] stream = new double[6];

  private final double[] waves;
  private final double[] calm;
  private final double[] velocity = new double[6];
  private final double[] relative = new double[6];
  private final double[] part = new double[6];
  private final double[] attitude = new double[4];
  private final double[] turnedMass = new double[36];
  private double time;
  private double cos = 1;
  private double sin;
  private boolean running;

  /**
   * For one time step, in s.
   *
   * @param seaway empty for still water
   * @param notes what was assumed in building it, as sentences
   */
  public WaterLoad(
      WetHull hull,
      Optional<Seaway> seaway,
      Flow current,
      List<Breach> breaches,
      double step,
      List<String> notes) {
    this.hull = hull;
    this.breaches = List.copyOf(breaches);
    this.notes = List.copyOf(notes);
    var probes = new Probes();
    drag = new Drag(hull, current, seaway.map(s -> s.sea().height()).orElse(0.0), probes);
    channels = new WaterChannels(hull, probes);
    encounter = seaway.map(s -> new Encounter(s, probes));
    waves = new double[probes.columns()];
    calm = new double[probes.columns()];
    memory = new RadiationMemory(hull.radiation(), step);
    buoyancy = hull.buoyancy().new Cursor();
    lost = breaches.stream().map(b -> b.lost().new Cursor()).toArray(BuoyancyTable.Cursor[]::new);
    floodMasses = breaches.stream().map(Breach::mass).toArray(double[][]::new);
    if (hull.drag().isEmpty()) {
      current.velocityAt(0, stream);
    }
  }

  /** What was assumed where the model is silent, as sentences for the user. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String name() {
    return "the water";
  }

  @Override
  public BodyLoad mean() {
    return pose -> {
      var still = new Motion();
      still.place(pose);
      double[] load = new double[6];
      addSteady(still, load);
      LoadState sum =
          hull.buoyancy()
              .exact()
              .at(pose)
              .plus(new LoadState(Axes.wrench(load), Matrix6.ofRows(hull.additions().stiffness())));
      for (Breach breach : breaches) {
        sum = breach.share(0) < 1 ? sum : sum.plus(opposite(breach.lost().exact().at(pose)));
      }
      return sum;
    };
  }

  private static LoadState opposite(LoadState state) {
    double[] stiffness = Arrays.stream(state.stiffness().toArray()).map(entry -> -entry).toArray();
    return new LoadState(state.wrench().times(-1), Matrix6.ofRows(stiffness));
  }

  private void addSteady(Motion motion, double[] load) {
    Arrays.fill(velocity, 0);
    addResistance(motion, calm, load);
    encounter.ifPresent(met -> met.addMeanDrift(motion.angles[2], load));
  }

  @Override
  public void settle(Motion motion, double[] load) {
    running = false;
    Arrays.fill(waves, 0);
    addBuoyancy(motion, 0, load);
    addSteady(motion, load);
  }

  @Override
  public void advance(Motion motion, double[] load) {
    if (!Double.isFinite(
        motion.position[0] + motion.position[1] + motion.position[2] + motion.rotation[8])) {
      throw new DivergedException(motion.time, "the floater's position", "is not finite");
    }
    addBuoyancy(motion, motion.time, load);
    if (encounter.isPresent()) {
      if (!running) {
        encounter.get().begin(motion);
      }
      encounter.get().read(motion, waves);
    }
    addRadiation(motion, load);
    running = true;
    Axes.toBody(motion.rotation, motion.velocity, velocity);
    addResistance(motion, waves, load);
    double check = 0;
    for (int i = 0; i < 6; i++) {
      load[i] += waves[Probes.FIRST_ORDER + i] + waves[Probes.SECOND_ORDER + i];
      check += part[i] + waves[Probes.FIRST_ORDER + i];
    }
    if (!Double.isFinite(check)) {
      throw new DivergedException(motion.time, "the water's load", "is not finite");
    }
  }

  /** Also notes the time and attitude, for the mass and the channels. */
  private void addBuoyancy(Motion motion, double now, double[] load) {
    time = now;
    cos = Math.cos(motion.angles[2]);
    sin = Math.sin(motion.angles[2]);
    attitude[0] = motion.position[2];
    System.arraycopy(motion.rotation, 6, attitude, 1, 3);
    buoyancy.add(motion, 1, load);
    for (int i = 0; i < lost.length; i++) {
      double share = breaches.get(i).share(now);
      if (share > 0) {
        lost[i].add(motion, -share, load);
      }
    }
  }

  /** In axes that yaw with the floater and stay level, as the waves that it makes do. */
  private void addRadiation(Motion motion, double[] load) {
    System.arraycopy(motion.velocity, 0, velocity, 0, 6);
    Axes.turn(velocity, 0, 1, cos, -sin);
    if (!running) {
      memory.begin(velocity);
      return;
    }
    memory.advance(velocity, part);
    Axes.turn(part, 0, 1, cos, sin);
    for (int i = 0; i < 6; i++) {
      load[i] += part[i];
    }
  }

  /** Drag and the additions, at {@link #velocity}. */
  private void addResistance(Motion motion, double[] probed, double[] load) {
    Arrays.fill(part, 0);
    drag.add(motion, velocity, probed, part);
    Axes.toBody(motion.rotation, stream, relative);
    for (int i = 0; i < 6; i++) {
      relative[i] = velocity[i] - relative[i];
    }
    hull.additions().addDamping(velocity, relative, part);
    Axes.addGlobal(motion.rotation, part, load);
    hull.additions().addSpring(motion, load);
  }

  @Override
  public void addMass(double[] mass) {
    System.arraycopy(hull.radiation().mass(), 0, turnedMass, 0, turnedMass.length);
    for (int b = 0; b < floodMasses.length; b++) {
      double share = breaches.get(b).share(time);
      for (int i = 0; i < turnedMass.length; i++) {
        turnedMass[i] += share * floodMasses[b][i];
      }
    }
    for (int i = 0; i < 6; i++) {
      Axes.turn(turnedMass, 6 * i, 1, cos, sin);
    }
    for (int i = 0; i < 6; i++) {
      Axes.turn(turnedMass, i, 6, cos, sin);
    }
    for (int i = 0; i < turnedMass.length; i++) {
      mass[i] += turnedMass[i];
    }
  }

  @Override
  public List<Channel> channels() {
    return channels.channels();
  }

  @Override
  public void read(double[] row, int from) {
    channels.write(waves, attitude, row, from);
  }
}
