package org.keelwind.core.engine;

/** A plug-in broke. That says nothing about the design; the command line exits with 3. */
public final class PlugInFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Names the contribution, its plug-in and what it threw. */
  public PlugInFault(Contribution<?> contribution, Throwable cause) {
    super(
        "'%s' of plug-in %s broke: %s".formatted(contribution.id(), contribution.plugIn(), cause),
        cause);
  }
}
