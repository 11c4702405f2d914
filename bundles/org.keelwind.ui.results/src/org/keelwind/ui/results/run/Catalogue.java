package org.keelwind.ui.results.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.keelwind.api.Analysis;
import org.keelwind.api.Option;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.PlugIns;

/** The installed analyses, by name. Their classes load off the UI thread. */
public record Catalogue(PlugIns plugIns, List<Entry> entries) {
  private static final CompletableFuture<Catalogue> INSTALLED =
      CompletableFuture.supplyAsync(Catalogue::read);

  /** What a view needs to know of an analysis before it runs. */
  public record Entry(String id, String name, List<Option<?>> options, boolean isQuick) {
    /** One that cannot even be asked counts as quick, so that running it shows its fault. */
    static Entry of(Contribution<Analysis> analysis) {
      try {
        return new Entry(
            analysis.id(),
            analysis.name(),
            List.copyOf(analysis.get().options()),
            analysis.get().isQuick());
      } catch (RuntimeException | LinkageError e) {
        return new Entry(analysis.id(), analysis.name(), List.of(), true);
      }
    }
  }

  private static Catalogue read() {
    PlugIns plugIns = PlugIns.installed();
    return new Catalogue(
        plugIns,
        plugIns.analyses().stream()
            .map(Entry::of)
            .sorted(Comparator.comparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
            .toList());
  }

  /** Hands it over on the UI thread, unless the widget has gone by then. */
  public static void whenRead(Control control, Consumer<Catalogue> taker) {
    Display display = control.getDisplay();
    INSTALLED.thenAccept(
        catalogue ->
            display.asyncExec(
                () -> {
                  if (!control.isDisposed()) {
                    taker.accept(catalogue);
                  }
                }));
  }

  public Optional<Entry> find(String id) {
    return entries.stream().filter(entry -> entry.id().equals(id)).findFirst();
  }
}
