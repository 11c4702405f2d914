package org.keelwind.core.engine;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Analysis;
import org.keelwind.api.Inputs;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;
import org.keelwind.model.file.ProjectFiles;

/** Which analyses speak of a project when none is asked for by name. */
public final class Scope {
  private Scope() {}

  /**
   * False only for a project that is about a plug-in's data and has no offshore part. An empty
   * project is an offshore design with everything missing.
   */
  public static boolean isOffshore(Project project) {
    return hasOffshorePart(project)
        || ProjectFiles.withLinked(project).stream().anyMatch(Scope::hasOffshorePart)
        || Inputs.extensions(project, EObject.class).isEmpty();
  }

  public static boolean covers(Contribution<Analysis> analysis, Project project) {
    return (!analysis.isOffshore() || isOffshore(project)) && analysis.get().concerns(project);
  }

  private static boolean hasOffshorePart(Project file) {
    List<List<?>> parts =
        List.of(
            file.getFloaters(),
            file.getMoorings(),
            file.getCables(),
            file.getDesignBases(),
            file.getLoadRecords());
    return file.getLayout() != null && !isPositionsOnly(file.getLayout())
        || parts.stream().anyMatch(some -> !some.isEmpty());
  }

  /** Turbines on a map, as a measurement needs them. Any doubt makes it an offshore layout. */
  private static boolean isPositionsOnly(Layout layout) {
    Site site = layout.getSite();
    return site != null
        && !site.eIsProxy()
        && site.getWaterDepth() == null
        && !layout.getUnits().isEmpty()
        && refersOnlyTo(layout, Site.class, Unit.class)
        && layout.getUnits().stream().allMatch(unit -> refersOnlyTo(unit, Turbine.class));
  }

  private static boolean refersOnlyTo(EObject element, Class<?>... kinds) {
    return Stream.concat(element.eContents().stream(), element.eCrossReferences().stream())
        .allMatch(part -> Stream.of(kinds).anyMatch(kind -> kind.isInstance(part)));
  }
}
