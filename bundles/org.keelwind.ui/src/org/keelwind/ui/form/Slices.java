package org.keelwind.ui.form;

import java.util.ArrayDeque;
import java.util.Queue;
import org.eclipse.swt.widgets.Widget;
import org.keelwind.ui.Background;

/** Builds widgets a few at a time, so that input and painting go on in between. */
final class Slices {
  /** Styling the new widgets takes about as long again. */
  private static final long SLICE_NANOS = 10_000_000;

  private final Widget owner;
  private final Queue<Runnable> steps = new ArrayDeque<>();
  private boolean due;

  Slices(Widget owner) {
    this.owner = owner;
  }

  /** Steps run in order, unless the owner has gone. */
  void add(Runnable step) {
    steps.add(step);
    schedule();
  }

  void cancel() {
    steps.clear();
  }

  /** Runs all that are left, now. */
  void finish() {
    while (!steps.isEmpty()) {
      steps.remove().run();
    }
  }

  private void schedule() {
    if (!due && !steps.isEmpty()) {
      due = true;
      Background.later(owner, this::runSlice);
    }
  }

  private void runSlice() {
    due = false;
    long start = System.nanoTime();
    while (!steps.isEmpty() && System.nanoTime() - start < SLICE_NANOS) {
      steps.remove().run();
    }
    schedule();
  }
}
