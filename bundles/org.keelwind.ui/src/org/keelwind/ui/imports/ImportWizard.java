package org.keelwind.ui.imports;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.input.DiskFile;
import org.keelwind.model.Elements;
import org.keelwind.model.Site;
import org.keelwind.model.Traffic;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.editor.Selections;
import org.keelwind.ui.editor.SessionEditor;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.start.Destination;
import org.keelwind.ui.workspace.ProjectOpener;

/** Reads foreign files into a new project, or adds their parts or data to the open one. */
public final class ImportWizard extends Wizard {
  private final FilesPage files = new FilesPage(this);
  private final ColumnsPage columns = new ColumnsPage(this);
  private final PreviewPage preview = new PreviewPage();
  private final Optional<SessionEditor> editor;
  private Optional<ImportDraft> draft = Optional.empty();
  private Runnable showResult = () -> {};

  private interface Step<T> {
    T run(IProgressMonitor monitor) throws InputException;
  }

  private ImportWizard(IWorkbenchPage page) {
    editor =
        page.getActiveEditor() instanceof SessionEditor active
            ? Optional.of(active)
            : Optional.empty();
    setWindowTitle(Messages.get("import.title"));
    setDefaultPageImageDescriptor(Icons.named("banner"));
    setNeedsProgressMonitor(true);
  }

  public static void open(IWorkbenchWindow window) {
    var wizard = new ImportWizard(window.getActivePage());
    var dialog = new WizardDialog(window.getShell(), wizard);
    dialog.setHelpAvailable(false);
    dialog.open();
    wizard.showResult.run();
  }

  @Override
  public void addPages() {
    List.of(files, columns, preview).forEach(this::addPage);
  }

  /** Empty if it was cancelled, or failed with the reason on the page. */
  private <T> Optional<T> attempt(WizardPage page, Step<T> step) {
    var result = new CompletableFuture<T>();
    page.setErrorMessage(null);
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> {
                monitor.beginTask(Messages.get("import.working"), IProgressMonitor.UNKNOWN);
                try {
                  result.complete(step.run(monitor));
                } catch (InputException e) {
                  throw new InvocationTargetException(e);
                } catch (CancellationException e) {
                  throw new InterruptedException();
                }
              });
      return Optional.of(result.join());
    } catch (InvocationTargetException e) {
      page.setErrorMessage(describe(Objects.requireNonNullElse(e.getCause(), e)));
      return Optional.empty();
    } catch (InterruptedException e) {
      return Optional.empty();
    }
  }

  private static String describe(Throwable cause) {
    if (cause instanceof InputException fault) {
      return Markers.describe(fault);
    }
    Services.log(Messages.get("import.title"), cause);
    return cause.toString();
  }

  private record Look(Optional<ImportDraft> draft, Optional<TableSample> sample) {}

  /** A table whose columns have names that no importer knows is read once they are chosen. */
  private static Look look(List<Path> named) throws InputException {
    try {
      ImportDraft read = ImportDraft.read(named, Map.of());
      return new Look(Optional.of(read), read.data().flatMap(link -> TableSample.of(named.get(0))));
    } catch (InputException e) {
      DiskFile file = DiskFile.open(named.get(0));
      boolean unknown =
          named.size() == 1
              && PlugIns.installed().importers().stream()
                  .noneMatch(importer -> importer.get().accepts(file));
      return new Look(
          Optional.empty(),
          Optional.of(
              Optional.of(named.get(0))
                  .filter(any -> unknown)
                  .flatMap(TableSample::of)
                  .orElseThrow(() -> e)));
    }
  }

  Optional<IWizardPage> afterFiles() {
    List<Path> named = files.files();
    return attempt(files, monitor -> look(named))
        .map(
            look -> {
              look.sample.ifPresent(
                  sample ->
                      columns.show(
                          sample,
                          look.draft
                              .flatMap(ImportDraft::data)
                              .flatMap(TableKind::of)
                              .orElse(TableKind.METOCEAN)));
              return look.sample.isPresent() ? columns : previewOf(look.draft.orElseThrow());
            });
  }

  Optional<IWizardPage> afterColumns() {
    List<Path> named = files.files();
    Map<String, String> choices = columns.choices();
    Optional<String> origin = site().flatMap(ImportWizard::origin);
    return attempt(columns, monitor -> ImportDraft.read(named, choices).surveyed(origin, monitor))
        .map(this::previewOf);
  }

  private static Optional<String> origin(Site site) {
    Double north = site.getLatitude();
    Double east = site.getLongitude();
    return north == null
            || east == null
            || Math.abs(north) > Math.PI / 2
            || Math.abs(east) > Math.PI
        ? Optional.empty()
        : Optional.of(Math.toDegrees(north) + "," + Math.toDegrees(east));
  }

  private IWizardPage previewOf(ImportDraft read) {
    draft = Optional.of(read);
    preview.show(
        read,
        read.data().isEmpty()
            ? editor.map(
                open ->
                    Messages.get(
                        "import.toProject", Messages.literal(open.workspaceProject().getName())))
            : site()
                .map(
                    site ->
                        Messages.get(
                            read.data().get() instanceof Traffic && site.getTraffic() != null
                                ? "import.replaceTraffic"
                                : "import.toSite",
                            Elements.label(site))));
    return preview;
  }

  /** The site that is selected, or else that of the open project's first layout. */
  private Optional<Site> site() {
    Session session = Services.session();
    return editor.stream()
        .flatMap(
            open ->
                Stream.concat(
                    Selections.of(open).stream()
                        .filter(Site.class::isInstance)
                        .map(Site.class::cast),
                    session.filesOf(open.folder()).stream()
                        .flatMap(file -> session.project(file).stream())
                        .flatMap(project -> Stream.ofNullable(project.getLayout()))
                        .flatMap(layout -> Stream.ofNullable(layout.getSite()))))
        .findFirst();
  }

  static String stem(ImportDraft read) {
    return String.valueOf(read.files().get(0).getFileName()).replaceFirst("(?<=.)\\..*", "");
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == preview && preview.isPageComplete();
  }

  @Override
  public boolean performFinish() {
    ImportDraft read = draft.orElseThrow();
    Optional<Destination> destination = preview.destination();
    if (destination.isEmpty() && read.data().isPresent()) {
      site()
          .map(site -> read.addTo(site, Services.session()))
          .ifPresent(link -> showResult = () -> OpenEditors.show(link));
      return true;
    }
    destination.ifPresent(Destination::remember);
    Path folder =
        destination.map(Destination::folder).orElseGet(() -> editor.orElseThrow().folder());
    if (destination.isEmpty()) {
      read.project().setLayout(null); // a library of parts, for the project's units to link to
    }
    Set<String> taken =
        Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
            .map(name -> name.replaceFirst("\\.[^.]*$", ""))
            .collect(Collectors.toCollection(HashSet::new));
    Path file =
        folder.resolve(
            Elements.claimId(
                    destination.isPresent() ? String.valueOf(folder.getFileName()) : stem(read),
                    taken)
                + "."
                + ProjectFiles.EXTENSION);
    Optional<Path> saved =
        attempt(
            preview,
            monitor -> {
              read.saveAs(file);
              return file;
            });
    saved.ifPresent(path -> showResult = () -> ProjectOpener.openOrTell(path));
    return saved.isPresent();
  }
}
