package org.keelwind.site.hazards;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.input.DiskFile;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.cyclones.Fix;
import org.keelwind.physics.cyclones.WindField;
import org.keelwind.physics.sea.GeoPoint;
import org.keelwind.physics.sea.MarineWind;
import org.keelwind.physics.statistics.Coverage;
import org.keelwind.site.checks.SiteCriteria;
import org.keelwind.site.climate.Extremes;
import org.keelwind.site.origin.Digest;
import org.keelwind.site.origin.Findings;
import org.keelwind.site.records.Sites;

/**
 * {@code run cyclones}: the winds that past cyclones brought to a site, and their extremes (F.2).
 */
public final class Cyclones implements Analysis {
  public static final String ID = "cyclones";

  /** In Pa. */
  private static final double AMBIENT_PRESSURE = 101_000;

  private static final double SURFACE = 10;
  private static final int STORMS_LISTED = 20;

  public static final Criterion SURFACE_RATIO =
      new Criterion(
          "site.cyclone-surface-ratio",
          "10-minute wind at 10 m over gradient wind",
          0.75,
          "",
          "Keelwind's default",
          Criterion.Standing.UNVERIFIED);
  private static final Option<double[]> AT =
      Option.numbers("at", "LAT,LON", "The place, in degrees. Default: the site's.");
  private static final Option<Double> HEIGHT =
      Option.number(
          "hub-height",
          "M",
          1,
          1000,
          "The height of the winds. Default: the site's wind height, else the hub's, else 10.");

  @Override
  public List<Option<?>> options() {
    return List.of(AT, HEIGHT);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(SURFACE_RATIO);
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Site site = Sites.of(context.project());
    Path file = Sites.file(site, Literals.SITE__BEST_TRACKS);
    List<BestTracks.Storm> storms = BestTracks.read(DiskFile.open(file));
    Findings findings = Findings.on(site);
    List<Fix> fixes = storms.stream().flatMap(storm -> storm.fixes().stream()).toList();
    List<Coverage.CalendarYear> seasons = seasons(storms);
    double years = seasons.stream().mapToDouble(Coverage.CalendarYear::share).sum();
    findings
        .result()
        .value("storms", storms.size(), "")
        .value("records", fixes.size(), "")
        .value("years", years, "year")
        .value(
            "lowestPressure", fixes.stream().mapToDouble(Fix::pressure).min().orElseThrow(), "Pa");
    if (context.option(AT).isEmpty() && site.getLatitude() == null) {
      return findings.result().note("Give --at LAT,LON for the winds at a place.").build();
    }
    double height =
        context.option(HEIGHT).orElseGet(() -> Sites.windHeight(context.project()).orElse(SURFACE));
    Map<BestTracks.Storm, Double> peaks = peaks(context, site, storms, height, findings.result());
    double[] falling =
        peaks.values().stream()
            .sorted(Comparator.reverseOrder())
            .mapToDouble(peak -> peak)
            .toArray();
    List<Coverage.CalendarYear> maxima =
        seasons.stream()
            .map(s -> new Coverage.CalendarYear(s.year(), s.share(), largest(peaks, s.year())))
            .toList();
    Double wind50 =
        new Extremes(findings, "wind", "10-minute cyclone wind", "m/s")
            .of(falling, years, maxima)
            .get(ReturnPeriod.YEARS50);
    judge(context, findings, years, wind50);
    if (context.option(AT).isPresent() || context.option(HEIGHT).isPresent()) {
      findings
          .result()
          .note(
              "Nothing is proposed with --at or --hub-height, since the values may not be the site's.");
    } else if (wind50 != null) {
      findings.derived().set(Literals.SITE__WIND_HEIGHT, height);
      findings.derived().set(Literals.SITE__CYCLONE_WIND_SPEED, wind50);
      findings.derived().setting(site, Literals.SITE__TROPICAL_CYCLONES, true);
      findings
          .result()
          .propose(
              findings
                  .derived()
                  .propose(
                      ID,
                      file.getFileName() + " by the Holland model",
                      Digest.ofCyclones(site),
                      years,
                      findings.doubts()));
    }
    return findings.result().build();
  }

