package org.keelwind.campaign.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Operation.State;
import org.keelwind.core.steady.CurrentProfile;
import org.keelwind.core.steady.WindProfile;
import org.keelwind.model.DesignValues;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.sea.MarineWind;

/** The pairs of wind and sea that the rows of Table 2 start from. */
record Climates(Setting setting, Winds winds, Seas seas) {
  /** (9): what σ1 gains over an hour, in m/s. */
  private static final double HOUR_DEVIATION = 0.2;

  /** σ1 over the mean wind in the EWM. */
  private static final double STORM_INTENSITY = 0.11;

  private static final double GUST_TIME = 300;

  /** Long enough for some slow cycles to close within one run. */
  private static final double FATIGUE_TIME = 1200;

  Climates(Setting setting) {
    this(setting, new Winds(setting), new Seas(setting));
  }

  /** NWP, NSS, NCM and MSL at a wind speed. */
  void blow(Sketch sketch, double speed) {
    UnitModel unit = setting.unit();
    CurrentProfile current =
        CurrentProfile.normal(
            unit, WindProfile.normal(unit.site(), speed, unit.turbine().hubHeight()));
    sketch.tag("v", speed);
    sketch.speed = speed;
    sketch.shear = unit.site().normalShear();
    sketch.waveHeight = seas.normalHeight(speed);
    sketch.peakPeriod = seas.normalPeriod(speed);
    sketch.deepCurrent = current.subSurface();
    sketch.windCurrent = current.windDriven();
    sketch.fouling = setting.endOfLife();
    sketch.length = GUST_TIME;
  }

  /** The same with the NTM, for 10 minutes. */
  void blowTurbulent(Sketch sketch, double speed) {
    blow(sketch, speed);
    sketch.deviation = winds.normalDeviation(speed);
    sketch.length = Setting.TEN_MINUTES;
  }

  Sweep steady(List<Double> speeds) {
    return new Sweep(setting).over(speeds, this::blow);
  }

  Sweep turbulent(List<Double> speeds) {
    return new Sweep(setting).over(speeds, this::blowTurbulent);
  }

  /** ETM. */
  Sweep veryTurbulent(List<Double> speeds) {
    return turbulent(speeds)
        .each(
            sketch -> {
              sketch.tag("etm");
              sketch.deviation = winds.extremeDeviation(sketch.speed);
            });
  }

  /** NTM, each speed with the share of the time that its class has. */
  Sweep weighted(List<Winds.Bin> bins) {
    return new Sweep(setting)
        .over(
            bins,
            (sketch, bin) -> {
              blowTurbulent(sketch, bin.speed());
              sketch.share = winds.probability(bin.low(), bin.high());
            });
  }

  /** NTM and the joint distribution of seas and directions, with their shares of the time. */
  Sweep joint(List<Winds.Bin> bins) {
    return weighted(bins)
        .overEach(
            sketch -> seas.joint(sketch.speed),
            (sketch, sea) -> {
              sketch.tag(sea.name());
              sketch.waveHeight = sea.height();
              sketch.peakPeriod = sea.period();
              sketch.share *= sea.share();
              sketch.length = setting.pick(FATIGUE_TIME, Setting.TEN_MINUTES);
            })
        .overEach(
            sketch -> seas.misalignments(sketch.speed),
            (sketch, angle) -> {
              Sweep.misalign(sketch, angle.value());
              sketch.share *= angle.share();
            })
        .rose();
  }

  /**
   * NTM and SSS, no higher than a limit in m, for an hour, at both ends of the range of periods.
   */
  Sweep severe(List<Double> speeds, double limit) {
    return turbulent(speeds)
        .each(
            sketch -> {
              sketch.tag("severe");
              sketch.waveHeight = Math.min(limit, seas.severeHeight(sketch.speed));
            })
        .overEach(sketch -> thinned(seas.periods(sketch.waveHeight)), this::forAnHour);
  }

  private List<Double> thinned(List<Double> periods) {
    return setting.pick(
        periods.stream().map(Winds::rounded).distinct().toList(),
        List.of(Winds.rounded(periods.get(0))));
  }

  private void forAnHour(Sketch sketch, double period) {
    sketch.tag("tp", period);
    sketch.peakPeriod = period;
    sketch.waveHeight *= Seas.ONE_HOUR;
    sketch.length = setting.pick(Setting.HOUR, 2 * Setting.TEN_MINUTES);
  }

  /** Idling in the EWM, ESS and ECM of one return period. */
  Sweep storm(ReturnPeriod period) {
    return storm(period, period, period);
  }

  /** The site's 10-minute wind and 3-hour sea are both taken to one hour (7.5.6.2). */
  Sweep storm(ReturnPeriod wind, ReturnPeriod waves, ReturnPeriod current) {
    double speed = winds.extreme(wind);
    DesignValues sea = setting.unit().site().extremes(waves);
    List<Double> periods =
        List.of(
            Inputs.number(sea, Literals.DESIGN_VALUES__MIN_PEAK_PERIOD),
            Inputs.number(sea, Literals.DESIGN_VALUES__MAX_PEAK_PERIOD));
    return new Sweep(setting)
        .each(
            sketch -> {
              sketch.tag(
                  "r"
                      + Stream.of(wind, waves, current)
                          .map(ReturnPeriod::getLiteral)
                          .collect(Collectors.joining("-")));
              sketch.speed = MarineWind.averagingFactor(Setting.HOUR) * speed;
              sketch.deviation = STORM_INTENSITY * speed + HOUR_DEVIATION;
              sketch.shear = setting.unit().site().extremeShear();
              sketch.waveHeight =
                  Inputs.number(sea, Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT);
              sketch.deepCurrent = CurrentProfile.extreme(setting.unit(), current).subSurface();
              sketch.fouling = setting.endOfLife();
              sketch.state = State.IDLING;
            })
        .over(thinned(periods), this::forAnHour);
  }
}
