package org.keelwind.ui.api;

import java.util.Optional;
import org.keelwind.api.Location;
import org.keelwind.api.Result;
import org.keelwind.model.Project;

/**
 * A checked file that is open in the workbench. Use it on the UI thread. Keelwind implements it;
 * plug-ins do not.
 */
public interface OpenDesign {
  /** The model as it is now, unsaved edits included. Change it only within {@link #edit}. */
  Project project();

  /** The latest result of a quick analysis that has rules; empty for any other. */
  Optional<Result> result(String analysisId);

  /** Whether the model has changed since the results. Say so where they are shown. */
  boolean isStale();

  /** Shows the element of a check in its editor, if it still exists. */
  void reveal(Location location);

  /** Changes the model as one step that the user can undo. If it throws, nothing changes. */
  void edit(String label, Runnable change);
}
