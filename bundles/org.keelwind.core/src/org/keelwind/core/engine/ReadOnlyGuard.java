package org.keelwind.core.engine;

import java.util.List;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;

/** Undoes what an analysis does to the model, so that the next one checks the user's design. */
final class ReadOnlyGuard {
  private final List<Project> projects;
  private @Nullable ChangeRecorder recorder;
  private volatile boolean touched;
  private volatile boolean everTouched;

  ReadOnlyGuard(Project project) {
    projects = ProjectFiles.withLinked(project);
  }

  void engage() {
    recorder = record();
  }

  boolean wasEverTouched() {
    return everTouched;
  }

  private ChangeRecorder record() {
    touched = false;
    return new ChangeRecorder(projects) {
      @Override
      public void notifyChanged(Notification notification) {
        if (!notification.isTouch()) {
          touched = true; // also if it is changed back: another thread may have seen it
          everTouched = true;
        }
        super.notifyChanged(notification);
      }
    };
  }

  /** Whether the model had been changed; if so, it is now as it was. */
  boolean restore() {
    if (!touched || recorder == null) {
      return false;
    }
    ChangeDescription changes = recorder.endRecording();
    recorder.dispose();
    changes.apply();
    recorder = record();
    return true;
  }

  void release() {
    if (recorder != null) {
      recorder.dispose();
      recorder = null;
    }
  }
}
