package org.keelwind.ui.results.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Ink;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.SessionEditor;
import org.keelwind.ui.results.Glyphs;
import org.keelwind.ui.results.ProjectView;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.results.chart.ChartCanvas;
import org.keelwind.ui.results.run.AnalysisRun;
import org.keelwind.ui.results.run.Catalogue;
import org.keelwind.ui.results.run.Finished;
import org.keelwind.ui.results.run.Runs;
import org.keelwind.ui.workspace.Projects;

/**
 * Runs an analysis and shows its result. With the id of a {@link NamedView} as its secondary id it
 * shows that view's pages; without one it offers every analysis, whole.
 */
public final class AnalysisView extends ProjectView {
  public static final String ID = "org.keelwind.ui.results.analysis";
  private static final String CHOSEN = "analysis";
  private static final double ZOOM_STEP = 1.5;
  private final List<IAction> zooms =
      List.of(
          onCharts("zoom-in", chart -> chart.zoom(1 / ZOOM_STEP)),
          onCharts("zoom-out", chart -> chart.zoom(ZOOM_STEP)),
          onCharts("fit", ChartCanvas::fit));
  private final IAction export =
      new RunAction(
          Words.get("export"),
          Glyphs.named("save"),
          () -> parts().book.pane().ifPresent(PagePane::export));
  private final IAction options =
      new RunAction(Words.get("options"), Glyphs.named("options"), this::request);
  private Optional<NamedView> named = Optional.empty();
  private Optional<Catalogue> catalogue = Optional.empty();
  private Optional<AnalysisRun> run = Optional.empty();
  private Optional<Path> design = Optional.empty();
  private @Nullable Finished shown;
  private @Nullable Parts parts;
  private String chosen = "hydrostatics";

  record Parts(RunBar bar, OptionForm form, ProposalBar proposals, Book book) {}

  @Override
  public void init(IViewSite site, @Nullable IMemento memento) throws PartInitException {
    super.init(site, memento);
    named =
        NamedView.installed().stream()
            .filter(view -> view.id().equals(site.getSecondaryId()))
            .findFirst();
    chosen =
        named
            .map(NamedView::analysis)
            .or(() -> Optional.ofNullable(memento).map(saved -> saved.getString(CHOSEN)))
            .orElse(chosen);
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString(CHOSEN, chosen);
  }

  @Override
  protected void fill(Composite parent) {
    var bar = new RunBar(parent, named.isEmpty(), this::start);
    var form = new OptionForm(parent, this::start);
    var proposals = new ProposalBar(parent);
    var book = new Book(parent, named.isPresent(), picks(), this::enableTools);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(book.control());
    parts = new Parts(bar, form, proposals, book);
    named.ifPresent(
        view -> {
          setPartName(view.name());
          setTitleImage(Icons.image(view.icon()));
        });
    options.setChecked(named.isEmpty());
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(options);
    zooms.forEach(tools::add);
    tools.add(export);
    book.show(List.of(), Map.of());
    onDispose(Runs.shared().listen(this::request));
    Catalogue.whenRead(parent, this::offer);
  }

  private IAction onCharts(String name, Consumer<ChartCanvas> action) {
    return new RunAction(
        Words.get("chart." + name),
        Glyphs.named(name),
        () -> parts().book.pane().ifPresent(pane -> pane.charts().forEach(action)));
  }

  private void enableTools() {
    Optional<PagePane> pane = parts().book.pane();
    zooms.forEach(zoom -> zoom.setEnabled(pane.filter(one -> !one.charts().isEmpty()).isPresent()));
    export.setEnabled(pane.filter(PagePane::canExport).isPresent());
  }

  Parts parts() {
    return Objects.requireNonNull(parts);
  }

  Optional<AnalysisRun> run() {
    return run;
  }

