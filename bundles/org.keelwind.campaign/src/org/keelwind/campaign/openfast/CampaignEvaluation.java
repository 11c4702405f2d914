package org.keelwind.campaign.openfast;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.campaign.deck.DeckAnalysis;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.verdicts.Verdicts;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/** {@code campaign evaluate}: the campaign's verdicts, on the output of OpenFAST. */
public final class CampaignEvaluation implements Analysis {
  private static final String GROUNDS =
      "This rests on OpenFAST's output, without wind on the hull or protection trips.";

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(Selection.OPTIONS);
    options.add(DeckAnalysis.FOLDER);
    return options;
  }

  /** Under ids of their own, so that no report takes them for those of Keelwind's runs. */
  private static Rule own(Rule rule) {
    return new Rule(
        "openfast." + rule.id(), rule.clause(), rule.title() + ", by OpenFAST", rule.method());
  }

  @Override
  public List<Rule> rules() {
    return Verdicts.RULES.stream().map(CampaignEvaluation::own).toList();
  }

  /** A project does not say where OpenFAST's output is, so {@code check} passes this by. */
  @Override
  public boolean concerns(Project project) {
    return false;
  }

  @Override
  public List<String> requires() {
    return Verdicts.REQUIRES;
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Path root = DeckAnalysis.folder(context);
    if (!Files.isDirectory(root)) {
      throw new InputException(root, 0, "there is no such folder");
    }
    Result.Builder plain = Result.builder();
    for (DesignPlan design : Plan.of(context, Selection.of(context)).designs()) {
      Verdicts.addTo(plain, context, design, new OutputFiles(context, design.design(), root));
    }
    Result judged = plain.build();
    Result.Builder result = Result.builder();
    judged.values().forEach(result::value);
    judged.tables().forEach(result::table);
    judged.charts().forEach(result::chart);
    judged.checks().forEach(check -> result.check(check.under(own(check.rule()), GROUNDS)));
    judged.notes().stream()
        .filter(note -> !note.contains("keelwind campaign run"))
        .forEach(result::note);
    result.note(
        "'keelwind campaign export' writes the decks of the runs that have no current output.");
    return result.build();
  }
}
