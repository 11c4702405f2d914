package org.keelwind.physics.statics;

import org.keelwind.physics.rigid.NoSolutionException;

/** The body finds no rest. All reasons but the last are faults of the design, not the solver. */
public final class NoEquilibriumException extends NoSolutionException {
  private static final long serialVersionUID = 1L;

  /** What happens to the body instead. */
  public enum Reason {
    DRIFTS_AWAY,
    SINKS,
    CAPSIZES,
    NOT_FOUND
  }

  private final Reason reason;

  NoEquilibriumException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
