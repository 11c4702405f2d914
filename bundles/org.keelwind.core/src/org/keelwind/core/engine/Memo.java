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

  void clear() {
    entries.clear();
  }
}
