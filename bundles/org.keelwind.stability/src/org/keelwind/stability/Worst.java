package org.keelwind.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Lazy;
import org.keelwind.physics.righting.HeelAxis;

/**
 * The trial and axis with the least margin to a limit.
 *
 * @param axis empty if the trial's body is lost even in still air
 */
record Worst(Trial trial, Optional<HeelAxis> axis, double margin) {
  /**
   * Between sampled axes a margin falls by far less than this: wider ones cannot turn a verdict.
   */
  private static final double NARROW = 0.25;

  /**
   * Samples every trial, then searches between the axes of the worst and of all that are narrow.
   */
  static Worst of(List<Trial> trials, Limit limit) {
    List<Lazy<Worst>> samples =
        trials.stream().map(trial -> new Lazy<>(() -> sampled(trial, limit))).toList();
    Lazy.computeAll(samples);
    List<Worst> sampled = new ArrayList<>();
    for (Lazy<Worst> sample : samples) {
      Worst found = sample.get();
      if (found.isLost()) {
        return found;
      }
      sampled.add(found);
    }
    sampled.sort(Comparator.comparingDouble(Worst::margin));
    Worst worst = sampled.get(0).searched(limit);
    List<Lazy<Worst>> narrow =
        sampled.stream()
            .skip(1)
            .filter(other -> other.margin < NARROW)
            .map(other -> new Lazy<>(() -> other.searched(limit)))
            .toList();
    if (worst.margin > 0) {
      Lazy.computeAll(narrow);
    }
    for (Lazy<Worst> other : narrow) {
      if (worst.margin > 0) {
        Worst found = other.get();
        worst = found.margin < worst.margin ? found : worst;
      }
    }
    return worst;
  }

  static Worst sampled(Trial trial, Limit limit) {
    var worst = new Worst(trial, Optional.empty(), Double.NEGATIVE_INFINITY);
    for (HeelAxis axis : trial.samples()) {
      double margin = limit.margin(axis);
      if (worst.axis.isEmpty() || margin < worst.margin) {
        worst = new Worst(trial, Optional.of(axis), margin);
      }
    }
    return worst;
  }

  private Worst searched(Limit limit) {
    HeelAxis found = trial.sweep().orElseThrow().least(limit::margin);
    return new Worst(trial, Optional.of(found), limit.margin(found));
  }

  boolean isLost() {
    return axis.map(HeelAxis::capsizes).orElse(true);
  }

  /**
   * The verdict, worded once for all units that are alike.
   *
   * @param where such as "In 'survival'"
   */
  Finding finding(String where, Limit limit, HeelingWind wind) {
    String opening = where + trial.label();
    if (axis.isEmpty()) {
      String message = opening + ", the unit " + trial.fate() + ".";
      return check -> check.fail(message);
    }
    HeelAxis about = axis.get();
    double heading = Limit.bearing(about.heading());
    String state =
        "%s, %s and heeled towards %s, "
            .formatted(opening, wind.words(), Figures.show(heading, "deg"));
    if (isLost()) {
      return check ->
          check
              .using(wind.criteria())
              .fail(
                  state
                      + "the unit capsizes: the righting moment never reaches the heeling moment.");
    }
    limit.inputs().run();
    Limit.Reading found = limit.reading().apply(about);
    String message = state + limit.words().apply(about, found) + ".";
    return check -> {
      check.using(limit.criteria()).using(wind.criteria()).input("heel towards", heading, "deg");
      check.input("first intercept", Math.toDegrees(about.firstIntercept()), "deg");
      Check judged = judge(check, found, limit.unit(), message);
      return judged.verdict() == Verdict.PASS && !wind.lacks().isEmpty()
          ? check.notAssessed(
              message + " A part of the wind load is missing. " + String.join(" ", wind.lacks()))
          : judged;
    };
  }

  private static Check judge(
      Check.Builder check, Limit.Reading found, String unit, String message) {
    if (found.capacity() == Double.POSITIVE_INFINITY) {
      return check.pass(message); // there is no such opening, or no wind to resist
    }
    check.compare(found.demand(), found.capacity(), unit);
    return found.demand() == 0 ? check.judgeStrictly(message) : check.judge(message);
  }
}
