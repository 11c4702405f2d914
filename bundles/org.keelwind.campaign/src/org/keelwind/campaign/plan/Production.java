package org.keelwind.campaign.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.keelwind.api.Inputs;
import org.keelwind.core.scenario.Event.Kind;
import org.keelwind.core.scenario.WindCase.Gust;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.statistics.TimeSeries;

/** The ultimate cases of a running turbine, and of its faults (7.4.2, 7.4.3, 7.4.6). */
record Production(Setting setting, Climates climates, Winds winds) {
  /**
   * Within the EOG, in s: the lowest wind before the peak, the steepest rise, the peak, the lowest
   * after.
   */
  private static final List<Double> GUST_INSTANTS = List.of(2.45, 4.0, 5.25, 8.05);

  /** How long a fault goes on before it is noticed, in s. */
  private static final double NOTICE = 30;

  private static final List<Integer> SENSES = List.of(1, -1);

  Sweep extrapolated() {
    double life = setting.life() * TimeSeries.YEAR;
    List<Double> few =
        winds.bins(winds.cutIn(), winds.cutOut()).stream().map(Winds.Bin::speed).toList();
    Sweep sweep = climates.weighted(winds.nearest(setting.pick(winds.range(), few)));
    int speeds = sweep.sketches().size();
    int directions = sweep.headings().misaligned().sketches().size() / speeds;
    return sweep
        .each(
            sketch -> {
              sketch.share /= directions;
              sketch.times = Sketch.Times.lasting(life);
            })
        .wandering(setting.seeds(2));
  }

  /** This case also looks for the peak period of the normal sea that loads most (6.3.3.2.2). */
  Sweep extremeTurbulence() {
    return climates
        .veryTurbulent(winds.rangeOrEnds())
        .overEach(
            sketch -> climates.seas().normalPeriods(sketch.speed),
            (sketch, period) -> {
              sketch.tag("tp", period);
              sketch.peakPeriod = period;
            })
        .headings()
        .wandering(setting.seeds(2));
  }

  Sweep coherentGust() {
    return gusts(climates.steady(winds.aroundRated()), Gust.ECD, 0)
        .headings()
        .misaligned()
        .wandering(setting.seeds(1));
  }

  Sweep extremeShear() {
    return gusts(climates.steady(winds.rangeOrRated()), Gust.EWS_VERTICAL, 0)
        .and(gusts(climates.steady(winds.rangeOrRated()), Gust.EWS_HORIZONTAL, 0))
        .headings()
        .wandering(setting.seeds(1));
  }

  /** A gust in both senses, which begins so many seconds after the events do. */
  Sweep gusts(Sweep sweep, Gust kind, double delay) {
    return sweep.over(
        SENSES,
        (sketch, sense) -> {
          sketch.tag(
              kind.name().toLowerCase(Locale.ROOT).replace('_', '-')
                  + (sense > 0 ? "-plus" : "-minus"));
          sketch.gust = winds.gust(kind, sketch.speed, setting.onset() + delay, sense);
        });
  }

  /** The Hs in m above which the turbine is stopped. */
  double seaLimit() {
    return Inputs.number(
        setting.unit().basis(),
        Literals.DESIGN_BASIS__MAX_OPERATING_WAVE_HEIGHT,
        Double.POSITIVE_INFINITY);
  }

  Sweep severeSea() {
    return climates
        .severe(winds.rangeOrEnds(), seaLimit())
        .headings()
        .misaligned()
        .tides()
        .foulings()
        .wandering(setting.seeds(2));
  }

  Sweep unprotected() {
    return climates
        .severe(winds.rangeOrRated(), Double.POSITIVE_INFINITY)
        .variants(
            List.of(
                new Sweep.Variant("unprotected", sketch -> sketch.add(0, Kind.PROTECTION_OFF, 0))))
        .headings()
        .misaligned()
        .tides()
        .wandering(setting.seeds(2));
  }

  /** A variant in which one thing happens at the onset. */
  Sweep.Variant event(String name, Kind kind, double value) {
    return new Sweep.Variant(name, sketch -> sketch.add(setting.onset(), kind, value));
  }

