package org.keelwind.ui.fix;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Proposal;
import org.keelwind.model.Elements;
import org.keelwind.model.Quantity;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.session.SessionEvent;
import org.keelwind.ui.session.Snapshot;
import org.keelwind.ui.workspace.Projects;

/**
 * Works a fix out, shows what it would change and what follows, and makes it if the user agrees.
 */
public final class FixDialog {
  private static final int MAX_LINES = 12;

  private FixDialog() {}

  public static void run(Shell shell, QuickFix fix, IMarker marker) {
    Optional<EObject> element = Markers.element(marker);
    if (element.isEmpty()) {
      return;
    }
    Session session = Services.session();
    String rule = marker.getAttribute(Markers.RULE, "");
    Snapshot snapshot = Snapshot.of(session, Projects.folder(marker.getResource().getProject()));
    var changed = new AtomicBoolean();
    Runnable unlisten =
        session.listen(
            event -> changed.compareAndSet(false, event.kind() != SessionEvent.Kind.TYPED));
    var offer = new CompletableFuture<Offer>();
    Optional<Control> focus = Optional.ofNullable(shell.getDisplay().getFocusControl());
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask(Messages.get("fix.working"), IProgressMonitor.UNKNOWN);
                try {
                  offer.complete(Offer.of(fix, snapshot, rule, element.get(), monitor));
                } catch (CancellationException e) {
                  throw new InterruptedException();
                }
              });
      if (agrees(shell, offer.join())) {
        if (changed.get()) {
          throw new NotAssessedException(Messages.get("fix.changed"));
        }
        offer.join().accept(session);
      }
    } catch (InvocationTargetException e) {
      refuse(shell, Objects.requireNonNullElse(e.getCause(), e));
    } catch (NotAssessedException e) {
      refuse(shell, e);
    } catch (InterruptedException e) {
      offer.cancel(false); // by the user
    } finally {
      unlisten.run();
      focus.filter(control -> !control.isDisposed()).ifPresent(Control::setFocus);
    }
  }

  private static void refuse(Shell shell, Throwable cause) {
    if (!(cause instanceof NotAssessedException)) {
      Services.log(Messages.get("fix.title"), cause);
    }
    MessageDialog.openInformation(
        shell, Messages.get("fix.title"), Messages.literal(String.valueOf(cause.getMessage())));
  }

  private static boolean agrees(Shell shell, Offer offer) {
    List<String> changes =
        offer.proposal().edits().stream()
            .filter(FixDialog::changes)
            .map(FixDialog::describe)
            .toList();
    List<String> broken =
        offer.broken().stream().map(check -> check.rule().title()).distinct().toList();
    String text =
        Messages.get(
            "fix.question",
            offer.proposal().title(),
            listed(changes),
            Messages.get(offer.mended() ? "fix.mended" : "fix.notMended", offer.aim()),
            broken.isEmpty()
                ? Messages.get("fix.noneBroken")
                : Messages.get("fix.broken", listed(broken)));
    return MessageDialog.open(
            offer.mended() && broken.isEmpty() ? MessageDialog.QUESTION : MessageDialog.WARNING,
            shell,
            Messages.get("fix.title"),
            Messages.literal(text),
            SWT.NONE,
            Messages.get("fix.apply"),
            IDialogConstants.CANCEL_LABEL)
        == 0;
  }

  /** An analysis may propose values that the model has already. */
  private static boolean changes(Proposal.Edit edit) {
    return !Objects.equals(edit.value(), edit.owner().eGet(edit.feature()));
  }

  private static String listed(List<String> lines) {
    return lines.stream()
        .limit(MAX_LINES)
        .map(line -> "    " + line)
        .collect(
            Collectors.joining(
                "\n",
                "",
                lines.size() > MAX_LINES
                    ? "\n    " + Messages.get("form.moreChecks", lines.size() - MAX_LINES)
                    : ""));
  }

  private static String describe(Proposal.Edit edit) {
    String what = Elements.label(edit.owner()) + ", " + Elements.words(edit.feature());
    return edit.value() instanceof Double value
        ? Quantity.of(edit.feature())
            .map(
                quantity ->
                    Messages.get(
                        "fix.change",
                        what,
                        edit.owner().eGet(edit.feature()) instanceof Double old
                            ? quantity.show(old)
                            : Messages.get("fix.unset"),
                        quantity.show(value)))
            .orElse(what)
        : what;
  }
}