  /**
   * Years with a storm. The last is whole only if the file reaches the end of the season, in
   * November.
   */
  private static List<Coverage.CalendarYear> seasons(List<BestTracks.Storm> storms) {
    LocalDate last =
        Coverage.date(
            storms.stream().mapToLong(storm -> storm.fixes().get(0).time()).max().orElseThrow());
    double lastShare =
        last.getMonthValue() >= 11 ? 1 : last.getDayOfYear() / (double) last.lengthOfYear();
    return storms.stream()
        .map(BestTracks.Storm::year)
        .distinct()
        .sorted()
        .map(
            year ->
                new Coverage.CalendarYear(year, year == last.getYear() ? lastShare : 1, Double.NaN))
        .toList();
  }

  private static double largest(Map<BestTracks.Storm, Double> peaks, int year) {
    return peaks.entrySet().stream()
        .filter(peak -> peak.getKey().year() == year)
        .mapToDouble(Map.Entry::getValue)
        .max()
        .orElse(0);
  }

  private static GeoPoint place(double[] degrees) {
    if (Math.abs(degrees[0]) > 90 || Math.abs(degrees[1]) > 360) {
      throw new UsageException("--at expects a latitude from -90 to 90, then a longitude");
    }
    return GeoPoint.ofDegrees(degrees[0], degrees[1]);
  }

  private static Map<BestTracks.Storm, Double> peaks(
      AnalysisContext context,
      Site site,
      List<BestTracks.Storm> storms,
      double height,
      Result.Builder result) {
    GeoPoint place = context.option(AT).map(Cyclones::place).orElseGet(() -> Sites.position(site));
    Criterion ratio = context.criterion(SURFACE_RATIO);
    var field = new WindField(AMBIENT_PRESSURE, ratio.value());
    double toHeight = MarineWind.heightFactor(SURFACE, height, new SiteModel(site).extremeShear());
    Map<BestTracks.Storm, Double> peaks = new LinkedHashMap<>();
    for (int i = 0; i < storms.size(); i++) {
      context.progress(i / (double) storms.size());
      double peak = toHeight * field.peakAt(place, storms.get(i).fixes());
      if (peak > 0) {
        peaks.put(storms.get(i), peak);
      }
    }
    Table.Builder table =
        Table.builder("storms", "Strongest storms at the site")
            .column("storm", "")
            .column("wind", "m/s");
    peaks.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(STORMS_LISTED)
        .forEach(peak -> table.row(peak.getKey().name(), peak.getValue()));
    result
        .value("windHeight", height, "m")
        .value("stormsAtSite", peaks.size(), "")
        .value("windMax", peaks.values().stream().mapToDouble(peak -> peak).max().orElse(0), "m/s")
        .table(table.build())
        .note(
            "[%s: %s] Land and terrain are not modelled."
                .formatted(ratio.standing().name().toLowerCase(Locale.ROOT), ratio.describe()));
    return peaks;
  }

  private static void judge(
      AnalysisContext context, Findings findings, double years, @Nullable Double wind50) {
    double leastYears = context.criterion(SiteCriteria.CYCLONE_YEARS).value();
    if (years < leastYears) {
      findings.warn(
          "the tracks cover %s years; F.1 asks for %s."
              .formatted(Figures.show(years), Figures.show(leastYears)));
    }
    if (wind50 != null) {
      findings
          .result()
          .value(
              "classTNeeded", wind50 > context.criterion(SiteCriteria.CLASS_I).value() ? 1 : 0, "");
      if (wind50 > context.criterion(SiteCriteria.CLASS_T).value()) {
        findings.warn("the 50-year wind is above class T; the turbine needs class S.");
      }
    }
    findings
        .result()
        .build()
        .value("windVariation")
        .map(Value::number)
        .ifPresent(
            variation -> {
              findings.derived().set(Literals.SITE__CYCLONE_WIND_VARIATION, variation);
              if (variation >= context.criterion(SiteCriteria.WIND_VARIATION).value()) {
                findings.warn(
                    "the yearly highest wind varies by %s, more than the load factors assume (7.6.2.2); see Annex G."
                        .formatted(Figures.show(100 * variation, "%")));
              }
            });
  }
}
