package org.keelwind.physics.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Synthesis;
import org.keelwind.physics.waves.Wave;

/**
 * The waves as a floater meets them. They are taken at a reference place and yaw, which stay put
 * while the floater is near them and follow it when it drifts or turns away.
 */
final class Encounter {
  /** The reference place trails this far behind a floater that drifts, in m. */
  private static final double LEASH = 30;

  /** The reference yaw is a multiple of this, and moves when the slow yaw is as far from it. */
  private static final double YAW_STEP = Math.toRadians(5);

  /** Where no other heading is known, the floater may turn this far from the reference. */
  private static final double SMALL_YAW = Math.toRadians(15);

  /** In s: the lag that makes the yaw slow, and the time in which a new reference takes over. */
  private static final double YAW_LAG = 20;

  private static final double FADE = 10;

  /** A wave train is kept for the yaws last used, up to this many. */
  private static final int KEPT = 4;

  private final Seaway seaway;
  private final Probes probes;
  private final Synthesis synthesis;
  private final Optional<SignalGrid> grid;
  private final List<SecondOrder> secondOrder = new ArrayList<>();
  private final List<WaveSignals> recent = new ArrayList<>();
  private Vec3 place = Vec3.ZERO;
  private Vec3 drift = Vec3.ZERO;
  private double blockStart;
  private double lastTime;
  private double slowYaw;
  private double turnedAt;
  private double refusedYaw;

  Encounter(Seaway seaway, Probes probes) {
    this.seaway = seaway;
    this.probes = probes;
    synthesis = new Synthesis(seaway.sea());
    grid = seaway.atHull().map(nodes -> new SignalGrid(seaway.sea(), nodes));
    for (double heading :
        seaway.sea().waves().stream().map(Wave::mainHeading).distinct().toList()) {
      seaway
          .secondOrder()
          .forEach(qtf -> secondOrder.add(new SecondOrder(qtf, seaway.sea(), heading)));
    }
  }

  void addMeanDrift(double yaw, double[] load) {
    secondOrder.forEach(part -> part.addMean(yaw, load));
  }

  /** Starts afresh from a motion. */
  void begin(Motion motion) {
    recent.clear();
    place = beyondLeash(motion, Vec3.ZERO);
    drift = Vec3.ZERO;
    blockStart = motion.time;
    lastTime = motion.time;
    slowYaw = motion.angles[2];
    turnedAt = Double.NEGATIVE_INFINITY;
    refusedYaw = Double.NaN;
    double yaw = Math.abs(slowYaw) < YAW_STEP ? 0 : YAW_STEP * Math.rint(slowYaw / YAW_STEP);
    recent.add(
        new WaveSignals(seaway, secondOrder, probes, seaway.uncovered(yaw).isEmpty() ? yaw : 0));
    synthesis.begin(blockStart, place, drift);
  }

  private static Vec3 beyondLeash(Motion motion, Vec3 from) {
    Vec3 away = new Vec3(motion.position[0], motion.position[1], 0).minus(from);
    return away.length() > LEASH ? away.times(1 - LEASH / away.length()) : Vec3.ZERO;
  }

  /** Overwrites the values of the probes' columns with those at the motion's time. */
  void read(Motion motion, double[] values) {
    double time = motion.time;
    while (time > blockStart + synthesis.span()) {
      blockStart += synthesis.span();
      place = place.plus(drift.times(synthesis.span()));
      drift = beyondLeash(motion, place).times(1 / synthesis.span());
      synthesis.begin(blockStart, place, drift);
    }
    slowYaw += (motion.angles[2] - slowYaw) * (time - lastTime) / YAW_LAG;
    lastTime = time;
    if (Math.abs(slowYaw - recent.get(0).yaw()) > YAW_STEP && time > turnedAt + FADE) {
      turn(time);
    }
    Arrays.fill(values, 0);
    double share = Math.min(1, (time - turnedAt) / FADE);
    recent.get(0).add(synthesis, blockStart, time, share, values);
    if (share < 1) {
      recent.get(1).add(synthesis, blockStart, time, 1 - share, values);
    }
    if (grid.isPresent()) {
      readAtHull(grid.get(), motion, share, values);
    }
  }

  private void readAtHull(SignalGrid nodes, Motion motion, double share, double[] values) {
    double elevation = values[Probes.ORIGIN];
    Arrays.fill(values, 0);
    nodes.add(recent.get(0), blockStart, motion, share, values);
    if (share < 1) {
      nodes.add(recent.get(1), blockStart, motion, 1 - share, values);
    }
    values[Probes.ORIGIN] = elevation;
  }

  private void turn(double time) {
    double yaw = YAW_STEP * Math.rint(slowYaw / YAW_STEP);
    if (yaw == refusedYaw || seaway.uncovered(yaw).isPresent()) {
      refusedYaw = yaw;
      if (Math.abs(slowYaw - recent.get(0).yaw()) > SMALL_YAW) {
        throw new DivergedException(
            time,
            "the floater",
            "has yawed by %d°, which turns the waves to headings that its .3 file lacks"
                .formatted(Math.round(Math.toDegrees(slowYaw))));
      }
      return;
    }
    WaveSignals next =
        recent.stream()
            .filter(signals -> signals.yaw() == yaw)
            .findFirst()
            .orElseGet(() -> new WaveSignals(seaway, secondOrder, probes, yaw));
    recent.remove(next);
    recent.add(0, next);
    recent.subList(Math.min(KEPT, recent.size()), recent.size()).clear();
    turnedAt = time;
  }
}
