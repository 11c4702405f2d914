package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.summary.Names;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Tower;
import org.keelwind.model.WeldDetail;
import org.keelwind.physics.fatigue.FatigueCurve;
import org.keelwind.physics.fatigue.WeldClass;
import org.keelwind.physics.strength.LoadSpectrum;

/** The tower's welds by S-N curves (7.6.3). */
final class TowerFatigue {
  static final Rule RULE =
      new Rule(
          "fatigue.tower",
          "7.6.3",
          "The tower's welds last the design life",
          "DFF·Σ n/N ≤ 1, with N from the weld's class of DNV-RP-C203 (2016) in air at the range of SCF·(t/tref)^k·(N/A + M/W), on the wall less its corrosion allowance. It is found at each station and each eighth of the tower, at twelve points round it and at the peak between them. The series of a bin are joined, half cycles count half, and the worse availability governs.");

  /** Scales a cut's ranges to a section between cuts. */
  private static final double SLOPE = 4;

  private final AnalysisContext context;
  private final UnitModel design;
  private final Life life;
  private final Tower tower;
  private final double loadFactor;
  private final Map<List<Integer>, Cut> cuts = new HashMap<>();
  private final Lazy<List<Weld>> welds = new Lazy<>(this::welds);

  /** The ranges of the whole life at one point of a cut. */
  private record Cut(String channel, LoadSpectrum ranges, double equivalent) {}

  /** A section's detail, with its damage at each point round the tower. */
  private record Weld(
      TowerSection section, WeldClass kind, double concentration, double[] round, Damage worst) {}

  TowerFatigue(AnalysisContext context, DesignPlan plan, Life life) {
    this.context = context;
    this.life = life;
    design = plan.design();
    tower = design.turbine().tower();
    loadFactor = plan.loadCase(Dlc.D1_2).loadFactor().value();
  }

  private List<Weld> welds() {
    return TowerSection.of(design).stream().map(this::weld).toList();
  }

  private Cut cut(int cut, int point, int availability) {
    return cuts.computeIfAbsent(
        List.of(cut, point, availability),
        absent -> {
          String channel = Names.wall(cut, point);
          LoadSpectrum ranges = life.spectrum(channel, availability, dlc -> true);
          return new Cut(channel, ranges, ranges.equivalentRange(SLOPE, 1));
        });
  }

  private Weld weld(TowerSection section) {
    WeldClass kind =
        WeldClass.valueOf(
            section
                .station()
                .flatMap(
                    at -> Inputs.optional(at, Literals.TOWER_STATION__WELD_CLASS, WeldDetail.class))
                .orElseGet(
                    () -> Inputs.required(tower, Literals.TOWER__WELD_CLASS, WeldDetail.class))
                .getLiteral());
    double usual = Inputs.number(tower, Literals.TOWER__STRESS_CONCENTRATION, 1);
    double concentration =
        section
            .station()
            .map(at -> Inputs.number(at, Literals.TOWER_STATION__STRESS_CONCENTRATION, usual))
            .orElse(usual);
    double reference = context.criterion(LimitCriteria.REFERENCE_THICKNESS).value();
    double stress =
        loadFactor
            * concentration
            * kind.thicknessFactor(section.asBuilt().thickness(), reference)
            / section.tube().modulus();
    FatigueCurve curve = kind.curve(WeldClass.Exposure.AIR);
    List<Spot> spots = new ArrayList<>();
    for (int point = 0; point < Names.POINTS; point++) {
      spots.add(spot(section, point, curve, stress));
    }
    double[] round = spots.stream().mapToDouble(Spot::damage).toArray();
    Spot top = Collections.max(spots, Comparator.comparingDouble(Spot::damage));
    return new Weld(section, kind, concentration, round, atPeak(section, top, round, curve));
  }

  /**
   * The damage at one point.
   *
   * @param scale takes a range of the cut to the stress range
   */
  private record Spot(int point, int availability, Cut cut, double scale, double damage) {}

  /** Each neighbouring cut lends its ranges, scaled to the size between them; the worse counts. */
  private Spot spot(TowerSection section, int point, FatigueCurve curve, double stress) {
    List<Spot> all = new ArrayList<>();
    for (int availability = 0; availability < Life.AVAILABILITIES; availability++) {
      Cut below = cut(section.cut(), point, availability);
      Cut above = cut(section.cut() + 1, point, availability);
      double size = section.between(below.equivalent(), above.equivalent());
      for (Cut cut : lenders(section, below, above)) {
        double scale = cut.equivalent() > 0 ? stress * size / cut.equivalent() : 0;
        all.add(new Spot(point, availability, cut, scale, damage(cut.ranges(), curve, scale)));
      }
    }
    return Collections.max(all, Comparator.comparingDouble(Spot::damage));
  }

