package org.keelwind.campaign.openfast;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.campaign.deck.Deck;
import org.keelwind.campaign.deck.DeckAnalysis;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.output.Csv;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.rigid.NoSolutionException;

/** {@code campaign export}: a folder with an OpenFAST deck for each planned run. */
public final class CampaignExport implements Analysis {
  private static final List<String> COLUMNS = List.of("run", "DLC", "state", "deck", "reason");

  private static final Option<Integer> MOST =
      Option.integer("most", 1, 1_000_000, "Refuse to write more decks than this. Default: 500.");

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(Selection.OPTIONS);
    options.addAll(List.of(DeckAnalysis.FOLDER, Deck.LIBRARY, MOST));
    return options;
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
  public Result run(AnalysisContext context) throws InputException {
    Path root = DeckAnalysis.folder(context);
    Plan plan = Plan.of(context, Selection.of(context));
    int count = plan.designs().stream().mapToInt(design -> design.runs().size()).sum();
    if (count > context.option(MOST).orElse(500)) {
      throw new UsageException(
          "the selection has "
              + count
              + " runs, each with up to 40 MB of wind; narrow it, or allow them with --most "
              + count);
    }
    Set<String> notes = new LinkedHashSet<>();
    List<List<String>> rows = new ArrayList<>();
    for (DesignPlan design : plan.designs()) {
      var files = new OutputFiles(context, design.design(), root);
      for (LoadCase loadCase : design.cases()) {
        for (PlannedRun run : runsOf(loadCase, files, notes)) {
          context.progress(Math.min(1, (double) rows.size() / count));
          rows.add(export(context, design.design(), run, files, notes));
        }
      }
    }
    writeManifest(root, rows);
    Table.Builder table = Table.builder("decks", "OpenFAST decks");
    COLUMNS.forEach(name -> table.column(name, ""));
    rows.forEach(row -> table.row(row.toArray()));
    long refused = rows.stream().filter(row -> row.get(3).isEmpty()).count();
    Result.Builder result =
        Result.builder()
            .value("decks", (double) (rows.size() - refused), "")
            .value("refused", (double) refused, "")
            .table(table.build());
    notes.forEach(result::note);
    return result.build();
  }

  /** With the line breaks, once OpenFAST has made the intact runs that decide them. */
  private static List<PlannedRun> runsOf(LoadCase loadCase, OutputFiles files, Set<String> notes) {
    List<PlannedRun> runs = new ArrayList<>(loadCase.runs());
    if (loadCase.status() == LoadCase.Status.LACKS_INPUT) {
      notes.add("DLC " + loadCase.dlc().label() + " has no decks. " + loadCase.reason());
    }
    try {
      runs.addAll(loadCase.laterRuns() > 0 ? files.judgedRuns(loadCase) : List.of());
    } catch (NotAssessedException e) {
      notes.add(
          "The line breaks of DLC "
              + loadCase.dlc().label()
              + " follow from its intact runs: export again once OpenFAST has made those.");
    }
    return runs;
  }

  private static List<String> export(
      AnalysisContext context, UnitModel unit, PlannedRun run, OutputFiles files, Set<String> notes)
      throws InputException {
    try {
      Deck deck = Deck.of(context, unit, run.scenario(), "../common", files.title(run));
      deck.writeTo(files.folder(run));
      AtomicFiles.write(
          files.folder(run).resolve(OutputFiles.NOTES),
          (String.join("\n", deck.notes()) + "\n").getBytes(StandardCharsets.UTF_8));
      notes.addAll(deck.notes());
      return List.of(
          run.id(), run.dlc().label(), "written", run.id() + "/" + Deck.STEM + ".fst", "");
    } catch (NotAssessedException | NoSolutionException | DivergedException e) {
      return List.of(run.id(), run.dlc().label(), "refused", "", String.valueOf(e.getMessage()));
    }
  }

  private static void writeManifest(Path root, List<List<String>> rows) throws InputException {
    try {
      Files.createDirectories(root);
    } catch (IOException e) {
      throw new InputException(root, e);
    }
    String text =
        Stream.concat(Stream.of(COLUMNS), rows.stream())
            .map(Csv::row)
            .collect(Collectors.joining());
    AtomicFiles.write(root.resolve("manifest.csv"), text.getBytes(StandardCharsets.UTF_8));
  }
}
