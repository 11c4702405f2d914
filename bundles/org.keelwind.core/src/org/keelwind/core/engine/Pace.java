package org.keelwind.core.engine;

import org.keelwind.api.Analysis;

/** When the checks of an analysis are made while a design is being edited. */
public enum Pace {
  /** After each edit. */
  QUICK,
  /** After each edit, once the quick ones are out. */
  TRAILING,
  /** Only when the user asks. */
  ON_REQUEST;

  /** One that cannot even be asked is quick, so that its fault becomes a finding. */
  public static Pace of(Contribution<Analysis> analysis) {
    try {
      if (analysis.get().isQuick()) {
        return QUICK;
      }
      analysis.get().rules();
      return analysis.get() instanceof Trailing ? TRAILING : ON_REQUEST;
    } catch (RuntimeException | LinkageError e) {
      return QUICK;
    }
  }

  public boolean includes(Contribution<Analysis> analysis) {
    return of(analysis) == this;
  }

  public static boolean followsEdits(Contribution<Analysis> analysis) {
    return of(analysis) != ON_REQUEST;
  }
}
