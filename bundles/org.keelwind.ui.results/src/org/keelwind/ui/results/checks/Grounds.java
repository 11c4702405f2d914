package org.keelwind.ui.results.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Location;
import org.keelwind.api.Rule;
import org.keelwind.ui.Background;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Theme;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.tables.Tint;

/** All that a verdict rests on: finding, formula, inputs, and criteria with their sources. */
final class Grounds {
  private final StyledText text;
  private final StringBuilder content = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private Optional<Check> shown = Optional.empty();

  /** The action follows the link to the element. */
  Grounds(Composite parent, Runnable open) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(10, 4, 8, 6);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    text.addListener(
        SWT.MouseUp,
        click -> {
          int offset = text.getOffsetAtPoint(new Point(click.x, click.y));
          StyleRange style =
              offset < 0 || offset >= text.getCharCount()
                  ? null
                  : text.getStyleRangeAtOffset(offset);
          if (click.button == 1 && style != null && style.underline) {
            open.run();
          }
        });
    Theme theme = Theme.current();
    text.setData(theme);
    text.addListener(
        SWT.Paint,
        event -> {
          if (text.getData() != Theme.current()) {
            text.setData(Theme.current());
            Background.later(text, () -> show(shown));
          }
        });
    show(shown);
  }

  void show(Optional<Check> check) {
    int top = check.map(Check::rule).equals(shown.map(Check::rule)) ? text.getTopPixel() : 0;
    shown = check;
    content.setLength(0);
    styles.clear();
    check.ifPresentOrElse(this::write, () -> add(Words.get("grounds.none"), Ink.QUIET, SWT.NORMAL));
    text.setText(content.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    text.setTopPixel(top);
  }

  private void write(Check check) {
    Rule rule = check.rule();
    add(Markers.word(check.verdict()) + "  ", Ink.of(check.verdict()), SWT.BOLD);
    add(rule.title() + "\n", null, SWT.BOLD);
    Location at = check.location();
    StyleRange link = add(at.element(), null, SWT.NORMAL);
    link.underline = at.file().isPresent() && !at.fragment().isEmpty();
    String file =
        at.file()
            .map(path -> path.getFileName() + (at.line() > 0 ? ":" + at.line() : ""))
            .orElse("");
    for (String part : List.of(file, rule.clause(), rule.id())) {
      add(part.isEmpty() ? "" : " · " + part, Ink.QUIET, SWT.NORMAL);
    }
    content.append('\n').append(check.message());
    heading("grounds.formula");
    content.append('\n').append(rule.method());
    if (check.demand().isPresent() || check.capacity().isPresent() || !check.inputs().isEmpty()) {
      heading("grounds.inputs");
    }
    check.inputs().forEach(input -> figure(Messages.capitalised(input.key()), Words.figure(input)));
    check
        .demand()
        .ifPresent(value -> figure(Words.get("grounds.demand"), Figures.show(value, check.unit())));
    check
        .capacity()
        .ifPresent(
            value -> figure(Words.get("grounds.capacity"), Figures.show(value, check.unit())));
    check
        .utilisation()
        .ifPresent(value -> figure(Words.get("column.utilisation"), Tint.utilisation(value)));
    if (!check.criteria().isEmpty()) {
      heading("grounds.criteria");
    }
    check.criteria().forEach(this::write);
  }

  private void write(Criterion criterion) {
    figure(
        Messages.capitalised(criterion.title()), Figures.show(criterion.value(), criterion.unit()));
    boolean doubtful =
        criterion.standing() == Criterion.Standing.UNVERIFIED
            || criterion.standing() == Criterion.Standing.OVERRIDDEN;
    String standing = Words.get("standing." + criterion.standing().name().toLowerCase(Locale.ROOT));
    add("\n" + standing, doubtful ? Ink.WARNING : Ink.QUIET, doubtful ? SWT.BOLD : SWT.NORMAL);
    add(" · " + criterion.source() + " · " + criterion.id(), Ink.QUIET, SWT.NORMAL);
  }

  private void heading(String key) {
    add("\n\n" + Words.get(key), Ink.QUIET, SWT.BOLD);
  }

  private void figure(String name, String value) {
    content.append('\n').append(name).append(": ");
    add(value, null, SWT.BOLD);
  }

  private StyleRange add(String words, @Nullable Ink ink, int font) {
    var style =
        new StyleRange(
            content.length(), words.length(), ink == null ? null : ink.colour(), null, font);
    content.append(words);
    if (!words.isEmpty()) {
      styles.add(style);
    }
    return style;
  }
}
