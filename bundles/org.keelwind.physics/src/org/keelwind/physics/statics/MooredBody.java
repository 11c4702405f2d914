package org.keelwind.physics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;

/**
 * A quick search for the rest of a moored body, for sweeps of many cases. The long way is made on a
 * linear hull under frozen weather; the real loads then correct it until they balance. Where that
 * does not settle, {@link Equilibrium#find} takes over with the real loads.
 *
 * @param floating buoyancy and weights, which hardly change with drift and yaw
 * @param weather needs no stiffness
 * @param restraints lines and springs, which are used as they are throughout
 */
public record MooredBody(List<BodyLoad> floating, BodyLoad weather, List<BodyLoad> restraints) {
  /** The share of the weather's force that may be left, with moments taken over 50 m. */
  public static final double TOLERANCE = 2e-4;

  private static final int MOST_CORRECTIONS = 12;

  /** A Newton step up to this long, in m, is taken without a search. */
  private static final double SHORT_STEP = 4;

  private static final Coordinates FREE = new Coordinates(Freedom.ALL);

  /**
   * The stable pose that is reached downhill from a start, in all six freedoms.
   *
   * @throws NoEquilibriumException if the body drifts away, sinks, capsizes or finds no rest
   */
  public Pose restFrom(Pose start) {
    Optional<Pose> quick;
    try {
      quick = corrected(start);
    } catch (NoSolutionException e) {
      quick = Optional.empty(); // only the real loads may say that there is no rest
    }
    return quick.orElseGet(() -> searched(start));
  }

  private Pose searched(Pose start) {
    List<BodyLoad> all = new ArrayList<>(floating);
    all.add(weather);
    all.addAll(restraints);
    return Equilibrium.find(all, Freedom.ALL, start).pose();
  }

  private Optional<Pose> corrected(Pose start) {
    Pose pose = start;
    double before = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_CORRECTIONS; i++) {
      LoadState afloat = sum(floating, pose);
      LoadState pushed = weather.at(pose);
      LoadState total = afloat.plus(pushed).plus(sum(restraints, pose));
      Balance balance = balance(pose, total);
      Elimination stability = balance.stability();
      double allowed = TOLERANCE * pushed.wrench().force().horizontalLength();
      if (stability.isStable() && balance.residual() <= allowed) {
        return Optional.of(pose);
      }
      double[] step = stability.isStable() ? stability.solve(balance.force()) : null;
      if (step != null && Vectors.length(step) <= SHORT_STEP && balance.residual() < before) {
        pose = FREE.moved(pose, step);
        before = balance.residual();
      } else {
        pose = onLinearHull(pose, afloat, pushed, allowed);
        before = Double.POSITIVE_INFINITY;
      }
    }
    return Optional.empty();
  }

  private Pose onLinearHull(Pose from, LoadState afloat, LoadState pushed, double allowed) {
    var hull = new LinearFloat(from, afloat);
    BodyLoad all = pose -> hull.at(pose).plus(pushed).plus(sum(restraints, pose));
    return new Descent(new Loads(List.of(all), FREE), from).approach(allowed);
  }

  private static LoadState sum(List<BodyLoad> loads, Pose pose) {
    LoadState total = loads.get(0).at(pose);
    for (int i = 1; i < loads.size(); i++) {
      total = total.plus(loads.get(i).at(pose));
    }
    return total;
  }

  private static Balance balance(Pose pose, LoadState total) {
    return new Loads(List.of(anywhere -> total), FREE).at(pose);
  }
}
