package org.keelwind.ui.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.resources.IProject;
import org.keelwind.api.Location;
import org.keelwind.api.Result;
import org.keelwind.core.engine.Outcome;
import org.keelwind.model.Project;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.ProjectChecks;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.workspace.Projects;

/** A file of the session, with the outcomes of its latest checks. */
record CheckedDesign(IProject folder, Project project, List<Outcome> outcomes)
    implements OpenDesign {
  static List<OpenDesign> all() {
    List<OpenDesign> designs = new ArrayList<>();
    for (IProject folder : Projects.all()) {
      Map<Path, List<Outcome>> latest =
          Services.checks().latest(folder).map(ProjectChecks::outcomes).orElse(Map.of());
      new TreeMap<>(latest)
          .forEach(
              (file, outcomes) ->
                  Services.session()
                      .project(file)
                      .ifPresent(model -> designs.add(new CheckedDesign(folder, model, outcomes))));
    }
    return designs;
  }

  @Override
  public Optional<Result> result(String analysisId) {
    return outcomes.stream()
        .filter(outcome -> outcome.analysis().equals(analysisId))
        .map(Outcome::result)
        .findFirst();
  }

  @Override
  public boolean isStale() {
    return Services.checks().isStale(folder);
  }

  @Override
  public void reveal(Location location) {
    location
        .file()
        .flatMap(file -> Services.session().find(file, location.fragment()))
        .ifPresent(OpenEditors::show);
  }

  @Override
  public void edit(String label, Runnable change) {
    Services.session().edit(label, project, change);
  }
}
