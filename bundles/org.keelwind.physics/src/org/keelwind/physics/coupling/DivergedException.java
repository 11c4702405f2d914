package org.keelwind.physics.coupling;

import java.util.Locale;

/** A simulation has reached a state that it cannot go on from. */
public final class DivergedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** For example "at 12.5 s, line 2 is not finite". */
  public DivergedException(double time, String part, String trouble) {
    super(String.format(Locale.ROOT, "at %.2f s, %s %s", time, part, trouble));
  }
}
