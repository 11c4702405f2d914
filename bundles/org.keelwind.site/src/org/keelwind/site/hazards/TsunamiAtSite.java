package org.keelwind.site.hazards;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Site;
import org.keelwind.model.Tsunami;
import org.keelwind.physics.sea.LongWave;
import org.keelwind.physics.sea.Water;
import org.keelwind.site.records.Sites;

/** {@code run tsunami}: the rise of the surface and the current at a site (Annex J). */
public final class TsunamiAtSite implements Analysis {
  /** Linear theory holds while the non-linear terms are below this share (J.2). */
  private static final double LINEAR_SHARE = 0.1;

  /** Without a slope, the depth in m from which J.2 finds that it holds. */
  private static final double LINEAR_DEPTH = 50;

  /** Of a tsunami near its source (J.1), in s. */
  private static final double SHORTEST_PERIOD = 300;

  private static final Option<Double> ELEVATION =
      Option.number(
          "elevation",
          "M",
          0.001,
          50,
          "Rise of the surface offshore. Default: the site's tsunami.");
  private static final Option<Double> SOURCE_DEPTH =
      Option.number("source-depth", "M", 1, 11_000, "Water depth where that rise is given.");
  private static final Option<Double> DEPTH =
      Option.number("depth", "M", 1, 11_000, "Water depth at the site.");
  private static final Option<Double> PERIOD =
      Option.number(
          "period", "S", 60, 108_000, "The tsunami's period. Default: the site's, else 300.");

  @Override
  public List<Option<?>> options() {
    return List.of(ELEVATION, SOURCE_DEPTH, DEPTH, PERIOD);
  }

  @Override
  public Result run(AnalysisContext context) {
    Site site = Sites.of(context.project());
    Supplier<Tsunami> stated = () -> Inputs.required(site, Literals.SITE__TSUNAMI, Tsunami.class);
    Optional<Tsunami> ifAny = Optional.ofNullable(site.getTsunami());
    double elevation =
        context
            .option(ELEVATION)
            .orElseGet(() -> Inputs.number(stated.get(), Literals.TSUNAMI__ELEVATION));
    double from =
        context
            .option(SOURCE_DEPTH)
            .orElseGet(() -> Inputs.number(stated.get(), Literals.TSUNAMI__DEPTH));
    double depth =
        context.option(DEPTH).orElseGet(() -> Inputs.number(site, Literals.SITE__WATER_DEPTH));
    double period =
        context
            .option(PERIOD)
            .or(() -> ifAny.map(t -> Inputs.number(t, Literals.TSUNAMI__PERIOD, SHORTEST_PERIOD)))
            .orElse(SHORTEST_PERIOD);
    var offshore = new LongWave(elevation, new Water(from, new SiteModel(site).gravity()));
    LongWave wave = offshore.at(depth);
    Result.Builder result =
        Result.builder()
            .value("elevation", wave.elevation(), "m")
            .value("current", wave.current(), "m/s")
            .value("celerity", wave.celerity(), "m/s")
            .value("period", period, "s")
            .value("ursellNumber", wave.ursellNumber(period), "")
            .note("Green's law leaves out refraction, reflection and the resonance of bays.");
    Optional<Double> nonlinearity =
        ifAny
            .flatMap(t -> Inputs.optional(t, Literals.TSUNAMI__SEABED_SLOPE, Double.class))
            .map(slope -> offshore.nonlinearity(depth, Math.tan(slope), period));
    nonlinearity.ifPresent(share -> result.value("nonlinearity", share, ""));
    if (nonlinearity.map(share -> share > LINEAR_SHARE).orElse(depth < LINEAR_DEPTH)) {
      result.note("Warning: the water is too shallow for linear long-wave theory (J.2).");
    }
    return result.build();
  }
}
