package org.keelwind.campaign.verdicts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Location;
import org.keelwind.api.Result;
import org.keelwind.campaign.store.Judgements;
import org.keelwind.campaign.store.Records;
import org.keelwind.campaign.store.Store;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Progress;
import org.keelwind.model.Mooring;
import org.keelwind.model.Turbine;

/** The verdicts on a whole store, kept in it for as long as nothing changes that they rest on. */
final class KeptVerdicts {
  private final AnalysisContext context;
  private final Store store;
  private final Judgements judgements;

  KeptVerdicts(AnalysisContext context, Store store) {
    this.context = context;
    this.store = store;
    judgements = new Judgements(context, store, LimitStates.class, Verdicts.REQUIRES);
  }

  Optional<Result> find() {
    Optional<byte[]> bytes = judgements.find();
    try {
      return bytes.isEmpty()
          ? Optional.empty()
          : Optional.of(Records.fromBytes(bytes.get(), PlainResult.class).restore(places()));
    } catch (IOException judgedAgain) {
      return Optional.empty();
    }
  }

  /** Of a large store it tells the user first, and an open workbench afterwards. */
  Result make(Supplier<Result> judge, boolean large) {
    if (large) {
      Progress.tell(context, "Judging the stored results; the verdicts are kept for the next time");
    }
    String before = judgements.stateOfResults();
    Result result = judge.get();
    boolean kept =
        PlainResult.bytesOf(result, places())
            .map(bytes -> judgements.keep(before, bytes))
            .orElse(false);
    if (kept && large) {
      store.announce();
    }
    return result;
  }

  /** Where checks may point. Files and lines change without the model, so they are not kept. */
  private List<Location> places() {
    List<EObject> all = new ArrayList<>();
    for (UnitModel design : Farm.of(context).designs()) {
      Turbine turbine = design.unit().getTurbine();
      Mooring mooring = design.unit().getMooring();
      all.add(design.unit());
      Optional.ofNullable(design.unit().getFloater()).ifPresent(all::add);
      if (turbine != null) {
        all.add(turbine);
        Optional.ofNullable(turbine.getTower()).ifPresent(all::add);
      }
      if (mooring != null) {
        all.addAll(mooring.getLines());
        all.addAll(mooring.getPoints());
      }
    }
    return all.stream().map(Location::of).toList();
  }
}
