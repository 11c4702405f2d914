package org.keelwind.core.engine;

import java.util.List;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;

/** Undoes what an analysis does to the model, so that the next one checks the user's design. */
final class ReadOnlyGuard {
  private final List<Project> projects;
  private ChangeRecorder recorder;

  ReadOnlyGuard(Project project) {
    projects = ProjectFiles.withLinked(project);
    recorder = new ChangeRecorder(projects);
  }

  /** Whether the model had been changed; if so, it is now as it was. */
  boolean restore() {
    if (recorder.summarize().getObjectChanges().isEmpty()) {
      return false;
    }
    ChangeDescription changes = recorder.endRecording();
    recorder.dispose();
    changes.apply();
    recorder = new ChangeRecorder(projects);
    return true;
  }

  void release() {
    recorder.dispose();
  }
}
