package org.keelwind.ui.session;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.core.input.FileStamp;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.model.internal.FowtResource;
import org.keelwind.model.internal.Loader;
import org.keelwind.ui.Messages;

/** One revision of a file on its way to disk. Checking and writing may run on any thread. */
final class PendingSave {
  private final OpenFile file;
  private final Path path;
  private final byte[] content;
  private final long revision;
  private final List<EObject> objects = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private Optional<FileStamp> written = Optional.empty();
  private boolean alreadyThere;

  PendingSave(OpenFile file) throws InputException {
    this.file = file;
    path = file.path();
    content = file.content();
    revision = file.revision();
    file.resource().getAllContents().forEachRemaining(objects::add);
  }

  /** Refuses to write what could not be opened again, or over what cannot be read. */
  void check() throws InputException {
    FowtResource parsed = Loader.parse(path, content);
    if (Files.exists(path)) {
      try {
        FowtResource old = Loader.read(path);
        alreadyThere = Arrays.equals(content, old.toBytes());
        parsed = alreadyThere ? old : parsed;
      } catch (InputException e) {
        throw new InputException(path, e.line(), Messages.get("save.unreadable", e.reason()));
      } catch (IOException e) {
        throw new InputException(path, e);
      }
      if (!Files.isWritable(path)) {
        throw new InputException(path, new AccessDeniedException(path.toString()));
      }
    }
    parsed.getAllContents().forEachRemaining(object -> lines.add(ProjectFiles.lineOf(object)));
  }

  void write() throws InputException {
    if (!alreadyThere) {
      AtomicFiles.write(path, content);
    }
    written = Optional.of(FileStamp.of(path));
  }

  /** Tells the session's file, if it was written. */
  void finish() {
    written.ifPresent(
        stamp -> {
          file.saved(revision, stamp);
          for (int i = 0; i < Math.min(objects.size(), lines.size()); i++) {
            file.resource().notes().setLine(objects.get(i), lines.get(i));
          }
        });
  }
}
