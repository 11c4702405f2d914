package org.keelwind.core.engine;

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
}
