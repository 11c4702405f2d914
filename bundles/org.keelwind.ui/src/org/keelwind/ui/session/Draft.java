package org.keelwind.ui.session;

import java.nio.file.Path;
import java.util.Optional;

/** Text that is being typed, and is not in the model yet. */
public interface Draft {
  /** The file that it would change; empty while nothing is being typed. */
  Optional<Path> pendingIn();

  /** Puts it in the model if it is valid; otherwise it stays pending. */
  void commit();

  void discard();
}
