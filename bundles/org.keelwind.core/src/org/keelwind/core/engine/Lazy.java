package org.keelwind.core.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.NotAssessedException;
import org.keelwind.physics.rigid.NoSolutionException;

/** A value computed on first use. That it cannot be assessed is remembered as well. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> compute;
  private @Nullable T value;
  private @Nullable RuntimeException refusal;

  public Lazy(Supplier<T> compute) {
    this.compute = compute;
  }

  @Override
  public synchronized T get() {
    if (refusal != null) {
      throw refusal;
    }
    if (value == null) {
      try {
        value = compute.get();
      } catch (NotAssessedException | NoSolutionException e) {
        refusal = e;
        throw e;
      }
    }
    return value;
  }
}
