package org.keelwind.ui.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.keelwind.ui.layout.canvas.Board;
import org.keelwind.ui.layout.sheet.Setting;
import org.keelwind.ui.layout.sheet.Toggle;

/** The choices of the drawing in view, in a row that wraps. */
final class SettingsBar {
  private final Composite row;
  private final FormToolkit toolkit;
  private final Runnable changed;
  private final Map<Setting<?>, Combo> lists = new LinkedHashMap<>();

  SettingsBar(Composite parent, FormToolkit toolkit, Runnable changed) {
    this.toolkit = toolkit;
    this.changed = changed;
    row = toolkit.createComposite(parent);
    RowLayoutFactory.fillDefaults().margins(6, 3).spacing(8).center(true).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).hint(1, SWT.DEFAULT).applyTo(row);
  }

  void fill(Board board, Toggle outline) {
    Stream.of(row.getChildren()).forEach(Control::dispose);
    lists.clear();
    add(board.drawing().subject());
    board.drawing().settings().forEach(this::add);
    board.drawing().toggles().forEach(this::add);
    if (board.drawing().orbit().isEmpty()) {
      add(board.snapping());
    }
    add(outline);
    update();
  }

  private void add(Setting<?> setting) {
    Composite pair = toolkit.createComposite(row);
    RowLayoutFactory.fillDefaults().spacing(4).center(true).wrap(false).applyTo(pair);
    toolkit.createLabel(pair, setting.title());
    var list = new Combo(pair, SWT.READ_ONLY);
    list.addListener(
        SWT.Selection,
        event -> {
          setting.choose(list.getText());
          changed.run();
        });
    lists.put(setting, list);
  }

  private void add(Toggle toggle) {
    Button box = toolkit.createButton(row, toggle.getText(), SWT.CHECK);
    box.setToolTipText(toggle.getToolTipText());
    box.setSelection(toggle.isChecked());
    box.addListener(SWT.Selection, event -> toggle.setChecked(box.getSelection()));
  }

  void update() {
    lists.forEach(
        (setting, list) -> {
          if (!setting.labels().equals(List.of(list.getItems()))) {
            list.setItems(setting.labels().toArray(String[]::new));
            list.requestLayout();
          }
          list.select(list.indexOf(setting.label()));
        });
  }
}
