package org.keelwind.campaign.plan;

import java.util.List;
import org.keelwind.core.scenario.Event.Kind;
import org.keelwind.core.scenario.Operation.State;
import org.keelwind.core.scenario.WindCase.Gust;

/** The ultimate cases of 7.4.4 and 7.4.5. */
record StartsAndStops(Setting setting, Climates climates, Winds winds, Production production) {
  private static final int START_TIMINGS = 4;
  private static final int STOP_TIMINGS = 6;
  private static final int AZIMUTHS = 4;

  /** The first gust begins this long before the stop, in s. */
  private static final double GUST_LEAD = 10;

  Sweep.Variant start() {
    var command = production.event("start", Kind.START, 0);
    return new Sweep.Variant(
        command.name(), command.change().andThen(sketch -> sketch.state = State.IDLING));
  }

  Sweep.Variant stop() {
    return production.event("stop", Kind.STOP, 0);
  }

  private double startTime() {
    return setting.value(PlanCriteria.START_TIME, 1, 240);
  }

  /**
   * The power is taken to pass 50 % halfway through the start. A group is all timings at a speed.
   */
  Sweep startInGust() {
    List<Double> speeds = winds.aroundRated(winds.cutIn(), winds.cutOut());
    double time = startTime();
    Sweep gusts =
        climates
            .steady(speeds)
            .variants(List.of(start()))
            .each(sketch -> sketch.tag("eog"))
            .headings()
            .seeds(
                setting.pick(2 * START_TIMINGS, 2),
                (sketch, index) -> {
                  double part =
                      setting.pick(index % START_TIMINGS / (START_TIMINGS - 1.0), (double) index);
                  sketch.gust =
                      winds.gust(
                          Gust.EOG, sketch.speed, setting.onset() + time * (1 + part) / 2, 1);
                });
    return orInTurbulence(gusts, speeds, start());
  }

  Sweep startInTurn() {
    Sweep starts =
        climates
            .steady(winds.aroundRated(winds.cutIn(), winds.cutOut()))
            .variants(List.of(start()));
    return production
        .gusts(starts, Gust.EDC, startTime() / 2)
        .headings()
        .misaligned()
        .wandering(setting.seeds(1));
  }

  Sweep stopInGust() {
    List<Double> speeds = winds.aroundRated(winds.cutOut());
    double span = GUST_LEAD + setting.value(PlanCriteria.STOP_TIME, 0, 240);
    int timings = setting.pick(STOP_TIMINGS, 3);
    Sweep gusts =
        climates
            .steady(speeds)
            .variants(List.of(stop()))
            .each(sketch -> sketch.tag("eog"))
            .headings()
            .seeds(
                timings * setting.pick(AZIMUTHS, 1),
                (sketch, index) -> {
                  double start =
                      setting.onset() - GUST_LEAD + span * (index % timings) / (timings - 1);
                  sketch.gust = winds.gust(Gust.EOG, sketch.speed, start, 1);
                  sketch.azimuth = 2 * Math.PI * Math.floorDiv(index, timings) / AZIMUTHS;
                });
    return orInTurbulence(gusts, speeds, stop());
  }

  /** The gust's timings rest on assumed times, so the clause's other method is run as well. */
  private Sweep orInTurbulence(Sweep gusts, List<Double> speeds, Sweep.Variant event) {
    return setting.isReduced()
        ? gusts
        : gusts.and(
            climates
                .veryTurbulent(speeds)
                .variants(List.of(event))
                .headings()
                .wandering(2 * setting.seeds(1)));
  }

  Sweep stopAtSeaLimit() {
    return climates
        .severe(winds.rangeOrRated(), production.seaLimit())
        .each(sketch -> sketch.length = Setting.TEN_MINUTES)
        .variants(List.of(stop()))
        .headings()
        .misaligned()
        .wandering(setting.seeds(2));
  }
}
