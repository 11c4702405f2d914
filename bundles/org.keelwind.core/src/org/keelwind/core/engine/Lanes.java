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
  /** A thread for each lane, so that a cheap plug-in never waits for a costly one. */
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            var thread = new Thread(task, "Keelwind checks");
            thread.setDaemon(true);
            return thread;
          });

  private Lanes() {}

  /** Returns when all have ended, and then throws what the first of them threw. */
  static <T> void run(List<Contribution<T>> all, Consumer<Contribution<T>> work) {
    Collection<List<Contribution<T>>> lanes =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    Contribution::plugIn, LinkedHashMap::new, Collectors.toList()))
            .values();

    try {
      CompletableFuture.allOf(
              lanes.stream()
                  .map(lane -> CompletableFuture.runAsync(() -> lane.forEach(work), THREADS))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
    }
  }
}
