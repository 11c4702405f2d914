package org.keelwind.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.keelwind.model.file.InputException;

/** Waits for work on files without holding the UI thread. */
public final class Background {
  /** Work that touches no widget and no object of the session. */
  @FunctionalInterface
  public interface Work<T> {
    T call() throws InputException;
  }

  private Background() {}

  /** Events go on being handled meanwhile, so the session may have changed when it returns. */
  public static <T> T await(Work<T> work) throws InputException {
    Display display = Display.getCurrent();
    var result = new CompletableFuture<T>();
    Job.createSystem(
            "Keelwind files",
            monitor -> {
              try {
                result.complete(work.call());
              } catch (InputException | RuntimeException | Error e) {
                result.completeExceptionally(e);
              }
              display.asyncExec(() -> {});
            })
        .schedule();
    while (!result.isDone()) {
      if (!display.readAndDispatch() && !result.isDone()) {
        display.sleep();
      }
    }
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof InputException fault) {
        throw fault;
      }
      throw e;
    }
  }

  /** Lets waiting events be handled, between two parts of a long step. */
  public static void breathe() {
    Display display = Display.getCurrent();
    var over = new AtomicBoolean();
    afterOthers(display, () -> over.set(true));
    while (!over.get()) {
      if (!display.readAndDispatch() && !over.get()) {
        display.sleep();
      }
    }
  }

  /** Does something on the UI thread soon, in an event of its own, unless the widget has gone. */
  public static void later(Widget widget, Runnable step) {
    afterOthers(
        widget.getDisplay(),
        () -> {
          if (!widget.isDisposed()) {
            step.run();
          }
        });
  }

  /** Timers alone would starve painting and other runnables; runnables alone may starve input. */
  private static void afterOthers(Display display, Runnable step) {
    display.asyncExec(() -> display.timerExec(1, step));
  }
}
