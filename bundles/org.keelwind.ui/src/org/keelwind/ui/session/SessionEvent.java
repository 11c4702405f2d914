package org.keelwind.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/**
 * Something happened in the session.
 *
 * @param subject for an edit, undo or redo, the element that it was made on
 */
public record SessionEvent(Kind kind, Set<Path> files, Optional<EObject> subject) {
  /** What happened. */
  public enum Kind {
    EDITED,
    /** By undo or redo. */
    REPLAYED,
    /** Files were read, or found unreadable. Their earlier objects have left the session. */
    READ,
    SAVED,
    /** A {@link Draft} began or ended; the model is as it was. */
    TYPED
  }
}