  private void offer(Catalogue installed) {
    catalogue = Optional.of(installed);
    if (named.filter(view -> !view.startsItself()).isPresent()) {
      options.setChecked(installed.find(chosen).filter(one -> !one.isQuick()).isPresent());
    }
    List<Catalogue.Entry> entries = installed.entries();
    parts()
        .bar
        .chooser()
        .ifPresent(
            chooser -> {
              chooser.setItems(entries.stream().map(Catalogue.Entry::name).toArray(String[]::new));
              chooser.addListener(
                  SWT.Selection, event -> choose(entries.get(chooser.getSelectionIndex()).id()));
            });
    choose(chosen);
  }

  /** Turns to the analysis with this id. */
  public void choose(String analysis) {
    chosen = analysis;
    catalogue.ifPresent(
        installed ->
            parts()
                .bar
                .chooser()
                .ifPresent(
                    chooser ->
                        installed
                            .find(analysis)
                            .map(installed.entries()::indexOf)
                            .ifPresent(chooser::select)));
    request();
  }

  private void start() {
    parts().form.commit();
    run.ifPresent(AnalysisRun::start);
  }

  @Override
  protected void update() {
    Runs.shared().sweep();
    Optional<IProject> project = project();
    design = project.flatMap(this::design);
    run =
        catalogue.flatMap(
            installed ->
                installed
                    .find(chosen)
                    .flatMap(
                        analysis ->
                            design.map(
                                file ->
                                    Runs.shared()
                                        .of(project.orElseThrow(), file, installed, analysis))));
    // The checks go first, which also lets a burst of edits end.
    run.filter(one -> startsItself(one) && !Services.checks().isStale(project.orElseThrow()))
        .ifPresent(AnalysisRun::start);
    parts()
        .bar
        .show(
            run, run.map(Standing::of).orElseGet(() -> new Standing(whyNoRun(project), Ink.QUIET)));
    options.setEnabled(run.filter(one -> !one.analysis().options().isEmpty()).isPresent());
    parts().form.show(run.filter(one -> options.isChecked()), units());
    parts().proposals.show(run);
    Finished finished = run.flatMap(AnalysisRun::finished).orElse(null);
    if (finished != shown) {
      shown = finished;
      parts()
          .book
          .show(
              finished == null ? List.of() : pages(finished),
              finished == null ? Map.of() : finished.elements());
    }
  }

  private boolean startsItself(AnalysisRun one) {
    return one.analysis().isQuick()
        ? one.isDue()
        : !one.wasStarted() && named.filter(NamedView::startsItself).isPresent();
  }

  private String whyNoRun(Optional<IProject> project) {
    if (project.isEmpty()) {
      return Words.get("noProject");
    }
    if (catalogue.isEmpty() || Services.checks().isStale(project.get())) {
      return Words.get("run.waiting");
    }
    return design.isEmpty() ? Words.get("run.noDesign") : Words.get("run.notInstalled", chosen);
  }

  /** Of the files that are checked on their own: the one in front, the last shown or the first. */
  private Optional<Path> design(IProject project) {
    List<Path> designs =
        Services.checks()
            .latest(project)
            .map(checks -> List.copyOf(checks.outcomes().keySet()))
            .orElse(List.of());
    Optional<Path> before = design.filter(file -> file.startsWith(Projects.folder(project)));
    return editor()
        .map(SessionEditor::file)
        .filter(designs::contains)
        .or(
            () ->
                before.filter(
                    file ->
                        designs.isEmpty()
                            || designs.contains(file)
                            || Services.checks().isStale(project)))
        .or(() -> designs.stream().findFirst());
  }

  private List<String> units() {
    return design.flatMap(Services.session()::project).map(Project::getLayout).stream()
        .flatMap(layout -> layout.getUnits().stream())
        .map(Elements::label)
        .toList();
  }

  private List<Page> pages(Finished finished) {
    List<Page> pages =
        named
            .map(view -> view.pages(finished))
            .orElseGet(() -> Page.whole(finished, table -> NamedView.colourOf(chosen, table)));
    return Stream.concat(Page.playback(finished).stream(), pages.stream()).toList();
  }
}
