package org.keelwind.site.climate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.physics.contours.HeightGivenWind;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.physics.statistics.Weibull;
import org.keelwind.site.origin.Digest;
import org.keelwind.site.origin.Findings;
import org.keelwind.site.records.Observations;
import org.keelwind.site.records.RecordReader;
import org.keelwind.site.records.Sites;
import org.keelwind.site.records.Variable;

/** {@code run metocean}: the conditions of clause 6 from a site's records. */
public final class Metocean implements Analysis {
  public static final String ID = "metocean";

  private static final double USUAL_HS_LIMIT = 2;

  private static final Option<String> MARGINAL =
      Option.choice(
          "marginal",
          List.of("moments", "likelihood"),
          "How Hs is fitted for its contour with the period. Default: moments.");
  private static final Option<String> CONDITIONAL =
      Option.choice(
          "conditional",
          List.of("log-normal", "normal"),
          "The law of Hs at a wind speed (D.3). Default: log-normal.");
  private static final Option<Double> HUB_HEIGHT =
      Option.number(
          "hub-height",
          "M",
          1,
          1000,
          "The height to convert winds to. Default: the site's wind height, else the hub's, else the record's.");
  private static final Option<Double> HS_LIMIT =
      Option.number("hs-limit", "M", 0.01, 30, "The highest Hs in a weather window. Default: 2.");
  private static final Option<Double> WIND_LIMIT =
      Option.number(
          "wind-limit", "M/S", 0.1, 100, "The highest wind in a weather window. Default: none.");
  private static final Option<String> SCATTER =
      Option.choice(
          "scatter",
          List.of("grids", "joint"),
          "With joint, also a row for each cell of wind, Hs and peak period. Default: grids.");

  @Override
  public List<Option<?>> options() {
    return Stream.concat(
            RecordOptions.ALL.stream(),
            Stream.of(HUB_HEIGHT, MARGINAL, CONDITIONAL, HS_LIMIT, WIND_LIMIT, SCATTER))
        .toList();
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    var site = new SiteModel(Sites.of(context.project()));
    Findings findings = Findings.on(site.site());
    List<MetoceanRecord> records = RecordOptions.applied(context, site.site(), findings.derived());
    OptionalDouble wished =
        context
            .option(HUB_HEIGHT)
            .map(OptionalDouble::of)
            .orElseGet(() -> Sites.windHeight(context.project()));
    Observations data = read(context, site.site(), records, wished);
    Inventory.add(findings.result(), data);
    OptionalDouble recorded = data.anemometer().height();
    var wind =
        new WindClimate(
            findings,
            site,
            data.anemometer(),
            recorded.isEmpty()
                ? recorded
                : OptionalDouble.of(
                    wished.orElse(
                        context.option(RecordOptions.HEIGHT).orElse(recorded.getAsDouble()))));
    analyse(context, data, wind);
    OptionalDouble stated = Inputs.optionalNumber(site.site(), Literals.SITE__WIND_HEIGHT);
    if (stated.isPresent() && !stated.equals(wished)) {
      findings
          .result()
          .note("Nothing is proposed, since --hub-height is not the site's wind height.");
    } else if (!findings.derived().isEmpty()) {
      String source = records.stream().map(Metocean::describe).collect(Collectors.joining(" and "));
      String digest = Digest.ofMetocean(site.site(), records);
      double years =
          Stream.of(Variable.HS, Variable.WIND, Variable.CURRENT)
              .flatMap(field -> data.series(field).stream())
              .mapToDouble(TimeSeries::years)
              .min()
              .orElseGet(
                  () -> data.series(Variable.WATER_LEVEL).map(TimeSeries::years).orElse(0.0));
      findings
          .result()
          .propose(
              findings
                  .derived()
                  .propose(ID, source + " by storm peaks", digest, years, findings.doubts()));
    }
    return findings.result().build();
  }

  private static Observations read(
      AnalysisContext context, Site site, List<MetoceanRecord> records, OptionalDouble height)
      throws InputException {
    List<Observations> all = new ArrayList<>();
    for (MetoceanRecord record : records) {
      Path file =
          ProjectFiles.resolve(
              site, Inputs.required(record, Literals.DATA_FILE__PATH, String.class));
      int before = all.size();
      all.add(
          RecordReader.read(
              file,
              record,
              TableSettings.of(record),
              height,
              done -> context.progress((before + done) / records.size() / 2)));
    }
    return all.stream().reduce(Observations::plus).orElseThrow();
  }

  private static String describe(MetoceanRecord record) {
    String path = String.valueOf(record.getPath());
    return path.substring(path.lastIndexOf('/') + 1)
        + (Boolean.TRUE.equals(record.getSynthetic()) ? " (synthetic)" : "");
  }

  private static void analyse(AnalysisContext context, Observations data, WindClimate wind) {
    Findings findings = wind.findings();
    boolean likelihood = context.option(MARGINAL).equals(Optional.of("likelihood"));
    var waves =
        new WaveClimate(
            findings, wind.site(), likelihood ? Weibull::fitWithLocation : Weibull::fitMoments);
    Optional<Double> hs50 =
        data.series(Variable.HS).map(hs -> waves.add(data, hs).get(ReturnPeriod.YEARS50));
    context.progress(0.6);
    data.series(Variable.WIND)
        .ifPresent(speed -> wind.add(speed, data.series(Variable.WIND_DEVIATION)));
    var water = new WaterClimate(findings, wind.site());
    data.series(Variable.CURRENT).ifPresent(water::addCurrent);
    water.addProfiles();
    data.series(Variable.WATER_LEVEL)
        .ifPresent(levels -> findings.part("Water levels", () -> water.addLevels(levels)));
    context.progress(0.8);
    var joint = new JointClimate(findings, data, data.series(Variable.WIND).map(wind::converted));
    HeightGivenWind.Law law =
        context.option(CONDITIONAL).equals(Optional.of("normal"))
            ? HeightGivenWind.Law.NORMAL
            : HeightGivenWind.Law.LOG_NORMAL;
    findings.part(
        "The sea at each wind speed",
        () -> {
          Map<EAttribute, double[]> columns = joint.addSeaStates(law, hs50);
          if (!columns.isEmpty() && wind.height().isPresent()) {
            double[] speeds = Objects.requireNonNull(columns.get(Literals.SEA_STATES__WIND_SPEEDS));
            columns.putAll(joint.scatterAt(speeds));
            findings.derived().setSeaStates(columns);
          }
        });
    joint.addScatters();
    if (context.option(SCATTER).equals(Optional.of("joint"))) {
      joint.addFullScatter(List.of(Variable.WIND, Variable.HS, Variable.TP));
    }
    joint.addWindows(context.option(HS_LIMIT).orElse(USUAL_HS_LIMIT), context.option(WIND_LIMIT));
  }
}
