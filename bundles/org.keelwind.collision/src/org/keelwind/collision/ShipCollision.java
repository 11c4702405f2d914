package org.keelwind.collision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.ConsequenceClass;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Traffic;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.collision.CollisionRisk;
import org.keelwind.physics.collision.LimitCurve;
import org.keelwind.physics.collision.Passages;

/** The risk of loss by ship collision (Annex S), and the waiver of damage stability (15.5). */
public final class ShipCollision implements Analysis {
  @Override
  public List<Rule> rules() {
    return List.of(CollisionRules.TOTAL_LOSS, CollisionRules.OBSERVATION, CollisionRules.WAIVER);
  }

  @Override
  public List<Criterion> criteria() {
    return CollisionRules.CRITERIA;
  }

  @Override
  public List<Option<?>> options() {
    return CollisionOptions.ALL;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Farm farm = Farm.of(context);
    Layout layout = farm.layout();
    Optional<DesignBasis> basis = Optional.ofNullable(layout.getDesignBasis());
    var waiver = new Waiver(basis.map(DesignBasis::getDamageWaiver));
    Result.Builder result = Result.builder();
    if (waiver.claim().isEmpty()) {
      result.check(waiver.unclaimed(layout));
      if (farm.site().site().getTraffic() == null) {
        String reason = "The site has no traffic data, which only the waiver of 15.5 needs.";
        return result
            .check(CollisionRules.TOTAL_LOSS.on(layout).notApplicable(reason))
            .check(CollisionRules.OBSERVATION.on(layout).notApplicable(reason))
            .build();
      }
    }
    var study =
        TrafficStudy.of(
            context,
            layout,
            Inputs.required(farm.site().site(), Literals.SITE__TRAFFIC, Traffic.class));
    boolean stricter =
        basis.map(DesignBasis::getConsequenceClass).orElse(ConsequenceClass.UNSPECIFIED)
            == ConsequenceClass.CLASS2;
    Criterion target =
        context.criterion(stricter ? CollisionRules.STRICTER_TARGET : CollisionRules.TARGET);
    Check sufficiency = study.sufficiency(context.criterion(CollisionRules.LEAST_OBSERVATION));
    result.check(sufficiency);
    List<UnitRisk> risks = risks(context, farm, study);
    for (UnitRisk risk : risks) {
      Check totalLoss = totalLoss(risk, study, target, waiver);
      result.check(totalLoss);
      waiver
          .claim()
          .ifPresent(claim -> result.check(waiver.judge(risk.unit(), totalLoss, sufficiency)));
    }
    UnitRisk worst =
        Collections.max(
            risks,
            Comparator.<UnitRisk>comparingDouble(one -> one.risk().totalLoss())
                .thenComparingDouble(one -> one.risk().p1()));
    if (risks.size() > 1) {
      result
          .note("The values are those of the unit most at risk, '" + worst.unit().getId() + "'.")
          .table(units(risks));
    }
    new RiskReport(study, worst, target.value()).addTo(result);
    TrackChart.of(study.survey().tracks()).ifPresent(result::chart);
    return result.build();
  }

  private static List<UnitRisk> risks(AnalysisContext context, Farm farm, TrafficStudy study) {
    List<UnitRisk> risks = new ArrayList<>();
    for (UnitModel design : farm.designs()) {
      var hull = new StruckHull(context, design);
      double width = hull.width();
      LimitCurve curve = hull.curve();
      for (Unit unit : design.units()) {
        Passages passages = study.survey().passages().get(farm.layout().getUnits().indexOf(unit));
        risks.add(
            new UnitRisk(
                unit, width, curve, new CollisionRisk(passages, study.exposure(width), curve)));
        context.progress(1);
      }
    }
    return risks;
  }

  private static Check totalLoss(
      UnitRisk unit, TrafficStudy study, Criterion target, Waiver waiver) {
    CollisionRisk risk = unit.risk();
    Check.Builder check =
        CollisionRules.TOTAL_LOSS
            .on(unit.unit())
            .using(target)
            .using(study.assumed())
            .input("p1", risk.p1(), "1/year")
            .input("p2", risk.p2(), "")
            .input("passages", risk.passages().size(), "")
            .compare(risk.totalLoss(), target.value(), "1/year");
    if (risk.passages().size() == 0) {
      return check.notAssessed(
          "No ship under way passes within the radius, so the data may not cover the site.");
    }
    String message = unit.describe(target.value()) + study.caveat();
    return risk.totalLoss() >= target.value() && waiver.claim().isEmpty()
        ? check.warn(message + " As it is, damage stability cannot be waived.")
        : check.judgeStrictly(message);
  }

  private static Table units(List<UnitRisk> risks) {
    Table.Builder table =
        Table.builder("units", "Risk at each unit")
            .column("unit", "")
            .column("passages", "")
            .column("p1", "1/year")
            .column("p2", "")
            .column("pt", "1/year")
            .column("ptStrict", "1/year");
    for (UnitRisk one : risks) {
      CollisionRisk risk = one.risk();
      table.row(
          Elements.label(one.unit()),
          risk.passages().size(),
          risk.p1(),
          risk.p2(),
          risk.pt(),
          risk.ptStrict());
    }
    return table.build();
  }
}
