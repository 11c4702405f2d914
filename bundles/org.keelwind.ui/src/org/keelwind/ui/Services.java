package org.keelwind.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.checks.CheckService;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.workspace.DiskWatch;
import org.keelwind.ui.workspace.Recovery;

/** The one session, and the services that follow it. Use it on the UI thread. */
public final class Services {
  private static @Nullable Services instance;

  private final Session session =
      new Session(PlatformUI.getWorkbench().getOperationSupport().getOperationHistory());
  private final CheckService checks = new CheckService(session);
  private final DiskWatch disk = new DiskWatch(session, checks);
  private final Recovery recovery = new Recovery(session);
  private final OpenEditors editors = new OpenEditors(session);

  private final Preloading preloading = new Preloading();

  private Services() {
    preloading.schedule();
  }

  private static Services get() {
    if (instance == null) {
      instance = new Services();
    }
    return instance;
  }

  public static Session session() {
    return get().session;
  }

  public static CheckService checks() {
    return get().checks;
  }

  public static DiskWatch disk() {
    return get().disk;
  }

  public static Recovery recovery() {
    return get().recovery;
  }

  public static OpenEditors editors() {
    return get().editors;
  }

  /** Ends the background jobs, before the workspace closes. */
  public static void stop() {
    if (instance != null) {
      instance.preloading.cancel();
      instance.disk.stop();
      instance.checks.stop();
      instance.recovery.stop();
    }
  }

  public static void log(String message, Throwable cause) {
    ILog.of(Services.class).error(message, cause);
  }

  /** Tells the user why what they asked for was not done. */
  public static void refuse(String titleKey, Exception cause) {
    MessageDialog.openError(
        Display.getCurrent().getActiveShell(),
        Messages.get(titleKey),
        Messages.literal(String.valueOf(cause.getMessage())));
  }
}
