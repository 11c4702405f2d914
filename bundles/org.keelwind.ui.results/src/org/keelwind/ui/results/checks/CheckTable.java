package org.keelwind.ui.results.checks;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.keelwind.api.Check;
import org.keelwind.api.Rule;
import org.keelwind.api.Verdict;
import org.keelwind.ui.Background;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.results.Glyphs;
import org.keelwind.ui.results.Picks;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.tables.DataTable;

/** Checks with a count of each verdict, beside the grounds of the selected one. */
public final class CheckTable {
  private static final int SIDE_BY_SIDE_FROM = 800;
  private final SashForm sash;
  private final DataTable table;
  private final Grounds grounds;
  private final Map<Verdict, ToolItem> counts = new EnumMap<>(Verdict.class);
  private List<Check> all = List.of();
  private Set<Rule> outdated = Set.of();
  private CheckRows rows = new CheckRows(all, outdated);
  private Optional<Check> chosen = Optional.empty();
  private boolean folded;

  public CheckTable(Composite parent, Picks picks) {
    sash = new SashForm(parent, SWT.HORIZONTAL);
    table = new DataTable(sash, "checks");
    var bar = new ToolBar(table.tools(), SWT.FLAT | SWT.RIGHT);
    for (Verdict verdict : Verdict.values()) {
      var item = new ToolItem(bar, SWT.CHECK);
      item.setImage(Glyphs.image(verdict.key()));
      item.setToolTipText(Words.get("checks.only", Markers.word(verdict)));
      item.addListener(SWT.Selection, event -> arrange());
      counts.put(verdict, item);
    }
    grounds = new Grounds(sash, this::open);
    sash.setWeights(67, 33);
    sash.addListener(
        SWT.Resize,
        event ->
            sash.setOrientation(
                sash.getSize().x < SIDE_BY_SIDE_FROM && sash.getSize().x < 2 * sash.getSize().y
                    ? SWT.VERTICAL
                    : SWT.HORIZONTAL));
    table.onSelect(
        () -> {
          chosen = table.selected().stream().findFirst().map(rows::check);
          grounds.show(chosen);
          picks.pick(element());
        });
    table.onOpen(() -> Background.later(sash, this::open));
    show(all);
  }

  public Control control() {
    return sash;
  }

  public DataTable table() {
    return table;
  }

  /** Takes what {@link CheckRows#sorted} gave. The selection stays on its rule and element. */
  public void show(List<Check> sorted) {
    show(sorted, Set.of());
  }

  /** The same, with the checks of some rules marked as out of date. */
  void show(List<Check> sorted, Set<Rule> outdatedRules) {
    outdated = outdatedRules;
    all = sorted;
    counts.forEach(
        (verdict, item) ->
            item.setText(
                Long.toString(all.stream().filter(check -> check.verdict() == verdict).count())));
    arrange();
  }

  /** Shows only the worst check of each rule, or all again. */
  void fold(boolean worstOnly) {
    folded = worstOnly;
    arrange();
  }

  private void arrange() {
    Set<Verdict> wanted = EnumSet.allOf(Verdict.class);
    if (counts.values().stream().anyMatch(ToolItem::getSelection)) {
      wanted.removeIf(verdict -> !Objects.requireNonNull(counts.get(verdict)).getSelection());
    }
    Set<String> rules = new HashSet<>();
    List<Check> listed =
        all.stream()
            .filter(check -> !folded || rules.add(check.rule().id()))
            .filter(check -> wanted.contains(check.verdict()))
            .toList();
    rows = new CheckRows(listed, outdated);
    table.show(rows);
    chosen = chosen.flatMap(before -> successor(before, listed));
    table.mark(chosen.map(listed::indexOf).orElse(-1));
    grounds.show(chosen);
  }

  private static Optional<Check> successor(Check before, List<Check> checks) {
    return checks.stream()
        .filter(
            check ->
                check.rule().equals(before.rule())
                    && check.location().fragment().equals(before.location().fragment())
                    && check.location().file().equals(before.location().file()))
        .min(Comparator.comparing(check -> !check.message().equals(before.message())));
  }

  private Optional<EObject> element() {
    return chosen
        .map(Check::location)
        .filter(at -> !at.fragment().isEmpty())
        .flatMap(at -> at.file().flatMap(file -> Services.session().find(file, at.fragment())));
  }

  private void open() {
    element().ifPresent(OpenEditors::show);
  }
}
