package org.keelwind.core.engine;

import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * What one computation rests on: the attributes that it read, and the computations that it used.
 */
final class Trace {
  private static final ThreadLocal<@Nullable Trace> OPEN = new ThreadLocal<>();

  private final Ledger ledger;
  private final int madeIn;
  private final Map<EObject, BitSet> reads = new IdentityHashMap<>(2);
  private final Set<Trace> used = new HashSet<>();
  private volatile boolean fleeting;
  private volatile int holdsIn;
  private volatile int neededIn;

  Trace(Ledger ledger) {
    this.ledger = ledger;
    madeIn = ledger.revision();
    holdsIn = madeIn;
    neededIn = madeIn;
  }

  /** That of the computation on this thread, if it is traced. */
  static @Nullable Trace open() {
    return OPEN.get();
  }

  /** Runs a computation with its reads going to a trace. */
  static <T> T within(@Nullable Trace trace, Supplier<T> compute) {
    Trace outer = OPEN.get();
    OPEN.set(trace);
    try {
      return compute.get();
    } finally {
      OPEN.set(outer);
    }
  }

  /** For a computation that this one asks for. Its reads count here even if it throws. */
  Trace inner() {
    var inner = new Trace(ledger);
    use(inner);
    return inner;
  }

  synchronized void read(EObject owner, int featureId) {
    reads.computeIfAbsent(owner, absent -> new BitSet()).set(featureId);
  }

  private synchronized void use(Trace other) {
    used.add(other);
  }

  /** The computation on this thread takes over this one's result. */
  void reuse() {
    ledger.reader().use(this);
    markNeeded();
  }

  private void markNeeded() {
    if (neededIn != ledger.revision()) {
      neededIn = ledger.revision();
      used.forEach(Trace::markNeeded);
    }
  }

  boolean wasNeeded() {
    return neededIn == ledger.revision();
  }

  /** Its result, and all that rests on it, ends with the present revision. */
  void expire() {
    fleeting = true;
  }

  /** Whether the computation would give the same result on the model as it is now. */
  boolean holds() {
    if (holdsIn != ledger.revision()) {
      if (fleeting || ledger.changedSince(madeIn, reads) || !used.stream().allMatch(Trace::holds)) {
        fleeting = true;
        return false;
      }
      holdsIn = ledger.revision();
    }
    return true;
  }
}
