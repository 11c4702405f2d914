package org.keelwind.ui.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugInFault;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Run;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.Imports;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.ColumnChoice;
import org.keelwind.model.DataFile;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Messages;
import org.keelwind.ui.session.ModelEdits;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.workspace.Projects;

/**
 * Foreign files as a project that is not saved yet.
 *
 * @param notes what was dropped or assumed
 */
public record ImportDraft(List<Path> files, Project project, List<String> notes) {
  /**
   * Reads them, on any thread.
   *
   * @param columns the name of the column for each field that the user has chosen one for
   */
  public static ImportDraft read(List<Path> files, Map<String, String> columns)
      throws InputException {
    var log = new ExchangeNotes();
    List<String> chosen =
        columns.entrySet().stream()
            .map(choice -> choice.getKey() + "=" + choice.getValue())
            .toList();
    Project project;
    try {
      project =
          new Imports(PlugIns.installed(), new Options(Map.of(TableSettings.COLUMN.name(), chosen)))
              .read(files, log);
    } catch (PlugInFault e) {
      throw new InputException(files.get(0), 0, String.valueOf(e.getMessage()));
    }
    var draft = new ImportDraft(files, project, log.notes());
    draft
        .data()
        .ifPresent(
            link ->
                columns.forEach(
                    (field, column) -> {
                      ColumnChoice choice = KeelwindFactory.eINSTANCE.createColumnChoice();
                      choice.setField(field);
                      choice.setColumn(column);
                      link.getColumns().add(choice);
                    }));
    return draft;
  }

  /** The link to the table, if the import is of one table. */
  public Optional<DataFile> data() {
    return project.getSites().stream()
        .flatMap(site -> site.eContents().stream())
        .filter(part -> part instanceof DataFile && files.size() == 1)
        .map(DataFile.class::cast)
        .findFirst();
  }

  /**
   * With what the analysis that reads the table makes of it among the notes.
   *
   * @param origin latitude and longitude of the open project's site, in degrees, for ship tracks
   */
  ImportDraft surveyed(Optional<String> origin, IProgressMonitor monitor) throws InputException {
    Optional<TableKind> kind = data().flatMap(TableKind::of);
    if (kind.isEmpty()) {
      return this;
    }
    Options options =
        origin
            .filter(at -> kind.get() == TableKind.TRAFFIC)
            .map(at -> new Options(Map.of("at", List.of(at))))
            .orElse(Options.NONE);
    Outcome outcome;
    try (Run run =
        new Run(PlugIns.installed(), project, (analysis, done) -> !monitor.isCanceled())) {
      outcome = run.analyse(kind.get().analysis(), options);
    }
    if (outcome.obstacle().orElse(null) instanceof InputException fault) {
      throw fault;
    }
    List<String> all = new ArrayList<>(notes);
    for (org.keelwind.api.Table table : outcome.result().tables()) {
      if (table.columns().size() > 2 && table.columns().get(1).name().equals("column")) {
        table
            .rows()
            .forEach(
                row ->
                    all.add(
                        Messages.get(
                            "import.used",
                            row.get(0),
                            row.get(1),
                            row.get(2) instanceof Number count ? count.longValue() : row.get(2))));
      }
    }
    all.addAll(outcome.result().notes());
    outcome
        .obstacle()
        .ifPresent(
            obstacle ->
                all.add(Messages.get("marker.notAssessed", String.valueOf(obstacle.getMessage()))));
    return new ImportDraft(files, project, all);
  }

  /** Writes it with its origin and notes as its description. It overwrites no file. */
  public void saveAs(Path file) throws InputException {
    if (Files.exists(file)) {
      throw new InputException(file, 0, Messages.get("import.exists"));
    }
    String own = project.getDescription();
    project.setDescription(
        Stream.of(
                Stream.ofNullable(own),
                files.stream()
                    .map(
                        source ->
                            Messages.get("import.origin", String.valueOf(source.getFileName()))),
                notes.stream())
            .flatMap(lines -> lines)
            .collect(Collectors.joining("\n")));
    try {
      ProjectFiles.saveAs(project, file);
    } finally {
      project.setDescription(own);
    }
  }

  /** Links the table to a site of the session, as one step of the undo history. */
  public DataFile addTo(Site site, Session session) {
    DataFile original = data().orElseThrow();
    DataFile link = EcoreUtil.copy(original);
    DataFile replaced = link instanceof MetoceanRecord ? null : site.getTraffic();
    link.setId(
        replaced != null
            ? replaced.getId()
            : Elements.claimId(Elements.label(link), ModelEdits.idsBeside(site)));
    link.setPath(
        Projects.relative(
            ProjectFiles.fileOf(site).orElseThrow().resolveSibling(""), files.get(0)));
    session.edit(
        Messages.get("edit.add", Messages.title(link.eClass())),
        site,
        () -> {
          if (link instanceof MetoceanRecord record) {
            site.getRecords().add(record);
          } else {
            site.eSet(original.eContainingFeature(), link);
          }
        });
    return link;
  }
}
