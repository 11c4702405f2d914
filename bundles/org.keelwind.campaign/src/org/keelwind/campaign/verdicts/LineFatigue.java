package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.simulation.lines.MooringLoad;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineMaterial;
import org.keelwind.model.LineRole;
import org.keelwind.model.LineType;
import org.keelwind.model.MooringRules;
import org.keelwind.physics.fatigue.FatigueCurve;
import org.keelwind.physics.fatigue.LineComponent;

/** Lines and tendons by T-N curves (14.2, 14.3). A wire's curve follows each bin's mean tension. */
final class LineFatigue {
  static final Rule RULE =
      new Rule(
          "fatigue.line",
          "7.6.3, 14.2, 14.3",
          "Lines and tendons last the design life",
          "DFF·Σ n/N ≤ 1 with N·Rᴹ = K, where R is the tension range over the corroded reference strength: that of ORQ chain for chain, and else the line's own. It is found at both ends of the line and for the highest tension along each segment. The series of a bin are joined, half cycles count half, and the worse availability governs.");

  private static final Map<LineMaterial, LineComponent> CURVES =
      Map.of(
          LineMaterial.STUDLESS_CHAIN, LineComponent.STUDLESS_CHAIN,
          LineMaterial.STUDLINK_CHAIN, LineComponent.STUDLINK_CHAIN,
          LineMaterial.SPIRAL_STRAND_WIRE, LineComponent.SPIRAL_STRAND_WIRE,
          LineMaterial.SIX_STRAND_WIRE, LineComponent.STRANDED_WIRE,
          LineMaterial.POLYESTER, LineComponent.POLYESTER);

  private final Holding holding;
  private final Map<Line, List<Spot>> spots = new LinkedHashMap<>();
  private final Map<Line, String> obstacles = new HashMap<>();

  /** A line type's curve at a mean tension, with its name and sources. */
  private record Curve(
      String name,
      double strength,
      List<Criterion> sources,
      Function<Double, FatigueCurve> atMean) {}

  /** One channel on one segment, with its damage for each availability. */
  private record Spot(
      String place, String channel, boolean needed, Curve curve, List<Map<Dlc, Double>> sums) {
    Spot(String place, String channel, boolean needed, Curve curve) {
      this(
          place,
          channel,
          needed,
          curve,
          List.of(new EnumMap<>(Dlc.class), new EnumMap<>(Dlc.class)));
    }

    Damage damage() {
      return Damage.worse(place, sums);
    }
  }

  LineFatigue(Holding holding) {
    this.holding = holding;
    for (Line line : holding.lines()) {
      try {
        spots.put(line, spots(line));
      } catch (NotAssessedException e) {
        obstacles.put(line, Assessment.reason(e));
      }
    }
  }

  private List<Spot> spots(Line line) {
    List<Curve> curves =
        line.getSegments().stream().map(one -> curve(LineSection.of(one))).toList();
    int number = holding.number(line);
    String where = new Keys(holding.plan().design()).where();
    int last = curves.size() - 1;
    int inner = MooringLoad.runsOutwards(line) ? 0 : last;
    List<Spot> all = new ArrayList<>();
    all.add(new Spot("at the floater's end" + where, "FairTen" + number, true, curves.get(inner)));
    all.add(
        new Spot(
            "at the anchor's end" + where, "AnchTen" + number, true, curves.get(last - inner)));
    for (int k = 0; k <= last; k++) {
      String channel = MooringLoad.segmentTension(number, k + 1);
      all.add(new Spot("along " + Holding.name(line, k) + where, channel, last > 0, curves.get(k)));
    }
    return all;
  }

  private static Curve curve(LineSection section) {
    LineType type = section.type();
    if (type.getFatigueSlope() != null || type.getFatigueIntercept() != null) {
      double strength = section.breakingStrength();
      FatigueCurve own =
          FatigueCurve.of(
              Inputs.number(type, Literals.LINE_TYPE__FATIGUE_SLOPE),
              Inputs.number(type, Literals.LINE_TYPE__FATIGUE_INTERCEPT));
      return new Curve(
          "its type's own T-N curve",
          strength,
          section.strengthSource(),
          mean -> range -> own.endurance(range / strength));
    }
    LineComponent component = CURVES.get(type.getMaterial());
    if (component == null) {
      throw new NotAssessedException(
          type, "has no fatigue slope and intercept, nor a material with a known T-N curve");
    }
    double strength = section.referenceStrength();
    String name = "the T-N curve of " + component.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    List<Criterion> sources =
        new ArrayList<>(section.isChain() ? List.of() : section.strengthSource());
    sources.add(
        new Criterion(
            "catalogue.t-n-curve",
            "slope of " + name,
            component.slope(),
            "",
            (component == LineComponent.POLYESTER ? "ABS" : "API RP 2SK")
                + ", as repeated by others",
            Standing.SECONDARY));
    return new Curve(name, strength, sources, mean -> component.curve(strength, mean));
  }

