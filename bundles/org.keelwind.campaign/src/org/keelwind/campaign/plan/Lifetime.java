package org.keelwind.campaign.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.keelwind.api.Inputs;
import org.keelwind.core.scenario.Event.Kind;
import org.keelwind.core.scenario.Operation.State;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.statistics.TimeSeries;

/**
 * The fatigue cases, with how often each comes. DLC 1.2, 6.4 and 7.2 share out the whole design
 * life at either availability; the others come on top.
 */
record Lifetime(Setting setting, Climates climates, Winds winds, Production production) {
  /** Of Vref: where the idling cases end. */
  private static final double LAST_WIND = 0.7;

  /** Twelve runs of this many seconds, one at each heading, make the hour of 7.5.6.1. */
  private static final double EVENT_TIME = 300;

  private static final double MOST_A_YEAR = 1e5;

  private double life() {
    return setting.life() * TimeSeries.YEAR;
  }

  private double availability() {
    return setting.value(PlanCriteria.AVAILABILITY, 0, 1);
  }

  private List<Winds.Bin> calm() {
    return winds.bins(0, winds.cutIn());
  }

  private List<Winds.Bin> producing() {
    return winds.bins(winds.cutIn(), winds.cutOut());
  }

  /** The last class also takes the little time above it. */
  private List<Winds.Bin> stormy() {
    double last = Math.max(winds.cutOut() + 1, LAST_WIND * winds.extreme(ReturnPeriod.YEARS50));
    List<Winds.Bin> bins = new ArrayList<>(winds.bins(winds.cutOut(), last));
    Winds.Bin top = bins.remove(bins.size() - 1);
    bins.add(new Winds.Bin(top.speed(), top.low(), Double.POSITIVE_INFINITY));
    return bins;
  }

  /** Cases that idle in the same conditions get the same scenarios. */
  private Sweep idling(List<Winds.Bin> bins, Sketch.Times times) {
    return climates
        .joint(bins)
        .each(
            sketch -> {
              sketch.tag("idling");
              sketch.state = State.IDLING;
              sketch.times = times;
            });
  }

  /**
   * One seed for each direction is enough (7.5.6.1), if together they give each wind and sea its
   * hour.
   */
  private Sweep seeded(Sweep sweep, int reduced) {
    Map<String, Double> times = new HashMap<>();
    for (Sketch sketch : sweep.sketches()) {
      times.merge(sketch.name.replaceAll("_[hm]-?[\\d.]+(?=_|$)", ""), sketch.length, Double::sum);
    }
    double least =
        times.values().stream().mapToDouble(Double::doubleValue).min().orElse(Setting.HOUR);
    return sweep.seeds(setting.pick((int) Math.ceil(Setting.HOUR / least), reduced));
  }

  /** The yaw error changes from one run to the next. */
  Sweep running() {
    var times = new Sketch.Times(life(), availability() * life(), 0);
    double yaw = Math.toRadians(setting.value(PlanCriteria.YAW_ERROR, 0, 90));
    return seeded(climates.joint(producing()), 2)
        .each(
            sketch -> {
              sketch.times = times;
              sketch.yawError = yaw * (Math.floorMod(sketch.name.hashCode(), 3) - 1);
            });
  }

  /** Waves go on below cut-in, so those hours count too. */
  Sweep parked() {
    return seeded(
        idling(calm(), new Sketch.Times(life(), availability() * life(), 0))
            .and(idling(stormy(), Sketch.Times.lasting(life()))),
        1);
  }

  Sweep faulted() {
    var times = new Sketch.Times(0, (1 - availability()) * life(), 0);
    return seeded(idling(calm(), times).and(idling(producing(), times)), 1);
  }

  Sweep beforeGrid() {
    var times =
        Sketch.Times.lasting(
            setting.basis(Literals.DESIGN_BASIS__DAYS_BEFORE_GRID) * TimeSeries.DAY);
    return seeded(
        idling(calm(), times).and(idling(producing(), times)).and(idling(stormy(), times)), 1);
  }

