package org.keelwind.site.climate;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.steady.CurrentProfile;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.sea.MarineWind;
import org.keelwind.physics.sea.Tide;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.site.origin.Findings;

/** Currents (6.4.4.3) and water levels (6.4.4.4). */
record WaterClimate(Findings findings, SiteModel site) {
  void addCurrent(TimeSeries speed) {
    new Extremes(findings, "current", "current", "m/s")
        .of(speed)
        .forEach(
            (period, level) ->
                findings.derived().set(period, Literals.DESIGN_VALUES__CURRENT_SPEED, level));
  }

  /** The profiles (3) and (4) of the 50-year current and of what the 50-year wind drives (5). */
  void addProfiles() {
    Result found = findings.result().build();
    double current = found.value("current50").map(Value::number).orElse(Double.NaN);
    double driven =
        found
            .value("wind50")
            .flatMap(
                wind ->
                    found
                        .value("windHeight")
                        .map(
                            at ->
                                wind.number()
                                    * MarineWind.heightFactor(
                                        at.number(), 10, site.extremeShear())))
            .map(wind -> 0.01 * MarineWind.averagingFactor(TimeSeries.HOUR) * wind)
            .orElse(Double.NaN);
    OptionalDouble depth = Inputs.optionalNumber(site.site(), Literals.SITE__WATER_DEPTH);
    if (!Double.isNaN(driven)) {
      findings.result().value("windDrivenCurrent50", driven, "m/s");
    }
    if (depth.isEmpty() || Double.isNaN(current) && Double.isNaN(driven)) {
      return;
    }
    double bed = depth.getAsDouble();
    Table.Builder table =
        Table.builder("currentProfiles", "50-year current")
            .column("z", "m")
            .column("recorded, as sub-surface", "m/s")
            .column("wind-driven", "m/s");
    DoubleStream.of(0, 5, 10, 20, bed / 4, bed / 2, 0.75 * bed, 0.9 * bed, bed)
        .filter(below -> below <= bed)
        .sorted()
        .distinct()
        .forEach(
            below ->
                table.row(
                    0 - below,
                    new CurrentProfile(current, 0, bed, site.waterDensity()).speedAt(-below),
                    new CurrentProfile(0, driven, bed, site.waterDensity()).speedAt(-below)));
    findings.result().table(table.build());
  }

  /**
   * The 50-year surge is put on the extreme tide, as 6.3.3.4.3 asks without a joint distribution.
   */
  void addLevels(TimeSeries levels) {
    Tide tide = Tide.fit(levels);
    DoubleSummaryStatistics range = tide.range();
    findings.result().value("meanSeaLevel", tide.mean(), "m");
    level(Literals.SITE__HIGHEST_TIDE, range.getMax());
    level(Literals.SITE__LOWEST_TIDE, range.getMin());
    TimeSeries surge = tide.surge(levels);
    Optional.ofNullable(
            new Extremes(findings, "surge", "surge", "m").of(surge).get(ReturnPeriod.YEARS50))
        .ifPresent(rise -> level(Literals.SITE__HIGHEST_STILL_WATER, range.getMax() + rise));
    Optional.ofNullable(
            new Extremes(findings, "negativeSurge", "negative surge", "m")
                .of(surge.map(x -> -x))
                .get(ReturnPeriod.YEARS50))
        .ifPresent(fall -> level(Literals.SITE__LOWEST_STILL_WATER, range.getMin() - fall));
  }

  private void level(EAttribute attribute, double value) {
    findings.result().value(attribute.getName(), value, "m");
    findings.derived().set(attribute, value);
  }
}
