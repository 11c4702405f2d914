package org.keelwind.campaign.deck;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Exporter;
import org.keelwind.api.Inputs;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;

/** Writes a project's first unit as an OpenFAST deck, in a steady wind and still water. */
public final class OpenFastExporter implements Exporter {
  @Override
  public void write(Project project, Path out, ExchangeLog log) throws InputException {
    Map<String, List<String>> options = new HashMap<>();
    options.put(DeckAnalysis.FOLDER.name(), List.of(out.toString()));
    options.put("duration", List.of("600"));
    options.put("wind", List.of("10"));
    if (!hasController(project)) {
      options.put("rotor", List.of("parked"));
      log.assumed("a parked rotor, since the turbine has no controller");
    }
    try (Run run = new Run(PlugIns.installed(), project, Progress.NONE)) {
      Outcome outcome = run.analyse("openfast-deck", new Options(options));
      Exception obstacle = outcome.obstacle().orElse(null);
      if (obstacle instanceof InputException fault) {
        throw fault;
      }
      if (obstacle != null) {
        throw obstacle instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(obstacle);
      }
      log.assumed(
          "600 s of still water and a steady wind of 10 m/s; 'run openfast-deck' takes others");
      outcome.result().notes().forEach(note -> tell(note.substring(0, note.length() - 1), log));
    }
  }

  private static boolean hasController(Project project) {
    List<Unit> units = Inputs.required(project, Literals.PROJECT__LAYOUT, Layout.class).getUnits();
    Turbine turbine = units.isEmpty() ? null : units.get(0).getTurbine();
    return turbine != null && turbine.getController() != null;
  }

  private static void tell(String note, ExchangeLog log) {
    if (note.startsWith(DeckAnalysis.DROPPED)) {
      log.dropped(note.substring(DeckAnalysis.DROPPED.length()));
    } else {
      log.assumed(note.substring(DeckAnalysis.ASSUMED.length()));
    }
  }
}
