package org.keelwind.campaign.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.NotAssessedException;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.core.design.LineGrowth;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.input.DataStamps;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.core.steady.Windage;
import org.keelwind.model.Controller;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** The hashes under which the runs of one design are stored. Any thread may ask. */
public final class RunKeys {
  /** The only criteria that a simulation may read. */
  public static final List<Criterion> CRITERIA =
      List.of(Windage.CYLINDER, Windage.FLAT, LineGrowth.CHAIN);

  private final AnalysisContext context;
  private final UnitModel design;
  private final Map<Relevance, String> models = new ConcurrentHashMap<>();
  private final Map<DataStamps, String> contents = new ConcurrentHashMap<>();

  public RunKeys(AnalysisContext context, UnitModel design) {
    this.context = context;
    this.design = design;
  }

  /** 64 hexadecimal digits, of the code, the model, its data files and the run's conditions. */
  public String of(PlannedRun run) {
    Scenario scenario = run.scenario();
    if (scenario.wind() instanceof WindCase.Recorded || !scenario.sea().components().isEmpty()) {
      throw new IllegalArgumentException("the weather of " + run.id() + " is in a file");
    }
    return new Digest()
        .add(models.computeIfAbsent(Relevance.of(design, scenario), this::model))
        .add(Records.toBytes(scenario))
        .add(run.from())
        .add(run.to())
        .hex();
  }

  /** Changes whenever the key of any run would. */
  String ofModel() {
    return models.computeIfAbsent(new Relevance(true, true, true, true), this::model);
  }

  private String model(Relevance relevance) {
    Digest digest = new Digest().add(SolverVersion.get()).add(RunSummary.VERSION);
    var parts = new ModelDigest(digest, relevance::counts, this::content);
    parts.add(design.unit());
    parts.add(design.site().site());
    design.basisIfAny().ifPresent(parts::add);
    CRITERIA.forEach(criterion -> digest.add(context.criterion(criterion).value()));
    Turbine turbine = design.unit().getTurbine();
    Controller controller = turbine == null ? null : turbine.getController();
    String plugIn = controller == null ? null : controller.getPlugIn();
    if (turbine != null && plugIn != null && relevance.produces()) {
      digest.add(SolverVersion.ofController(plugIn));
      // It is handed the turbine, and may read any of it.
      new ModelDigest(digest, (owner, feature) -> true, this::content).add(turbine);
    }
    return digest.hex();
  }

  /** Only the endings of the names count, so the files may be moved. */
  private String content(EObject owner, String path) {
    return contents.computeIfAbsent(
        DataStamps.of(owner, path),
        files -> {
          var digest = new Digest();
          int stem = path.length() - Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) - 1;
          for (Path file : new TreeSet<>(files.stamps().keySet())) {
            if (Files.isRegularFile(file)) {
              String name = String.valueOf(file.getFileName());
              digest.add(name.substring(Math.min(stem, name.length()))).add(content(file));
            }
          }
          return digest.hex();
        });
  }

  private static String content(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Digest.of(in);
    } catch (IOException e) {
      throw new NotAssessedException(
          "A data file cannot be read: " + new InputException(file, e).getMessage());
    }
  }

  /** The simulator reads data files later than they are hashed: ask before storing a result. */
  public void requireSameFiles() throws InputException {
    for (DataStamps files : contents.keySet()) {
      if (files.changed()) {
        throw new InputException(
            files.named().iterator().next(), 0, "it changed during the campaign; run it again");
      }
    }
  }
}
