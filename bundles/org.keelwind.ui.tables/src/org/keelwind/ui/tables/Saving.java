package org.keelwind.ui.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Writes an export in the background, and tells the user if that fails. */
public final class Saving {
  private Saving() {}

  /** The content is made in the job too. */
  public static void start(Shell shell, String file, Supplier<byte[]> content) {
    Display display = shell.getDisplay();
    Job.create(
            Messages.get("exportJob", file),
            monitor -> {
              try {
                Files.write(Path.of(file), content.get());
              } catch (IOException | InvalidPathException e) {
                display.asyncExec(
                    () ->
                        MessageDialog.openError(
                            display.getActiveShell(),
                            Messages.get("exportFailedTitle"),
                            Messages.get("exportFailed", file, e).replace("&", "&&")));
              }
            })
        .schedule();
  }
}
