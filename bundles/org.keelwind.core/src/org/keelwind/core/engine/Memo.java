package org.keelwind.core.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Values computed once for each key. Unlike a map's own, a computation may ask for another. */
public final class Memo {
  private final Map<Object, Lazy<?>> entries = new ConcurrentHashMap<>();

  public Object get(Object key, Supplier<?> compute) {
    return entries.computeIfAbsent(key, absent -> new Lazy<>(compute)).get();
  }

  /** Drops the values whose inputs have changed, or are not known. */
  void dropStale() {
    entries.values().removeIf(entry -> entry.trace().filter(Trace::holds).isEmpty());
  }

  /** Drops the values that nothing has asked for since the model last changed. */
  void dropUnneeded() {
    entries
        .values()
        .forEach(
            entry -> entry.trace().filter(trace -> !trace.wasNeeded()).ifPresent(Trace::expire));
    entries.values().removeIf(entry -> entry.trace().filter(Trace::wasNeeded).isEmpty());
  }

  void clear() {
    entries.clear();
  }
}
