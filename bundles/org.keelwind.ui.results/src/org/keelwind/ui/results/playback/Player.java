package org.keelwind.ui.results.playback;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.keelwind.core.engine.Lazy;
import org.keelwind.ui.layout.solid.Motion;
import org.keelwind.ui.layout.solid.Replay;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.results.run.Finished;

/** Plays a simulation: the moving unit, with play, pause, speed and a slider for the time. */
public final class Player {
  private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0);
  private static final int FRAME_MILLIS = 40;
  private static final int NOTCHES_PER_SECOND = 10;
  private static final int BUTTON_WIDTH = 80;

  private final Composite control;
  private final Screen screen;
  private final Button play;
  private final Combo speed;
  private final Scale slider;
  private final Label figures;
  private final Runnable tick = this::tick;
  private Motion motion;
  private boolean playing;
  private long lastTick;
  private double time;

  public Player(Composite parent, Finished first) {
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).spacing(6, 2).applyTo(control);
    screen = new Screen(control);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(screen.control());
    play = new Button(control, SWT.PUSH);
    GridDataFactory.swtDefaults().hint(BUTTON_WIDTH, SWT.DEFAULT).applyTo(play);
    play.addListener(SWT.Selection, event -> play(!playing));
    speed = new Combo(control, SWT.READ_ONLY);
    SPEEDS.forEach(factor -> speed.add(factor.toString().replaceFirst("\\.0$", "") + " ×"));
    speed.select(SPEEDS.indexOf(1.0));
    speed.setToolTipText(Words.get("play.speed"));
    slider = new Scale(control, SWT.HORIZONTAL);
    slider.setPageIncrement(10 * NOTCHES_PER_SECOND);
    slider.setToolTipText(Words.get("play.time"));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
    figures = new Label(control, SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).hint(1, SWT.DEFAULT).applyTo(figures);
    motion = new Motion(first.result());
    slider.addListener(
        SWT.Selection,
        event -> goTo(motion.start() + (double) slider.getSelection() / NOTCHES_PER_SECOND));
  }

  /** Whether a result can be played. */
  public static boolean suits(Finished finished) {
    return finished.outcome().analysis().equals(Replay.ANALYSIS) && Motion.isIn(finished.result());
  }

  public Control control() {
    return control;
  }

  /** Pauses at the start of a run. */
  public void show(Finished finished) {
    var next = new Motion(finished.result());
    motion = next;
    slider.setMaximum((int) Math.ceil((next.end() - next.start()) * NOTCHES_PER_SECOND));
    play(false);
    goTo(next.start());
    screen.show(new Lazy<>(() -> Replay.of(finished.design(), finished.options(), next)));
  }

  /** The picture of the present moment; empty until it has been drawn. */
  public Optional<ImageData> picture() {
    return screen.picture();
  }

  private void play(boolean on) {
    playing = on;
    play.setText(Words.get(on ? "play.pause" : "play.play"));
    if (on && time >= motion.end()) {
      goTo(motion.start());
    }
    lastTick = System.nanoTime();
    control.getDisplay().timerExec(on ? FRAME_MILLIS : -1, tick);
  }

  /** Time follows the clock, so a slow machine drops pictures and keeps the speed. */
  private void tick() {
    if (!control.isDisposed()) {
      goTo(time + SPEEDS.get(speed.getSelectionIndex()) * (System.nanoTime() - lastTick) * 1e-9);
      play(time < motion.end() && control.isVisible());
    }
  }

  private void goTo(double moment) {
    time = Math.min(moment, motion.end());
    slider.setSelection((int) Math.round((time - motion.start()) * NOTCHES_PER_SECOND));
    figures.setText(
        Words.get(
            "play.figures",
            time,
            motion.at("Wave1Elev", time),
            motion.at("PtfmSurge", time),
            motion.at("PtfmHeave", time),
            motion.at("PtfmPitch", time),
            motion.at("RotSpeed", time)));
    screen.goTo(time);
  }
}
