package org.keelwind.ui.results.analysis;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.keelwind.ui.Messages;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.results.run.AnalysisRun;

/** The choice of analysis, the button that runs or cancels it, its progress and its standing. */
final class RunBar {
  private static final int TICKS = 1000;
  private static final int POLL_MILLIS = 200;
  private final Composite bar;
  private final Optional<Combo> chooser;
  private final Button button;
  private final ProgressBar progress;
  private final Label standing;
  private final Runnable poll = this::poll;
  private Optional<AnalysisRun> run = Optional.empty();

  RunBar(Composite parent, boolean withChooser, Runnable start) {
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(2, 0).spacing(6, 3).applyTo(bar);
    chooser = withChooser ? Optional.of(OptionForm.choice(bar)) : Optional.empty();
    chooser.ifPresent(
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT)::applyTo);
    Optional<Label> first = withChooser ? Optional.empty() : Optional.of(new Label(bar, SWT.WRAP));
    progress = new ProgressBar(bar, SWT.SMOOTH);
    progress.setMaximum(TICKS);
    progress.setVisible(false);
    GridDataFactory.swtDefaults().hint(0, SWT.DEFAULT).applyTo(progress);
    button = new Button(bar, SWT.PUSH);
    button.setText(Words.get("run.start"));
    GridDataFactory.swtDefaults().hint(84, SWT.DEFAULT).applyTo(button);
    button.addListener(
        SWT.Selection,
        event -> run.filter(AnalysisRun::isRunning).ifPresentOrElse(AnalysisRun::cancel, start));
    standing = first.orElseGet(() -> new Label(bar, SWT.WRAP));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .span(withChooser ? 3 : 1, 1)
        .applyTo(standing);
  }

  Optional<Combo> chooser() {
    return chooser;
  }

  String standing() {
    return standing.getText();
  }

  void show(Optional<AnalysisRun> next, Standing line) {
    run = next;
    boolean running = run.filter(AnalysisRun::isRunning).isPresent();
    button.setEnabled(run.isPresent());
    button.setText(Words.get(running ? "run.cancel" : "run.start"));
    progress.setVisible(running);
    ((GridData) progress.getLayoutData()).widthHint = running ? 150 : 0;
    standing.setText(Messages.literal(line.text()));
    line.ink().paint(standing);
    bar.getParent().layout(new Control[] {standing, progress});
    poll();
  }

  private void poll() {
    if (!bar.isDisposed() && run.filter(AnalysisRun::isRunning).isPresent()) {
      progress.setSelection((int) (run.get().done() * TICKS));
      bar.getDisplay().timerExec(POLL_MILLIS, poll);
    }
  }
}
