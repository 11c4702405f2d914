package org.keelwind.campaign.execution;

import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.Store;

/** {@code campaign status}: which runs have a current result. It writes nothing. */
public final class CampaignStatus implements Analysis {
  @Override
  public List<Option<?>> options() {
    return selectionAnd(Store.OPTION);
  }

  static List<Option<?>> selectionAnd(Option<?>... more) {
    return Stream.concat(Selection.OPTIONS.stream(), Stream.of(more)).toList();
  }

  @Override
  public List<String> requires() {
    return Plan.REQUIRES;
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) {
    return Census.of(context, Planning.plan(context, Selection.of(context))).build();
  }
}
