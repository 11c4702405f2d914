package org.keelwind.core.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.core.scenario.SeaCase.Waves;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.core.scenario.WindCase.Gust;

/** The wind and sea that the options of {@code simulate} set. */
final class WeatherOptions {
  private static final String HEADING =
      " goes towards, anticlockwise from the unit's x. Default: 0.";
  private static final Option<Double> WIND =
      Option.number("wind", "V", 0, 150, "Mean wind at the hub in m/s. Default: no air.");
  private static final Option<Double> TURBULENCE =
      Option.number(
          "turbulence",
          "I",
          0,
          1,
          "Kaimal turbulence intensity, such as 0.14. Default: a steady wind.");
  private static final Option<Double> SHEAR =
      Option.number("shear", "X", 0, 1, "Power-law exponent. Default: the site's.");
  private static final Option<Timed> GUST =
      Option.of(
          "gust",
          "KIND@T",
          "One of "
              + String.join(", ", Words.of(Gust.class))
              + " from time T, sized by --turbulence, in a steady wind.",
          WeatherOptions::gust);
  private static final Option<Path> WIND_FILE =
      Option.file("wind-file", "An OpenFAST uniform .wnd or a TurbSim .bts.");
  private static final Option<Double> WIND_HEADING =
      Option.number("wind-heading", "DEG", -360, 360, "Where the wind" + HEADING);
  private static final Option<Double> HEIGHT =
      Option.number(
          "hs", "M", 0, 40, "Significant wave height of a JONSWAP sea. Default: still water.");
  private static final Option<Double> PERIOD = Option.number("tp", "S", 1, 40, "Its peak period.");
  private static final Option<Double> PEAKEDNESS =
      Option.number("gamma", "X", 1, 10, "Its peak factor. Default: from height and period.");
  private static final Option<Double> SPREADING =
      Option.number("spreading", "N", 0, 100, "n of its cosⁿ spreading. Default: long crests.");
  private static final Option<Double> WAVE_HEADING =
      Option.number("wave-heading", "DEG", -360, 360, "Where it" + HEADING);
  private static final Option<double[]> SWELL =
      Option.numbers("swell", "HS,TP,DEG", "A second, long-crested sea.");
  private static final Option<Path> COMPONENTS =
      Option.file("wave-components", "CSV of omega_rad_per_s, amplitude_m and phase_rad.");
  private static final Option<Double> CURRENT =
      Option.number("current", "V", 0, 10, "Sub-surface current at the surface, in m/s.");
  private static final Option<Double> CURRENT_HEADING =
      Option.number("current-heading", "DEG", -360, 360, "Where the current" + HEADING);
  private static final Option<Double> LEVEL =
      Option.number("water-level", "M", -20, 20, "Above the mean. Default: 0.");

  static final List<Option<?>> ALL =
      List.of(
          WIND,
          TURBULENCE,
          SHEAR,
          GUST,
          WIND_FILE,
          WIND_HEADING,
          HEIGHT,
          PERIOD,
          PEAKEDNESS,
          SPREADING,
          WAVE_HEADING,
          SWELL,
          COMPONENTS,
          CURRENT,
          CURRENT_HEADING,
          LEVEL);

  private WeatherOptions() {}

  private static Timed gust(String text) {
    Timed timed = Timed.parse(text);
    Words.parse(Gust.class, timed.what());
    return timed;
  }

  static WindCase wind(AnalysisContext context, UnitModel unit) {
    needs(context, WIND, TURBULENCE, SHEAR);
    needs(context, TURBULENCE, GUST);
    excludes(context, WIND_FILE, WIND);
    double heading = angle(context, WIND_HEADING);
    Optional<Path> file = context.option(WIND_FILE);
    if (file.isPresent()) {
      return new WindCase.Recorded(file.get().toString(), heading);
    }
    needs(context, WIND, WIND_HEADING);
    if (context.option(WIND).isEmpty()) {
      return new WindCase.Vacuum();
    }
    double speed = context.option(WIND).orElseThrow();
    double shear = context.option(SHEAR).orElseGet(unit.site()::normalShear);
    double deviation = speed * context.option(TURBULENCE).orElse(0.0);
    var steady = new WindCase.Modelled(speed, heading, shear, 0, 0);
    return context
        .option(GUST)
        .<WindCase>map(
            gust ->
                new WindCase.Gusting(
                    steady,
                    Words.parse(Gust.class, gust.what()),
                    gust.time(),
                    1,
                    deviation,
                    Double.MAX_VALUE))
        .orElse(new WindCase.Modelled(speed, heading, shear, 0, deviation));
  }

  static SeaCase sea(AnalysisContext context) {
    needs(context, HEIGHT, PERIOD, PEAKEDNESS, SPREADING, WAVE_HEADING);
    needs(context, PERIOD, HEIGHT);
    needs(context, CURRENT, CURRENT_HEADING);
    excludes(context, COMPONENTS, HEIGHT, SWELL);
    List<Waves> systems = new ArrayList<>();
    context
        .option(HEIGHT)
        .filter(height -> height > 0)
        .ifPresent(
            height ->
                systems.add(
                    new Waves(
                        height,
                        context.option(PERIOD).orElseThrow(),
                        context.option(PEAKEDNESS).orElse(0.0),
                        angle(context, WAVE_HEADING),
                        context.option(SPREADING).orElse(0.0))));
    context.option(SWELL).ifPresent(given -> systems.add(swell(given)));
    return new SeaCase(
        systems,
        context.option(COMPONENTS).map(Path::toString).orElse(""),
        new SeaCase.Current(
            context.option(CURRENT).orElse(0.0), angle(context, CURRENT_HEADING), 0, 0),
        context.option(LEVEL).orElse(0.0));
  }

  private static Waves swell(double[] given) {
    if (!(given[0] > 0 && given[0] <= 40 && given[1] >= 1 && given[1] <= 40)) {
      throw new UsageException("--swell needs a height of up to 40 m and a period of 1 to 40 s");
    }
    return new Waves(given[0], given[1], 0, Math.toRadians(given[2]), 0);
  }

  private static double angle(AnalysisContext context, Option<Double> degrees) {
    return Math.toRadians(context.option(degrees).orElse(0.0));
  }

  private static void needs(AnalysisContext context, Option<?> needed, Option<?>... others) {
    for (Option<?> other : others) {
      if (context.option(other).isPresent() && context.option(needed).isEmpty()) {
        throw new UsageException("--" + other.name() + " needs --" + needed.name());
      }
    }
  }

  private static void excludes(AnalysisContext context, Option<?> one, Option<?>... others) {
    for (Option<?> other : others) {
      if (context.option(other).isPresent() && context.option(one).isPresent()) {
        throw new UsageException("give --" + one.name() + " or --" + other.name() + ", not both");
      }
    }
  }
}
