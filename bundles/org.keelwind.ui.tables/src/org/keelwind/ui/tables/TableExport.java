package org.keelwind.ui.tables;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.nebula.widgets.nattable.coordinate.Range;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.keelwind.api.Table;
import org.keelwind.core.output.Csv;

/** Takes the rows as they are shown to the clipboard or to a file. */
record TableExport(Control control, RowOrder order, SelectionLayer selection, String name) {
  Menu menu() {
    var menu = new Menu(control);
    add(menu, "copy", this::copySelection);
    add(menu, "copyAll", this::copyAll);
    add(menu, "export", this::save);
    return menu;
  }

  private static void add(Menu menu, String key, Runnable action) {
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(Messages.get(key));
    item.addListener(SWT.Selection, event -> action.run());
  }

  void copySelection() {
    int[] columns = Arrays.stream(selection.getSelectedColumnPositions()).sorted().toArray();
    copy(
        selection.getSelectedRowPositions().stream()
            .map(Range::getMembersArray)
            .flatMapToInt(Arrays::stream)
            .filter(row -> row < order.size())
            .distinct()
            .sorted()
            .mapToObj(row -> line(row, columns))
            .collect(Collectors.joining()));
  }

  private String line(int row, int[] columns) {
    return CellText.line(
        Arrays.stream(columns)
            .mapToObj(
                column ->
                    selection.isCellPositionSelected(column, row) ? order.cell(row, column) : "")
            .toList());
  }

  private void copyAll() {
    Table shown = order.asShown(name);
    copy(
        CellText.line(shown.columns().stream().map(Csv::heading).toList())
            + shown.rows().stream().map(CellText::line).collect(Collectors.joining()));
  }

  private void copy(String text) {
    if (!text.isEmpty()) {
      var clipboard = new Clipboard(control.getDisplay());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  void save() {
    RowOrder rows =
        order.source().isFixed() ? order.frozen() : new RowOrder(Rows.of(order.asShown(name)));
    var shell = control.getShell();
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(Messages.get("exportTitle"));
    dialog.setFileName(name + ".csv");
    dialog.setOverwrite(true);
    String file = dialog.open();
    if (file != null) {
      Saving.start(shell, file, () -> Csv.of(rows.asShown(name)).getBytes(StandardCharsets.UTF_8));
    }
  }
}
