package org.keelwind.core.engine;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Runs plug-ins side by side, and the contributions of one plug-in one after another. */
final class Lanes {
  private Lanes() {}

  /** Returns when all have ended, and then throws what the first of them threw. */
  static <T> void run(List<Contribution<T>> all, Consumer<Contribution<T>> work) {
    Collection<List<Contribution<T>>> lanes =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    Contribution::plugIn, LinkedHashMap::new, Collectors.toList()))
            .values();
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(),
            task -> new Thread(task, "Keelwind checks"));
    try {
      CompletableFuture.allOf(
              lanes.stream()
                  .map(lane -> CompletableFuture.runAsync(() -> lane.forEach(work), threads))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
    } finally {
      threads.shutdown();
    }
  }
}
