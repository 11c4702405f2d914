package org.keelwind.core.engine;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** One entry at an extension point. Its class is loaded on first use. */
public final class Contribution<T> {
  private final String id;
  private final String name;
  private final String plugIn;
  private final Callable<T> factory;
  private final boolean offshore;
  private @Nullable T instance;

  /** The factory may throw anything; that is then a fault of the plug-in. */
  public Contribution(String id, String name, String plugIn, Callable<T> factory) {
    this(id, name, plugIn, false, factory);
  }

  Contribution(String id, String name, String plugIn, boolean offshore, Callable<T> factory) {
    this.offshore = offshore;
    this.id = id;
    this.name = name;
    this.plugIn = plugIn;
    this.factory = factory;
  }

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  /** The bundle that contributes it. */
  public String plugIn() {
    return plugIn;
  }

  /** Whether it is declared to be about an offshore design; see {@link Scope}. */
  boolean isOffshore() {
    return offshore;
  }

  /**
   * The one instance.
   *
   * @throws PlugInFault if it cannot be made
   */
  public synchronized T get() {
    if (instance == null) {
      try {
        instance = factory.call();
      } catch (Exception | LinkageError e) {
        throw new PlugInFault(this, e);
      }
    }
    return instance;
  }
}