  private static List<Cut> lenders(TowerSection section, Cut below, Cut above) {
    double atACut = 1e-6;
    if (section.share() < atACut) {
      return List.of(below);
    }
    return section.share() > 1 - atACut ? List.of(above) : List.of(below, above);
  }

  private static double damage(LoadSpectrum ranges, FatigueCurve curve, double scale) {
    return ranges.sum(range -> 1 / curve.endurance(scale * range));
  }

  /**
   * Raised to the top of a parabola through the logarithms at the worst point and its neighbours.
   */
  private Damage atPeak(TowerSection section, Spot top, double[] round, FatigueCurve curve) {
    double before = Math.log(round[Math.floorMod(top.point() - 1, round.length)] / top.damage());
    double after = Math.log(round[(top.point() + 1) % round.length] / top.damage());
    double shift = (before - after) / (2 * (before + after));
    shift = Double.isFinite(shift) ? shift : 0;
    double gain = shift == 0 ? 1 : Math.exp((after - before) * shift / 4);
    Map<Dlc, Double> byCase = new EnumMap<>(Dlc.class);
    for (Dlc dlc : Dlc.values()) {
      if (dlc.isFatigue()) {
        LoadSpectrum ranges = life.spectrum(top.cut().channel(), top.availability(), dlc::equals);
        byCase.put(dlc, gain * damage(ranges, curve, top.scale()));
      }
    }
    long degrees = Math.floorMod(Math.round((top.point() + shift) * 360 / round.length), 360L);
    return new Damage(
        "at %s, %s deg from x%s".formatted(section.place(), degrees, new Keys(design).where()),
        gain * top.damage(),
        top.availability(),
        byCase);
  }

  private Weld worst() {
    return Collections.max(welds.get(), Comparator.comparingDouble(one -> one.worst().sum()));
  }

  Check check(Check.Builder check) {
    List<String> channels = new ArrayList<>();
    for (int cut = 0; cut <= Names.TOP; cut++) {
      for (int point = 0; point < Names.POINTS; point++) {
        channels.add(Names.wall(cut, point));
      }
    }
    Grounds grounds = life.grounds(channels);
    Weld weld = worst();
    if (life.isEmpty()) {
      return grounds.withoutFigures(check);
    }
    weld.section().inputs().forEach(one -> check.input(one.key(), one.number(), one.unit()));
    check
        .input("stress concentration", weld.concentration(), "")
        .using(
            new Criterion(
                "catalogue.weld-class",
                "stress range of class " + weld.kind() + " at 10⁷ cycles",
                rangeAt(weld.kind().curve(WeldClass.Exposure.AIR), 1e7),
                "Pa",
                "DNV-RP-C203, April 2016, as repeated by others",
                Standing.SECONDARY),
            context.criterion(LimitCriteria.REFERENCE_THICKNESS));
    return weld.worst()
        .judge(
            check,
            grounds,
            context.criterion(LimitCriteria.TOWER_LIFE),
            Inputs.number(design.basis(), Literals.DESIGN_BASIS__DESIGN_LIFE),
            "the S-N curve " + weld.kind());
  }

  /** From the curve's first, straight part. */
  private static double rangeAt(FatigueCurve curve, double cycles) {
    double high = 1e9;
    double slope = Math.log10(curve.endurance(high) / curve.endurance(10 * high));
    return high * Math.pow(curve.endurance(high) / cycles, 1 / slope);
  }

  void addTo(Result.Builder result, Keys keys) {
    Table.Builder table =
        keys.table("towerFatigue", "Damage of the tower's welds in the design life")
            .column("height", "m")
            .column("class", "")
            .column("stress concentration", "")
            .column("damage", "")
            .column("most from DLC", "");
    for (Weld one : welds.get()) {
      table.row(
          one.section().height(),
          one.kind().name(),
          one.concentration(),
          one.worst().sum(),
          one.worst().leadingCase());
    }
    double[] round = worst().round();
    result
        .table(table.build())
        .chart(
            keys.chart(
                "towerFatigue",
                "Damage up the tower",
                new Chart.Axis("damage", ""),
                new Chart.Axis("height", "m"),
                List.of(
                    Chart.Curve.of(
                        "worst point",
                        Chart.Style.LINE,
                        welds.get().stream().mapToDouble(one -> one.worst().sum()).toArray(),
                        welds.get().stream()
                            .mapToDouble(one -> one.section().height())
                            .toArray()))))
        .chart(
            keys.chart(
                "towerFatigueRound",
                "Damage round the tower",
                new Chart.Axis("angle from x", "deg"),
                new Chart.Axis("damage", ""),
                List.of(
                    Chart.Curve.of(
                        "at " + worst().section().place(),
                        Chart.Style.LINE,
                        IntStream.range(0, round.length)
                            .mapToDouble(i -> 360.0 * i / round.length)
                            .toArray(),
                        round))));
  }
}
