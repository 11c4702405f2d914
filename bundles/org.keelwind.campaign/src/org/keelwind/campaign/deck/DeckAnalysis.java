package org.keelwind.campaign.deck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.simulation.SimulationOptions;
import org.keelwind.model.Elements;
import org.keelwind.model.file.InputException;

/** {@code run openfast-deck}: the run that the options of {@code simulate} ask for, as a deck. */
public final class DeckAnalysis implements Analysis {
  static final String DROPPED = "The OpenFAST deck leaves out ";
  static final String ASSUMED = "The OpenFAST deck assumes ";

  /** Where decks are. */
  public static final Option<Path> FOLDER =
      Option.file("decks", "The folder of the OpenFAST files.");

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(SimulationOptions.ALL);
    options.addAll(List.of(FOLDER, Deck.LIBRARY));
    return options;
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  /** The folder that the options must name. */
  public static Path folder(AnalysisContext context) {
    return context
        .option(FOLDER)
        .orElseThrow(
            () -> new UsageException("name the folder of the OpenFAST files with --decks DIR"));
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Path folder = folder(context);
    UnitModel unit = Farm.chosen(context);
    Deck deck =
        Deck.of(
            context,
            unit,
            SimulationOptions.scenario(context, unit),
            "common",
            "Written by Keelwind");
    deck.writeTo(folder);
    Result.Builder result = Result.builder();
    deck.notes().forEach(result::note);
    if (Farm.of(context).layout().getUnits().size() > 1) {
      result.note(DROPPED + "all units but " + Elements.label(unit.unit()) + ".");
    }
    return result.build();
  }
}
