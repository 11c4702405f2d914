package org.keelwind.core.engine;

import java.util.Optional;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.model.file.InputException;

/**
 * How one analysis ended.
 *
 * @param result after an obstacle it holds only checks, all not assessed
 * @param obstacle a {@link NotAssessedException}, an {@link InputException} or a {@link
 *     PlugInFault}
 */
public record Outcome(String analysis, Result result, Optional<Exception> obstacle) {
  public boolean broke() {
    return obstacle.filter(PlugInFault.class::isInstance).isPresent();
  }

  /** Whether a data file could not be used. */
  public boolean hadBadInput() {
    return obstacle.filter(InputException.class::isInstance).isPresent();
  }
}
