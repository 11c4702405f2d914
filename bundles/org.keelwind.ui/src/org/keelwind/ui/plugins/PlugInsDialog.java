package org.keelwind.ui.plugins;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.keelwind.model.file.InputException;
import org.keelwind.ui.Background;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;

/** Lists, installs and removes plug-ins. Changes take effect at the next start. */
@SuppressWarnings("NullAway.Init") // the widgets are made when it opens
public final class PlugInsDialog extends Dialog {
  private static final int INSTALL = IDialogConstants.CLIENT_ID;
  private static final int REMOVE = INSTALL + 1;
  private static final int RESTART = INSTALL + 2;
  private static final List<String> COLUMNS = List.of("id", "version", "state", "note");

  private Table table;
  private Text detail;
  private boolean busy = true;
  private boolean changed;

  private PlugInsDialog(Shell parent) {
    super(parent);
  }

  public static void open(IWorkbenchWindow window) {
    if (new PlugInsDialog(window.getShell()).open() == RESTART) {
      window.getWorkbench().restart();
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    parent.getShell().setText(Messages.get("plugIns.title"));
    var area = (Composite) super.createDialogArea(parent);
    table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String key : COLUMNS) {
      var column = new TableColumn(table, SWT.NONE);
      column.setText(Messages.get("plugIns.column." + key));
      column.setWidth(140);
    }
    GridDataFactory.fillDefaults().grab(true, true).hint(800, 240).applyTo(table);
    table.addListener(SWT.Selection, event -> showChosen());
    detail = new Text(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(800, 80).applyTo(detail);
    Background.later(table, () -> work(List.of()));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, INSTALL, Messages.get("plugIns.install"), false);
    createButton(parent, REMOVE, Messages.get("plugIns.switchOff"), false);
    createButton(parent, RESTART, Messages.get("plugIns.restart"), false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
    enableButtons();
  }

  @Override
  protected void buttonPressed(int id) {
    switch (id) {
      case INSTALL -> chooseJars();
      case REMOVE -> chosen().ifPresent(this::removeOrSwitch);
      default -> {
        setReturnCode(id);
        close();
      }
    }
  }

  private void chooseJars() {
    var dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText(Messages.get("plugIns.choose"));
    dialog.setFilterExtensions(new String[] {"*.jar"});
    if (dialog.open() != null) {
      List<String> command = new ArrayList<>(List.of("install"));
      for (String name : dialog.getFileNames()) {
        command.add(Path.of(dialog.getFilterPath()).resolve(name).toString());
      }
      work(command);
    }
  }

  private void removeOrSwitch(JsonObject row) {
    String id = cell(row, "id");
    if (isFeature(row)
        || MessageDialog.openConfirm(
            getShell(), Messages.get("plugIns.title"), Messages.get("plugIns.confirm", id))) {
      work(List.of(cell(row, "state").equals("off") ? "install" : "remove", "--", id));
    }
  }

  /** Runs a command, if there is one, and lists the plug-ins anew. */
  private void work(List<String> command) {
    busy = true;
    enableButtons();
    detail.setText(Messages.get("plugIns.working"));
    String account = Messages.get("plugIns.hint");
    List<JsonObject> rows = List.of();
    try {
      if (!command.isEmpty()) {
        PlugInProcess done = Background.await(() -> PlugInProcess.run(command));
        changed |= done.status() == 0;
        account = done.messages() + (changed ? "\n" + Messages.get("plugIns.pending") : "");
      }
      PlugInProcess list =
          Background.await(() -> PlugInProcess.run(List.of("list", "--format", "json")));
      rows = list.rows();
      account = (list.messages() + "\n" + account).strip();
    } catch (InputException e) {
      account = String.valueOf(e.getMessage());
    }
    busy = false;
    if (!table.isDisposed()) {
      show(rows);
      detail.setText(account);
      enableButtons();
    }
  }

  private void show(List<JsonObject> rows) {
    table.removeAll();
    for (JsonObject row : rows) {
      var item = new TableItem(table, SWT.NONE);
      item.setData(row);
      item.setText(COLUMNS.stream().map(key -> cell(row, key)).toArray(String[]::new));
      item.setText(COLUMNS.indexOf("state"), Messages.get("plugIns.state." + cell(row, "state")));
      if (cell(row, "state").equals("broken")) {
        item.setForeground(Ink.ERROR.colour());
      }
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
  }

  private void showChosen() {
    chosen().ifPresent(row -> detail.setText(cell(row, "note") + "\n" + cell(row, "file")));
    enableButtons();
  }

  private void enableButtons() {
    getButton(INSTALL).setEnabled(!busy);
    getButton(RESTART).setEnabled(!busy && changed);
    getButton(REMOVE).setEnabled(!busy && chosen().isPresent());
    String action =
        chosen()
            .filter(PlugInsDialog::isFeature)
            .map(row -> cell(row, "state").equals("off") ? "switchOn" : "switchOff")
            .orElse("remove");
    getButton(REMOVE).setText(Messages.get("plugIns." + action));
  }

  private Optional<JsonObject> chosen() {
    return Stream.of(table.getSelection()).map(item -> (JsonObject) item.getData()).findFirst();
  }

  private static boolean isFeature(JsonObject row) {
    return cell(row, "file").isEmpty();
  }

  private static String cell(JsonObject row, String key) {
    return row.get(key) == null || row.get(key).isJsonNull() ? "" : row.get(key).getAsString();
  }
}
