package org.keelwind.ui.layout.sheet;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.engine.Assessment;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.ui.Services;
import org.keelwind.ui.layout.scene.Scene;

/**
 * The latest answer to a question that takes too long for the UI thread. One job runs at a time.
 */
public final class Background<T> {
  private final Host host;
  private final int delayMillis;
  private final AtomicReference<Object> wanted = new AtomicReference<>("");
  private Object answered = "";
  private Optional<T> answer = Optional.empty();
  private String obstacle = "";
  private boolean running;

  public Background(Host host) {
    this(host, 0);
  }

  Background(Host host, int delayMillis) {
    this.host = host;
    this.delayMillis = delayMillis;
  }

  /**
   * The last answer, which may be to an earlier question. The host is redrawn when a new one comes.
   *
   * @param question equal for as long as the answer holds
   * @param prepare runs now and returns the work, which must not read the session's model and may
   *     ask whether it is still wanted
   * @param scene takes the reason if there is no answer
   */
  public Optional<T> ask(
      Object question, Supplier<Function<BooleanSupplier, T>> prepare, Scene scene) {
    wanted.set(question);
    if (!isCurrent() && !running) {
      start(question, prepare.get());
    } else if (isCurrent() && !obstacle.isEmpty()) {
      scene.notes().add(obstacle);
    }
    return answer;
  }

  public boolean isCurrent() {
    return answered.equals(wanted.get());
  }

  private void start(Object question, Function<BooleanSupplier, T> work) {
    Display display = Display.getCurrent();
    running = true;
    new Calculation(
            () -> {
              Runnable outcome =
                  outcome(
                      question,
                      () ->
                          work.apply(
                              () ->
                                  question.equals(wanted.get())
                                      && !PlatformUI.getWorkbench().isClosing()));
              if (!display.isDisposed()) {
                display.asyncExec(
                    () -> {
                      running = false;
                      outcome.run();
                      host.redraw();
                    });
              }
            })
        .schedule(delayMillis);
  }

  /** Does the work, and returns what stores its outcome on the UI thread. */
  private Runnable outcome(Object question, Supplier<T> work) {
    try {
      T found = work.get();
      return () -> store(question, Optional.of(found), "");
    } catch (CancellationException e) {
      return () -> {};
    } catch (NotAssessedException | NoSolutionException e) {
      return () -> store(question, Optional.empty(), Assessment.reason(e));
    } catch (RuntimeException e) {
      Services.log(Words.get("job"), e);
      return () -> store(question, Optional.empty(), Words.get("note.broke"));
    }
  }

  private void store(Object question, Optional<T> found, String reason) {
    answered = question;
    answer = found;
    obstacle = reason;
  }
}
