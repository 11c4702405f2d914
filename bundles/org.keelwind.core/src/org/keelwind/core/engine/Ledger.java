package org.keelwind.core.engine;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.model.internal.Watched;

/** The revisions of one watched model: when each attribute last changed, and who reads it. */
final class Ledger {
  private record Slot(EObject owner, int featureId) {}

  private final Map<Slot, Integer> changedIn = new HashMap<>();

  /** For reads on a plug-in's own threads, where it is not known which computation they serve. */
  private final Trace stray;

  private volatile int revision;
  private volatile boolean listening;

  Ledger(List<EObject> objects) {
    stray = new Trace(this);
    Watched.Watcher watcher = this::read;
    for (EObject object : objects) {
      if (object instanceof Watched watched) {
        watched.watch(watcher);
      }
    }
  }

  private void read(EObject owner, int featureId) {
    if (listening) {
      reader().read(owner, featureId);
    }
  }

  Trace reader() {
    return Objects.requireNonNullElse(Trace.open(), stray);
  }

  <T> T listen(Supplier<T> analyses) {
    listening = true;
    try {
      return analyses.get();
    } finally {
      listening = false;
    }
  }

  int revision() {
    return revision;
  }

  /**
   * Makes the changes, as a new revision.
   *
   * @return false if it cannot be told which results they touch
   */
  boolean advance(List<ModelChanges.Change> changes) {
    revision++;
    for (ModelChanges.Change change : changes) {
      EObject owner = change.owner();
      owner.eSet(change.attribute(), change.value());
      changedIn.put(new Slot(owner, owner.eClass().getFeatureID(change.attribute())), revision);
    }
    return stray.holds();
  }

  boolean changedSince(int since, Map<EObject, BitSet> reads) {
    for (Map.Entry<Slot, Integer> change : changedIn.entrySet()) {
      BitSet read = change.getValue() > since ? reads.get(change.getKey().owner) : null;
      if (read != null && read.get(change.getKey().featureId)) {
        return true;
      }
    }
    return false;
  }
}
