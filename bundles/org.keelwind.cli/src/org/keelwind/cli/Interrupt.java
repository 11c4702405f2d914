package org.keelwind.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.keelwind.core.engine.Progress;

/** Shows a run's news, and turns Ctrl-C or a kill into a cancel that has time to tidy up. */
final class Interrupt implements Progress, AutoCloseable {
  private static final long PATIENCE_SECONDS = 60;

  private final Terminal terminal;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::cancel, "Keelwind interrupt");
  private volatile boolean cancelled;

  Interrupt(Terminal terminal) {
    this.terminal = terminal;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void cancel() {
    cancelled = true;
    await(closed);
  }

  @Override
  public boolean proceed(String analysis, double done) {
    return !cancelled;
  }

  @Override
  public void hear(String news) {
    terminal.tell(news);
  }

  /** After a signal it does not return: the process then ends with that signal's status. */
  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      await(new CountDownLatch(1));
    }
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
