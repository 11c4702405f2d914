package org.keelwind.site.hazards;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.sea.Water;
import org.keelwind.physics.spreading.CosineSpreading;
import org.keelwind.physics.spreading.LongWaveMethod;
import org.keelwind.physics.statistics.Moments;
import org.keelwind.site.records.Sites;
import org.keelwind.site.records.SurfaceRecord;

/**
 * {@code run spreading}: the waves' directional spreading from a record of the surface (Annex O).
 */
public final class Spreading implements Analysis {
  /** With more of the long waves unexplained, they are mostly free waves or noise. */
  private static final double LARGEST_MISFIT = 0.95;

  private static final Option<Double> DEPTH =
      Option.number("depth", "M", 0.1, 11_000, "Water depth. Default: the site's.");

  @Override
  public List<Option<?>> options() {
    return Stream.concat(TableSettings.OPTIONS.stream(), Stream.of(DEPTH)).toList();
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Site site = Sites.of(context.project());
    MetoceanRecord record =
        site.getRecords().stream()
            .findFirst()
            .orElseThrow(() -> new NotAssessedException(site, "has no record of the surface"));
    if (context.option(DEPTH).isEmpty() && site.getWaterDepth() == null) {
      throw new UsageException("the long waves depend on the water depth; give --depth");
    }
    double depth =
        context.option(DEPTH).orElseGet(() -> Inputs.number(site, Literals.SITE__WATER_DEPTH));
    SurfaceRecord surface =
        SurfaceRecord.read(
            Sites.file(record, Literals.DATA_FILE__PATH), TableSettings.of(record, context));
    LongWaveMethod method =
        LongWaveMethod.of(
            surface.elevations(),
            surface.interval(),
            new Water(depth, new SiteModel(site).gravity()));
    double deviation = method.deviation();
    double[] degrees =
        IntStream.rangeClosed(0, (int) Math.round(Math.toDegrees(LongWaveMethod.WIDEST)))
            .asDoubleStream()
            .toArray();
    double[] misfits = Arrays.stream(degrees).map(Math::toRadians).map(method::misfit).toArray();
    Result.Builder result =
        Result.builder()
            .value("records", surface.elevations().length, "")
            .value("hs", 4 * Moments.of(surface.elevations()).deviation(), "m")
            .value("tp", method.peakPeriod(), "s")
            .angle("spreading", deviation)
            .value("exponent", CosineSpreading.withDeviation(deviation).exponent(), "")
            .value("misfit", method.misfit(deviation), "")
            .chart(
                new Chart(
                    "misfit",
                    "Unexplained share of the long waves",
                    Chart.Kind.PLAIN,
                    new Chart.Axis("spreading", "deg"),
                    new Chart.Axis("misfit", ""),
                    List.of(Chart.Curve.of("misfit", Chart.Style.LINE, degrees, misfits))))
            .note(
                "The record must come from a fixed instrument: a buoy follows the waves and does not show their set-down.");
    if (!(method.misfit(deviation) <= LARGEST_MISFIT)) {
      result.note(
          "Warning: bound waves explain little of the record's long waves, so the estimate is doubtful.");
    }
    return result.build();
  }
}
