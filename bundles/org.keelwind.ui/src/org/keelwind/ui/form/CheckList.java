package org.keelwind.ui.form;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.keelwind.api.Check;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Markers;

/** The foot of a form: the checks on its element, worst first. */
final class CheckList {
  private static final int MAX_CHECKS = 60;
  private static final int LINES = 4;

  private final StyledText text;
  private final GridData place;

  CheckList(Composite parent) {
    text = new StyledText(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    text.setMargins(14, 6, 14, 4);
    place =
        GridDataFactory.fillDefaults()
            .grab(true, false)
            .hint(1, LINES * text.getLineHeight() + 10)
            .exclude(true)
            .create();
    text.setLayoutData(place);
    text.setVisible(false);
  }

  void show(List<Check> checks) {
    Ink.onChangeOfTheme(
        text,
        () -> {
          text.setText("");
          show(checks);
        });
    List<String> lines = new ArrayList<>();
    List<StyleRange> styles = new ArrayList<>();
    int offset = 0;
    for (Check check : checks.subList(0, Math.min(MAX_CHECKS, checks.size()))) {
      String word = Markers.word(check.verdict());
      String title = check.rule().title();
      String line =
          Messages.get(
              "form.check",
              word,
              check.message().startsWith(title) ? "" : title + ". ",
              check.message());
      if (!lines.contains(line)) {
        lines.add(line);
        styles.add(
            new StyleRange(
                offset, word.length(), Ink.of(check.verdict()).colour(), null, SWT.BOLD));
        offset += line.length() + 1;
      }
    }
    if (checks.size() > MAX_CHECKS) {
      lines.add(Messages.get("form.moreChecks", checks.size() - MAX_CHECKS));
    }
    if (!String.join("\n", lines).equals(text.getText())) {
      text.setText(String.join("\n", lines));
      text.setStyleRanges(styles.toArray(StyleRange[]::new));
    }
    if (place.exclude != checks.isEmpty()) {
      place.exclude = checks.isEmpty();
      text.setVisible(!place.exclude);
      text.getParent().layout();
    }
  }
}
