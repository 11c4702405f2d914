package org.keelwind.core.engine;

import org.keelwind.api.AnalysisContext;

/** Follows a run, and can stop it. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (analysis, done) -> true;

  /**
   * Called from the running analyses, on any thread.
   *
   * @param done the share of that analysis, 0 to 1
   * @return false to cancel the run
   */
  boolean proceed(String analysis, double done);

  /** Takes a line of news from a long analysis. */
  default void hear(String news) {}

  /** Passes a line of news to whoever follows the run of an analysis. */
  static void tell(AnalysisContext context, String news) {
    if (context instanceof RunContext own) {
      own.run().tell(news);
    }
  }
}