  void add(Life.Bin bin) {
    for (List<Spot> ofLine : spots.values()) {
      for (Spot spot : ofLine) {
        if (bin.has(spot.channel())) {
          FatigueCurve curve = spot.curve().atMean().apply(bin.mean(spot.channel()));
          double damage =
              bin.cycles(spot.channel()).damage(curve, bin.loadCase().loadFactor().value());
          for (int i = 0; i < Life.AVAILABILITIES; i++) {
            spot.sums()
                .get(i)
                .merge(bin.loadCase().dlc(), damage * bin.repeats().get(i), Double::sum);
          }
        }
      }
    }
  }

  private static Spot worst(List<Spot> ofLine) {
    return Collections.max(ofLine, Comparator.comparingDouble(spot -> spot.damage().sum()));
  }

  List<Check> checks(Life life) {
    return holding.lines().stream()
        .map(line -> Assessment.of(RULE, line, check -> check(check, line, life)))
        .toList();
  }

  private Check check(Check.Builder check, Line line, Life life) {
    List<Spot> ofLine = spots.get(line);
    if (ofLine == null) {
      return check.notAssessed(Objects.requireNonNull(obstacles.get(line)));
    }
    Grounds grounds =
        life.grounds(ofLine.stream().filter(Spot::needed).map(Spot::channel).toList());
    if (life.isEmpty()) {
      return grounds.withoutFigures(check);
    }
    Line image = worstImage(line, grounds);
    Spot worst = worst(spots.getOrDefault(image, ofLine));
    List<Criterion> used = new ArrayList<>(worst.curve().sources());
    DesignBasis basis = holding.plan().design().basis();
    Criterion factor = holding.context().criterion(factor(line, basis, used));
    check.using(used).input("reference strength", worst.curve().strength(), "N");
    double years = Inputs.number(basis, Literals.DESIGN_BASIS__DESIGN_LIFE);
    String whose =
        image.equals(line) ? "" : ", for '" + Elements.label(image) + "', its image by symmetry";
    return worst.damage().judge(check, grounds, factor, years, worst.curve().name() + whose);
  }

  /** Thinned cases do not go round the wind rose, so there a line's own damage says too little. */
  private Line worstImage(Line line, Grounds grounds) {
    if (grounds.cases().stream().noneMatch(one -> one.status() == LoadCase.Status.PARTIAL)) {
      return line;
    }
    return Collections.max(
        new Images(holding.plan())
            .of(line, holding.lines()).stream().filter(spots::containsKey).toList(),
        Comparator.comparingDouble(
            one -> worst(spots.getOrDefault(one, List.of())).damage().sum()));
  }

  private Criterion factor(Line line, DesignBasis basis, List<Criterion> used) {
    if (line.getRole() == LineRole.TENDON) {
      return LimitCriteria.TENDON_LIFE;
    }
    if (basis.getMooringRules() != MooringRules.DNV_ST0119) {
      return LimitCriteria.LINE_LIFE;
    }
    return holding.intact().isSecondClass(basis, used)
        ? LimitCriteria.CLASS_2_LIFE
        : LimitCriteria.CLASS_1_LIFE;
  }

  Table table(Keys keys) {
    Table.Builder table =
        keys.table("lineFatigue", "Damage of the lines in the design life")
            .column("line", "")
            .column("place", "")
            .column("damage", "")
            .column("most from DLC", "");
    spots.forEach(
        (line, ofLine) ->
            ofLine.stream()
                .filter(spot -> !spot.sums().get(0).isEmpty())
                .map(Spot::damage)
                .forEach(
                    one ->
                        table.row(
                            Elements.label(line), one.place(), one.sum(), one.leadingCase())));
    return table.build();
  }
}
