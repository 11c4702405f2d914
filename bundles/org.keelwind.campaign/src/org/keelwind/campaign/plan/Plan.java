package org.keelwind.campaign.plan;

import java.util.List;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;

/** All the runs of a project. The same model and selection always give the same plan. */
public record Plan(Selection selection, List<DesignPlan> designs) {
  /** What an analysis that makes a plan must name in {@code requires()}. */
  public static final List<String> REQUIRES =
      List.of(Damages.REDUNDANCY, Damages.COLLISION, Damages.FLOODINGS);

  /** Copies the list. */
  public Plan {
    designs = List.copyOf(designs);
  }

  /** Made once in a run of analyses. */
  public static Plan of(AnalysisContext context, Selection selection) {
    return context.shared(
        Plan.class,
        selection,
        () -> {
          List<UnitModel> designs = Farm.of(context).designs();
          return new Plan(
              selection,
              designs.stream()
                  .map(design -> new Planner(design, context, selection, designs.size() > 1).plan())
                  .toList());
        });
  }

  public Effort effort() {
    return designs.stream().map(DesignPlan::effort).reduce(new Effort(0, 0), Effort::plus);
  }
}
