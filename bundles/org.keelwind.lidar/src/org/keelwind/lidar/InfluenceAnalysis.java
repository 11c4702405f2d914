package org.keelwind.lidar;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.api.Chart;
import org.keelwind.api.Criterion;
import org.keelwind.api.DataField;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.lidar.model.LidarCampaign;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.lidar.model.VaneRecords;
import org.keelwind.model.file.InputException;

/** Whether the lidar disturbs the nacelle's vanes (D.2.4). */
public final class InfluenceAnalysis extends LidarAnalysis {
  static final Rule INFLUENCE =
      rule(
          "influence",
          "11.2, D.2.4",
          "The lidar does not disturb the nacelle's vanes",
          "In 90 % of the bins, the mean difference of the two vanes changes by at most 4°, and by"
              + " at most its standard deviation before. Each bin from 6 to 10 m/s needs 12 records"
              + " in the measurement sector, before and after.");
  static final Criterion CHANGE = limit("vane-change", "largest change of vanes", 4, "deg", "D.2");
  static final Criterion SHARE =
      limit("vane-share", "least share of unchanged bins", 0.9, "", "D.2.4.4");
  static final Criterion POINTS =
      limit("vane-points", "least records of vanes in a bin", 12, "", "D.2.4.3");

  private static final DataField SPEED =
      Records.field("speed", "m/s", "(nacelle)?(wind)?speed|vnac|ws|wspd");
  private static final DataField FIRST = Records.field("vane1", "deg", "(vane|dir|direction)1");
  private static final DataField SECOND = Records.field("vane2", "deg", "(vane|dir|direction)2");

  /** The difference of the vanes in one bin, in degrees. */
  private record Bin(double speed, int count, double mean, double deviation) {}

  @Override
  public List<Rule> rules() {
    return List.of(INFLUENCE);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(CHANGE, SHARE, POINTS);
  }

  @Override
  boolean covers(NacelleLidar lidar) {
    return lidar.getCampaign() != null;
  }

  @Override
  void assess(NacelleLidar lidar, Sheet sheet) throws InputException {
    LidarCampaign campaign = campaign(lidar);
    String document = Objects.requireNonNullElse(campaign.getInfluenceDocument(), "");
    if (!document.isBlank() && campaign.getVanesAfter() == null) {
      String reason = "It is shown by '" + document + "', which Keelwind has not read.";
      sheet.check(INFLUENCE.on(campaign).notApplicable(reason));
      return;
    }
    Map<Integer, Bin> before = bins(lidar, Literals.LIDAR_CAMPAIGN__VANES_BEFORE, sheet);
    Map<Integer, Bin> after = bins(lidar, Literals.LIDAR_CAMPAIGN__VANES_AFTER, sheet);
    if (before.equals(after)) {
      throw new NotAssessedException(
          campaign, "has the same records of its vanes before and after");
    }
    draw(campaign, List.copyOf(before.values()), List.copyOf(after.values()), sheet);
    Criterion change = sheet.criterion(CHANGE);
    Table.Builder table =
        sheet.table(campaign, "vanes", "difference of the vanes").column("Speed", "m/s");
    table.column("N before", "").column("N after", "");
    List.of("Before", "σ before", "After", "σ after").forEach(name -> table.column(name, "deg"));
    table.column("Unchanged", "");
    int compared = 0;
    int unchanged = 0;
    for (var entry : before.entrySet()) {
      Bin old = entry.getValue();
      Bin now = after.get(entry.getKey());
      if (now != null) {
        // (D.2) prints its inequality the wrong way round; the sentence above it is followed.
        boolean same =
            Math.abs(now.mean() - old.mean()) <= Math.min(change.value(), old.deviation());
        compared++;
        unchanged += same ? 1 : 0;
        table.row(
            entry.getKey() * Statistics.BIN_WIDTH,
            old.count(),
            now.count(),
            old.mean(),
            old.deviation(),
            now.mean(),
            now.deviation(),
            same ? "yes" : "no");
      }
    }
    sheet.table(table);
    Criterion share = sheet.criterion(SHARE);
    sheet.check(
        INFLUENCE
            .on(campaign)
            .using(change, share, sheet.criterion(POINTS))
            .compare(share.value(), unchanged / (double) compared, "")
            .judge("The vanes are unchanged in %s of %s bins.".formatted(unchanged, compared)));
  }

  private static Map<Integer, Bin> bins(NacelleLidar lidar, EStructuralFeature period, Sheet sheet)
      throws InputException {
    LidarCampaign campaign = campaign(lidar);
    VaneRecords link = Inputs.required(campaign, period, VaneRecords.class);
    var records =
        new Records(sheet.context(), link, List.of(SPEED, FIRST, SECOND, MeasuredWind.YAW));
    List<Sector> free = Exclusions.of(lidar).free();
    double north = Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__YAW_OFFSET, 0);
    records.keep(
        "the nacelle faces an excluded sector",
        row -> Exclusions.holds(free, records.get(MeasuredWind.YAW, row) + north));
    sheet.notes(link, records.notes());
    ToDoubleFunction<Integer> speed = row -> records.get(SPEED, row);
    ToDoubleFunction<Integer> difference =
        row -> Math.toDegrees(Sector.signed(records.get(FIRST, row) - records.get(SECOND, row)));
    double least = sheet.criterion(POINTS).value();
    Map<Integer, Bin> bins = new TreeMap<>();
    for (var bin : Statistics.bins(records.rows().boxed().toList(), speed).entrySet()) {
      List<Integer> rows = bin.getValue();
      if (rows.size() >= least) {
        bins.put(
            bin.getKey(),
            new Bin(
                Statistics.mean(rows, speed),
                rows.size(),
                Statistics.mean(rows, difference),
                Statistics.deviation(rows, difference)));
      }
    }
    for (int index = Statistics.bin(6); index <= Statistics.bin(10); index++) {
      if (!bins.containsKey(index)) {
        throw new NotAssessedException(
            link, "has too few records at " + Figures.show(index * Statistics.BIN_WIDTH, "m/s"));
      }
    }
    if (bins.values().stream().allMatch(bin -> bin.deviation() == 0)) {
      throw new NotAssessedException(link, "has one signal for both vanes");
    }
    return bins;
  }

  private static void draw(LidarCampaign campaign, List<Bin> before, List<Bin> after, Sheet sheet) {
    Chart.Style line = Chart.Style.LINE;
    sheet.chart(
        campaign,
        "vanes",
        "difference of the vanes",
        new Chart.Axis("Nacelle wind speed", "m/s"),
        new Chart.Axis("Difference", "deg"),
        Sheet.curve("Before", line, before, Bin::speed, Bin::mean),
        Sheet.curve("Before + σ", line, before, Bin::speed, bin -> bin.mean() + bin.deviation()),
        Sheet.curve("Before − σ", line, before, Bin::speed, bin -> bin.mean() - bin.deviation()),
        Sheet.curve("After", Chart.Style.POINTS, after, Bin::speed, Bin::mean));
  }
}
