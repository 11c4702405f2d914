package org.keelwind.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.NotAssessedException;
import org.keelwind.physics.rigid.NoSolutionException;

/**
 * A value computed on first use. That it cannot be assessed is remembered as well. Within a {@link
 * Lasting} value it is computed again once its inputs have changed.
 */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> compute;
  private @Nullable T value;
  private @Nullable RuntimeException refusal;
  private @Nullable Trace trace;

  public Lazy(Supplier<T> compute) {
    this.compute = compute;
  }

  @Override
  public synchronized T get() {
    if (trace != null && trace.holds()) {
      trace.reuse();
    } else if (trace != null) {
      value = null;
      refusal = null;
      trace = null;
    }
    if (refusal != null) {
      throw refusal;
    }
    if (value == null) {
      Trace asker = Trace.open();
      trace = asker == null ? null : asker.inner();
      try {
        value = trace == null ? compute.get() : Trace.within(trace, compute);
      } catch (NotAssessedException | NoSolutionException e) {
        refusal = e;
        throw e;
      }
    }
    return value;
  }

  /**
   * Computes values that do not depend on each other side by side. Refusals wait for {@link #get}.
   */
  public static void computeAll(List<? extends Lazy<?>> values) {
    Trace asker = Trace.open();
    values.parallelStream().forEach((Lazy<?> value) -> Trace.within(asker, value::isRefused));
  }

  private boolean isRefused() {
    try {
      get();
      return false;
    } catch (NotAssessedException | NoSolutionException e) {
      return true;
    }
  }

  /** Empty if it has not been computed under {@link LiveChecks}. */
  synchronized Optional<Trace> trace() {
    return Optional.ofNullable(trace);
  }
}
