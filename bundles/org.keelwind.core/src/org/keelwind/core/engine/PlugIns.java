package org.keelwind.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.keelwind.api.Analysis;
import org.keelwind.api.Exporter;
import org.keelwind.api.Importer;
import org.keelwind.api.TurbineController;

/** What is installed. Keelwind's own analyses are found here like any company's. */
public record PlugIns(
    List<Contribution<Analysis>> analyses,
    List<Contribution<Importer>> importers,
    List<Contribution<Exporter>> exporters) {
  private static final String POINTS = "org.keelwind.api.";

  /** Reads the extension registry. */
  public static PlugIns installed() {
    List<Contribution<Analysis>> analyses = read("analyses", Analysis.class);
    analyses.addAll(UnresolvedBundles.asBrokenAnalyses(POINTS));
    return new PlugIns(
        List.copyOf(analyses),
        List.copyOf(read("importers", Importer.class)),
        List.copyOf(read("exporters", Exporter.class)));
  }

  /** Reads the companies' turbine controllers from the extension registry. */
  public static List<Contribution<TurbineController>> controllers() {
    return List.copyOf(read("controllers", TurbineController.class));
  }

  private static <T> List<Contribution<T>> read(String point, Class<T> type) {
    IConfigurationElement[] elements =
        RegistryFactory.getRegistry().getConfigurationElementsFor(POINTS + point);
    // Keelwind's own first, so that a second plug-in with the same id cannot take one's place.
    Arrays.sort(
        elements,
        Comparator.comparing((IConfigurationElement e) -> !plugIn(e).startsWith("org.keelwind."))
            .thenComparing(PlugIns::plugIn));
    Map<String, String> owners = new HashMap<>();
    List<Contribution<T>> found = new ArrayList<>();
    for (IConfigurationElement element : elements) {
      String id = Objects.requireNonNullElse(element.getAttribute("id"), plugIn(element));
      String owner = owners.putIfAbsent(id, plugIn(element));
      Callable<T> factory =
          () -> {
            if (owner != null) {
              throw new IllegalStateException("plug-in " + owner + " already uses the id " + id);
            }
            return type.cast(element.createExecutableExtension("class"));
          };
      found.add(
          new Contribution<>(
              owner == null ? id : plugIn(element) + "." + id,
              Objects.requireNonNullElse(element.getAttribute("name"), id),
              plugIn(element),
              Boolean.parseBoolean(element.getAttribute("offshore")),
              factory));
    }
    return found;
  }

  private static String plugIn(IConfigurationElement element) {
    return element.getContributor().getName();
  }

  public Contribution<Analysis> analysis(String id) {
    return find(analyses, id, "analysis");
  }

  public Contribution<Exporter> exporter(String id) {
    return find(exporters, id, "export format");
  }

  private static <T> Contribution<T> find(List<Contribution<T>> all, String id, String kind) {
    return all.stream()
        .filter(contribution -> contribution.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "there is no %s '%s'; installed: %s"
                        .formatted(
                            kind,
                            id,
                            all.stream().map(Contribution::id).collect(Collectors.joining(", ")))));
  }
}