  /** A variant that runs with a yaw fault to one side. */
  Sweep.Variant yawFault(int sense) {
    double error = Math.toRadians(setting.value(PlanCriteria.YAW_FAULT, 0, 180));
    return new Sweep.Variant(
        sense > 0 ? "yaw-fault-plus" : "yaw-fault-minus",
        sketch -> sketch.yawError = sense * error);
  }

  /** A variant in which one blade is off its pitch from a time on. */
  Sweep.Variant pitchFault(int sense, double time) {
    double error = Math.toRadians(setting.value(PlanCriteria.PITCH_FAULT, 0, 90));
    return new Sweep.Variant(
        sense > 0 ? "pitch-fault-plus" : "pitch-fault-minus",
        sketch -> sketch.add(time, Kind.PITCH_ERROR, sense * error));
  }

  private Sweep.Variant thenStopped(Sweep.Variant fault, Kind stop) {
    return new Sweep.Variant(
        fault.name(),
        fault.change().andThen(sketch -> sketch.add(setting.onset() + NOTICE, stop, 0)));
  }

  Sweep controlFaults() {
    List<Sweep.Variant> faults =
        new ArrayList<>(
            List.of(
                event("grid-loss", Kind.GRID_LOSS, 0),
                event("overspeed", Kind.COLLECTIVE_RUNAWAY, 0)));
    for (int sense : setting.pick(SENSES, List.<Integer>of())) {
      faults.add(thenStopped(yawFault(sense), Kind.STOP));
      faults.add(thenStopped(pitchFault(sense, setting.onset()), Kind.STOP));
    }
    return faults(winds.rangeOrRated(), faults);
  }

  Sweep protectionFaults() {
    List<Sweep.Variant> faults =
        List.of(
            thenStopped(event("blade-stuck", Kind.PITCH_STUCK, 0), Kind.EMERGENCY_STOP),
            event("blade-to-feather", Kind.PITCH_RUNAWAY, setting.unit().turbine().featherPitch()),
            event("blade-to-fine", Kind.PITCH_RUNAWAY, winds.finePitch()),
            event("yaw-runaway-plus", Kind.YAW_RUNAWAY, 1),
            event("yaw-runaway-minus", Kind.YAW_RUNAWAY, -1));
    return faults(winds.rangeOrRated(), setting.pick(faults, faults.subList(0, 2)));
  }

  Sweep emergencyStop() {
    return climates
        .turbulent(winds.aroundRated(winds.cutOut()))
        .variants(List.of(event("emergency-stop", Kind.EMERGENCY_STOP, 0)))
        .headings()
        .wandering(2 * setting.seeds(1));
  }

  /** Twice the usual seeds (7.5.6.1). */
  private Sweep faults(List<Double> speeds, List<Sweep.Variant> faults) {
    setting.note(
        "The faults are a usual set. The turbine's own failure analysis (7.4.3.1) may name others, also of active ballast or thrusters.");
    return climates.turbulent(speeds).variants(faults).headings().wandering(2 * setting.seeds(1));
  }

  Sweep gridLossInGust() {
    return climates
        .steady(winds.aroundRated(winds.cutOut()))
        .over(
            setting.pick(GUST_INSTANTS, GUST_INSTANTS.subList(1, 3)),
            (sketch, instant) -> {
              sketch.tag("eog_grid-loss", instant);
              sketch.gust = winds.gust(Gust.EOG, sketch.speed, setting.onset(), 1);
              sketch.add(setting.onset() + instant, Kind.GRID_LOSS, 0);
            })
        .headings()
        .wandering(setting.seeds(1));
  }

  Sweep voltageDip() {
    var dip =
        event("dip", Kind.VOLTAGE_DIP, setting.basis(Literals.DESIGN_BASIS__VOLTAGE_DIP_TIME));
    return climates
        .steady(winds.rangeOrEnds())
        .variants(List.of(dip))
        .headings()
        .wandering(setting.seeds(1));
  }
}
