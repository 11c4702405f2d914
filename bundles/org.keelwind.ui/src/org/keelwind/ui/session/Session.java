package org.keelwind.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.model.internal.FowtResource;
import org.keelwind.model.internal.Loader;
import org.keelwind.ui.Background;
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
  private Optional<ReadAhead> ahead = Optional.empty();
  private long revisions;
  private boolean saving;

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

  /** Whether an element is in an open file, and not deleted, a job's copy or of an earlier read. */
  public boolean holds(EObject element) {
    return ProjectFiles.fileOf(element)
        .flatMap(this::project)
        .filter(project -> EcoreUtil.isAncestor(project, element))
        .isPresent();
  }

  /** Lets the opening and reloading that a step does use files that a job has read. */
  public void using(ReadAhead files, Runnable step) {
    ahead = Optional.of(files);
    try {
      step.run();
    } finally {
      ahead = Optional.empty();
    }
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
    if (!missing.isEmpty()) {
      ahead.map(files::adopt).ifPresent(missing::addAll);
    }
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
    return saving ? Set.of() : paths(OpenFile::changedOnDisk);
  }

  /** What a save would write, for each file with unsaved edits. */
  public Map<Path, byte[]> unsavedContent() throws InputException {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (OpenFile file : files.all()) {
      if (file.isDirty()) {
        contents.put(file.path(), file.content());
      }
    }
    return contents;
  }

  /** Takes back what {@link #unsavedContent} gave in an earlier run. The undo history goes. */
  public void restore(Map<Path, byte[]> contents) throws InputException {
    List<FowtResource> parsed = new ArrayList<>();
    for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
      parsed.add(Loader.parse(file.getKey(), file.getValue()));
    }
    history.dispose(undoContext, true, true, false);
    Set<Path> dropped = files.drop(contents.keySet());
    try {
      files.restore(parsed);
    } finally {
      open(dropped);
      fire(Kind.READ, dropped, null);
    }
  }

  /** Keeps the session's content of a file that changed on disk; a save will replace that. */
  public void keep(Path file) {
    files.find(file).ifPresent(OpenFile::overruleDisk);
  }

  /**
   * Commits what is being typed, and writes a project's changed files. Events go on being handled
   * while it waits for the disk.
   *
   * @throws InputException before any is written, if one on disk is unreadable or write-protected
   */
  public void save(Path folder) throws InputException {
    if (saving) {
      return;
    }
    drafts.forEach(Draft::commit);
    Set<Path> paths = paths(OpenFile::isDirty);
    paths.retainAll(filesOf(folder));
    List<PendingSave> pending = new ArrayList<>();
    for (Path path : paths) {
      pending.add(new PendingSave(files.find(path).orElseThrow()));
    }
    saving = true;
    try {
      Background.await(() -> write(pending));
    } finally {
      pending.forEach(PendingSave::finish);
      saving = false;
      fire(Kind.SAVED, paths, null);
    }
  }

  private static int write(List<PendingSave> pending) throws InputException {
    for (PendingSave file : pending) {
      file.check();
    }
    for (PendingSave file : pending) {
      file.write();
    }
    return pending.size();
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
