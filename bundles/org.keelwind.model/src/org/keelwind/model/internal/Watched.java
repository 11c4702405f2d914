package org.keelwind.model.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.jspecify.annotations.Nullable;

/** The root of the generated classes, whose getters tell a watcher which attributes are read. */
public abstract class Watched extends MinimalEObjectImpl.Container {
  /** Hears of reads, on the thread that makes them. */
  @FunctionalInterface
  public interface Watcher {
    void read(EObject owner, int featureId);
  }

  private @Nullable Watcher watcher;

  public final void watch(Watcher newWatcher) {
    watcher = newWatcher;
  }

  protected final void noteRead(int featureId) {
    if (watcher != null) {
      watcher.read(this, featureId);
    }
  }
}
