package org.keelwind.ui.session;

import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.internal.Loader;
import org.keelwind.ui.Messages;
import org.keelwind.ui.session.SessionEvent.Kind;

/**
 * The model that every editor and view shares, with one undo history. It belongs to the UI thread;
 * jobs work on a {@link Snapshot}. Paths are absolute and normalised. A project is named by its
 * folder, and is saved as a whole, since an edit in one file can change the links in another.
 */
public final class Session {
  private static final int UNDO_LIMIT = 1000;

  private final OpenFiles files = new OpenFiles();
  private final Map<Path, InputException> unreadable = new LinkedHashMap<>();
  private final List<Consumer<SessionEvent>> listeners = new CopyOnWriteArrayList<>();
  private final List<Draft> drafts = new CopyOnWriteArrayList<>();
  private final IUndoContext undoContext = new UndoContext();
  private final IOperationHistory history;
  private long revisions;

  public Session(IOperationHistory history) {
    this.history = history;
    history.setLimit(undoContext, UNDO_LIMIT);
    history.addOperationApprover(new TypingFirst(undoContext, drafts));
  }

  public IUndoContext undoContext() {
    return undoContext;
  }

  /** Returns what ends the listening. */
  public Runnable listen(Consumer<SessionEvent> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  /** Lets saving, undo and the dirty state see what is being typed. Returns what ends that. */
  public Runnable track(Draft draft) {
    drafts.add(draft);
    return () -> drafts.remove(draft);
  }

  /** Tells that a tracked draft has begun or ended. */
  public void typed() {
    fire(Kind.TYPED, Set.of(), null);
  }

  /** The content of a file, if it has been read. */
  public Optional<Project> project(Path file) {
    return files.find(file).map(OpenFile::project);
  }

  /** The content of every file that has been read. */
  public List<Project> projects() {
    return files.all().stream().map(OpenFile::project).toList();
  }

  /** Why files could not be read. The fault may lie in a file that they link to. */
  public Map<Path, InputException> unreadable() {
    return Collections.unmodifiableMap(unreadable);
  }

  /** The open files in a folder, and all that links tie to them in either direction. */
  public Set<Path> filesOf(Path folder) {
    return files.tiedTo(folder);
  }

  /** The element that a finding points at. */
  public Optional<EObject> find(Path file, String fragment) {
    try {
      return files.find(file).map(open -> open.resource().getEObject(fragment));
    } catch (RuntimeException e) { // the path of a row that has gone since
      return Optional.empty();
    }
  }

  /** Reads those that are not open yet; each ends in {@link #project} or {@link #unreadable}. */
  public void open(Collection<Path> wanted) {
    Set<Path> missing = new LinkedHashSet<>(wanted);
    missing.removeIf(file -> files.find(file).isPresent());
    for (Path file : missing) {
      try {
        files.read(file);
      } catch (InputException e) {
        unreadable.put(file, e);
      }
    }
    unreadable.keySet().removeIf(file -> files.find(file).isPresent());
    if (!missing.isEmpty()) {
      fire(Kind.READ, missing, null);
    }
  }

  /** Reads files again. Their unsaved edits go, and so does the undo history. */
  public void reload(Set<Path> stale) {
    if (!stale.isEmpty()) {
      history.dispose(undoContext, true, true, false);
      open(files.drop(stale));
    }
  }

  /** Stops reporting unreadable files that are of no interest any more. */
  public void forgetUnreadable(Predicate<Path> gone) {
    Set<Path> forgotten = unreadable.keySet().stream().filter(gone).collect(Collectors.toSet());
    if (unreadable.keySet().removeAll(forgotten)) {
      fire(Kind.READ, forgotten, null);
    }
  }

  /**
   * Makes any change to the model as one step of the undo history. If it throws, nothing changes.
   *
   * @param subject what editors show when the step is undone or redone
   */
  public void edit(String label, EObject subject, Runnable change) {
    var recorder = new ChangeRecorder(projects());
    ChangeDescription changes;
    try {
      change.run();
      changes = recorder.endRecording();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      throw e;
    } finally {
      recorder.dispose();
    }
    Set<Resource> changed = new HashSet<>();
    changes.getObjectChanges().keySet().forEach(object -> changed.add(object.eResource()));
    Set<OpenFile> touched = new HashSet<>();
    for (OpenFile file : files.all()) {
      if (file.noteLinks() || changed.contains(file.resource())) {
        touched.add(file);
      }
    }
    if (!touched.isEmpty()) {
      Set<Path> paths =
          touched.stream().map(OpenFile::path).collect(Collectors.toUnmodifiableSet());
      var edit =
          new Edit(label, changes, touched, ++revisions, () -> fire(Kind.REPLAYED, paths, subject));
      edit.addContext(undoContext);
      history.add(edit);
      fire(Kind.EDITED, paths, subject);
    }
  }

  /** The files that differ from what was last read or saved, counting text being typed. */
  public Set<Path> unsaved() {
    Set<Path> unsaved = paths(OpenFile::isDirty);
    drafts.forEach(draft -> draft.pendingIn().ifPresent(unsaved::add));
    return unsaved;
  }

  public boolean isDirty(Path folder) {
    return !Collections.disjoint(unsaved(), filesOf(folder));
  }

  /** The open files that something else has written or removed. */
  public Set<Path> changedOnDisk() {
    return paths(OpenFile::changedOnDisk);
  }

  /** Keeps the session's content of a file that changed on disk; a save will replace that. */
  public void keep(Path file) {
    files.find(file).ifPresent(OpenFile::overruleDisk);
  }

  /**
   * Commits what is being typed, and writes a project's changed files.
   *
   * @throws InputException before any is written, if one on disk is unreadable or write-protected
   */
  public void save(Path folder) throws InputException {
    drafts.forEach(Draft::commit);
    Set<Path> paths = paths(OpenFile::isDirty);
    paths.retainAll(filesOf(folder));
    for (Path path : paths) {
      requireReplaceable(path);
    }
    try {
      for (Path path : paths) {
        files.find(path).orElseThrow().save();
      }
    } finally {
      fire(Kind.SAVED, paths, null);
    }
  }

  private static void requireReplaceable(Path file) throws InputException {
    if (Files.exists(file)) {
      try {
        Loader.read(file);
      } catch (InputException e) {
        throw new InputException(file, e.line(), Messages.get("save.unreadable", e.reason()));
      }
      if (!Files.isWritable(file)) {
        throw new InputException(file, new AccessDeniedException(file.toString()));
      }
    }
  }

  private Set<Path> paths(Predicate<OpenFile> which) {
    return files.all().stream()
        .filter(which)
        .map(OpenFile::path)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void fire(Kind kind, Set<Path> paths, @Nullable EObject subject) {
    var event = new SessionEvent(kind, paths, Optional.ofNullable(subject));
    listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(event)));
  }
}