  /** In the normal sea, up to the limits of the design basis. */
  Sweep maintenance(double windLimit) {
    double time =
        setting.basis(Literals.DESIGN_BASIS__MAINTENANCE_DAYS_PER_YEAR)
            * TimeSeries.DAY
            * setting.life();
    double waveLimit = setting.basis(Literals.DESIGN_BASIS__MAINTENANCE_WAVE_HEIGHT);
    var times = Sketch.Times.lasting(time / winds.probability(0, windLimit));
    return seeded(
        climates
            .weighted(winds.bins(0, windLimit))
            .variants(List.of(Parked.locked("maintenance")))
            .each(
                sketch -> {
                  sketch.waveHeight = Math.min(waveLimit, sketch.waveHeight);
                  sketch.times = times;
                })
            .rose(),
        1);
  }

  /** Stops for overspeed and grid loss, and hours with a yaw or a pitch fault. */
  Sweep faults() {
    double scale = setting.life() / winds.probability(winds.cutIn(), winds.cutOut());
    double losses =
        Inputs.optionalNumber(setting.unit().basis(), Literals.DESIGN_BASIS__GRID_LOSSES_PER_YEAR)
            .orElseGet(() -> setting.value(PlanCriteria.GRID_LOSSES, 0, MOST_A_YEAR));
    double overspeeds = setting.value(PlanCriteria.OVERSPEEDS, 0, MOST_A_YEAR);
    List<Integer> senses = setting.pick(List.of(1, -1), List.of(1));
    var hours =
        Sketch.Times.lasting(
            setting.value(PlanCriteria.FAULT_HOURS, 0, TimeSeries.YEAR / Setting.HOUR)
                * Setting.HOUR
                * scale
                / senses.size());
    List<Sweep.Variant> faults = new ArrayList<>();
    faults.add(
        coming(
            production.event("grid-loss", Kind.GRID_LOSS, 0),
            Sketch.Times.counted(losses * scale)));
    faults.add(
        coming(
            production.event("overspeed", Kind.COLLECTIVE_RUNAWAY, 0),
            Sketch.Times.counted(overspeeds * scale)));
    for (int sense : senses) {
      faults.add(coming(production.yawFault(sense), hours));
      faults.add(coming(production.pitchFault(sense, 0), hours));
    }
    return seeded(
        climates
            .weighted(setting.pick(producing(), winds.nearest(List.of(winds.rated()))))
            .variants(faults)
            .rose(),
        1);
  }

  private static Sweep.Variant coming(Sweep.Variant variant, Sketch.Times times) {
    return new Sweep.Variant(
        variant.name(),
        variant
            .change()
            .andThen(
                sketch -> {
                  sketch.times = times;
                  sketch.length = times.events() > 0 ? EVENT_TIME : sketch.length;
                }));
  }

  /** Starts or stops, at the three speeds for which 7.4.4 and 7.4.5 give counts. */
  Sweep cycles(Sweep.Variant event) {
    double low = setting.value(PlanCriteria.CUT_IN_CYCLES, 0, MOST_A_YEAR);
    double other = setting.value(PlanCriteria.OTHER_CYCLES, 0, MOST_A_YEAR);
    Map<Double, Double> counts = new TreeMap<>(Map.of(winds.cutIn(), low));
    counts.merge(winds.rated(), other, Double::sum);
    counts.merge(winds.cutOut(), other, Double::sum);
    return seeded(
        new Sweep(setting)
            .over(
                List.copyOf(counts.entrySet()),
                (sketch, count) -> {
                  climates.blow(sketch, count.getKey());
                  sketch.times = Sketch.Times.counted(count.getValue() * setting.life());
                })
            .variants(List.of(event))
            .rose(),
        1);
  }
}
