package org.keelwind.campaign.openfast;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.campaign.deck.Deck;
import org.keelwind.campaign.deck.Outputs;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.store.RunKeys;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.campaign.summary.Summariser;
import org.keelwind.campaign.verdicts.RunSource;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.series.SeriesReader;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;

/** The results of one design's runs, from the files that OpenFAST left in their folders. */
final class OutputFiles implements RunSource {
  /** OpenFAST repeats the deck's title within so many bytes of the start of its output. */
  private static final int HEAD = 1 << 16;

  /** The longest gap between rows, in s, that still shows the peaks. */
  private static final double LONGEST_GAP = 2.1 * Deck.OUTPUT_STEP;

  /** The file in a run's folder with what its deck leaves out or assumes. */
  static final String NOTES = "notes.txt";

  private final UnitModel unit;
  private final RunKeys keys;
  private final Path root;

  OutputFiles(AnalysisContext context, UnitModel unit, Path root) {
    this.unit = unit;
    this.root = root;
    keys = new RunKeys(context, unit);
  }

  Path folder(PlannedRun run) {
    return root.resolve(run.id());
  }

  /** It ties an output to the model and the conditions that its deck was made from. */
  String title(PlannedRun run) {
    return "Keelwind run " + keys.of(run);
  }

  @Override
  public RunSummary summary(PlannedRun run) {
    String named = "The OpenFAST run " + run.id();
    List<Path> files =
        Stream.of(".outb", ".out")
            .map(ending -> folder(run).resolve(Deck.STEM + ending))
            .filter(Files::isRegularFile)
            .toList();
    if (files.isEmpty()) {
      throw new NotAssessedException(named + " has no output.");
    }
    try {
      for (Path file : files) {
        if (head(file).contains(title(run))) {
          RunSummary summary = read(file, run);
          if (summary.isDiverged()) {
            throw new NotAssessedException(
                named + " cannot be used: " + summary.failure().orElseThrow() + ".");
          }
          return summary;
        }
      }
    } catch (InputException | IOException e) {
      throw new NotAssessedException(named + " cannot be read: " + e.getMessage() + ".");
    }
    throw new NotAssessedException(
        named + " is of another model, run or version of Keelwind: export and run it again.");
  }

  private static String head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
    }
  }

  private RunSummary read(Path file, PlannedRun run) throws InputException, IOException {
    SeriesReader reader = SeriesReader.of(file, TableSettings.NONE);
    var outputs = new Outputs(unit, run.scenario(), reader.channels());
    var summariser = new Summariser(unit, outputs.channels(), run.from(), run.to());
    double[] last = {run.from()};
    reader.read(
        outputs.asked(),
        done -> {},
        (time, values) -> {
          if (!(time - last[0] <= LONGEST_GAP)) {
            throw new InputException(
                file, 0, "it has no rows just before " + Figures.show(time, "s"));
          }
          last[0] = Math.max(last[0], time);
          summariser.row(time, outputs.convert(values));
        });
    Path notes = folder(run).resolve(NOTES);
    return summariser.summary(Files.isRegularFile(notes) ? Files.readAllLines(notes) : List.of());
  }
}
