package org.keelwind.ui.results.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.ui.results.Glyphs;
import org.keelwind.ui.results.run.Finished;
import org.keelwind.ui.tables.Tint;

/** A view that a plug-in declares at {@code org.keelwind.api.views}: pages of one analysis. */
record NamedView(IConfigurationElement declared) {
  private static final String POINT = "org.keelwind.api.views";

  /** By name. One without an id or an analysis is passed over. */
  static List<NamedView> installed() {
    return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
        .map(NamedView::new)
        .filter(view -> !view.id().isEmpty() && !view.analysis().isEmpty())
        .sorted(Comparator.comparing(NamedView::name))
        .toList();
  }

  /** The colours that any view gives to a table of an analysis. */
  static Optional<Tint.Kind> colourOf(String analysis, Table table) {
    return installed().stream()
        .filter(view -> view.analysis().equals(analysis))
        .flatMap(view -> Stream.of(view.declared.getChildren("page")))
        .flatMap(page -> Stream.of(page.getChildren("table")))
        .filter(wanted -> names(wanted, table.key()))
        .flatMap(wanted -> colour(wanted).stream())
        .findFirst();
  }

  /** Without the colon that the workbench keeps for itself. */
  String id() {
    return text(declared, "id").replace(':', '.');
  }

  String name() {
    return text(declared, "name").isEmpty() ? id() : text(declared, "name");
  }

  String analysis() {
    return text(declared, "analysis");
  }

  /** Whether opening the view starts even a long analysis. */
  boolean startsItself() {
    return Boolean.parseBoolean(text(declared, "start"));
  }

  ImageDescriptor icon() {
    return Optional.of(text(declared, "icon"))
        .filter(path -> !path.isEmpty())
        .flatMap(
            path ->
                ResourceLocator.imageDescriptorFromBundle(
                    declared.getContributor().getName(), path))
        .orElse(Glyphs.named("chart"));
  }

  /** Those for which the result has something, then its checks and notes. */
  List<Page> pages(Finished finished) {
    return Stream.concat(
            Stream.of(declared.getChildren("page"))
                .map(page -> page(page, finished.result()))
                .filter(page -> !page.parts().isEmpty() || !page.values().isEmpty()),
            Page.checksAndNotes(finished).stream())
        .toList();
  }

  private static Page page(IConfigurationElement page, Result result) {
    List<Value> values = new ArrayList<>();
    List<Page.Part> parts = new ArrayList<>();
    for (IConfigurationElement wanted : page.getChildren()) {
      switch (wanted.getName()) {
        case "value" ->
            result.values().stream()
                .filter(value -> names(wanted, value.key()))
                .forEach(values::add);
        case "chart" ->
            result.charts().stream()
                .filter(chart -> names(wanted, chart.key()))
                .forEach(chart -> parts.add(new Page.OfChart(chart)));
        case "table" ->
            result.tables().stream()
                .filter(table -> names(wanted, table.key()))
                .forEach(table -> parts.add(new Page.OfTable(table, colour(wanted))));
        default -> {}
      }
    }
    return new Page(text(page, "name"), values, parts);
  }

  /** A star in a key stands for any letters. */
  private static boolean names(IConfigurationElement wanted, String key) {
    return key.matches(Pattern.quote(text(wanted, "key")).replace("*", "\\E.*\\Q"));
  }

  private static Optional<Tint.Kind> colour(IConfigurationElement table) {
    return Stream.of(Tint.Kind.HEAT, Tint.Kind.UTILISATION)
        .filter(kind -> kind.name().equalsIgnoreCase(text(table, "colour")))
        .findFirst();
  }

  private static String text(IConfigurationElement element, String attribute) {
    return Objects.requireNonNullElse(element.getAttribute(attribute), "");
  }
}
