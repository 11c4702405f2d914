package org.keelwind.api;

import java.util.Locale;

/** The outcome of a check, worst first. */
public enum Verdict {
  FAIL,
  /** An input is missing, or a solver found no answer. Never to be read as a pass. */
  NOT_ASSESSED,
  WARNING,
  PASS,
  NOT_APPLICABLE;

  /** The word in JSON and on the command line, such as {@code not-assessed}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
