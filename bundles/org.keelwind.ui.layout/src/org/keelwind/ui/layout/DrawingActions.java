package org.keelwind.ui.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.layout.canvas.Board;
import org.keelwind.ui.layout.sheet.Clipboard;
import org.keelwind.ui.layout.sheet.Words;

/** Copy, paste, delete, zoom and export, for the menus, the keys and the buttons. */
final class DrawingActions {
  private static final double ZOOM = 1.5;
  private static final int EXPORT_MAGNIFICATION = 2;
  private static final int PASTE_STEPS = 8;
  private final Board board;
  private final IAction open;
  private Path exportFolder;
  private final List<IAction> edits = new ArrayList<>();
  private final List<IAction> views = new ArrayList<>();
  private final Map<IAction, BooleanSupplier> conditions = new HashMap<>();

  DrawingActions(Board board, IWorkbenchPartSite site, Path folder, Consumer<EObject> opener) {
    this.board = board;
    exportFolder = folder;
    BooleanSupplier editable = () -> board.drawing().orbit().isEmpty();
    BooleanSupplier some = () -> editable.getAsBoolean() && !board.selectedWholes().isEmpty();
    open =
        new RunAction(
            Words.get("action.open"),
            null,
            () -> opener.accept(board.selected().iterator().next()));
    conditions.put(open, () -> !board.selected().isEmpty());
    edit("copy", IWorkbenchCommandConstants.EDIT_COPY, some, this::copy);
    edit(
        "cut",
        IWorkbenchCommandConstants.EDIT_CUT,
        some,
        () -> {
          copy();
          Clipboard.delete(board.selectedWholes());
        });
    edit(
        "paste",
        IWorkbenchCommandConstants.EDIT_PASTE,
        () -> editable.getAsBoolean() && Clipboard.SHARED.canPaste(),
        this::paste);
    edit(
        "delete",
        IWorkbenchCommandConstants.EDIT_DELETE,
        some,
        () -> Clipboard.delete(board.selectedWholes()));
    edit("selectAll", IWorkbenchCommandConstants.EDIT_SELECT_ALL, editable, board::selectAll);
    edits.forEach(
        action ->
            site.getService(IHandlerService.class)
                .activateHandler(action.getActionDefinitionId(), new ActionHandler(action)));
    view("zoom-in", () -> board.zoom(ZOOM));
    view("zoom-out", () -> board.zoom(1 / ZOOM));
    view("fit", board::fit);
    conditions.put(view("fit-selection", board::fitSelection), () -> !board.selected().isEmpty());
    view("export", this::export);
    addMenu();
  }

  private void addMenu() {
    var counterparts =
        new RunAction(Words.get("action.family"), null, () -> board.select(families()));
    var menu = new MenuManager();
    menu.add(open);
    menu.add(new Separator());
    edits.forEach(menu::add);
    menu.add(counterparts);
    menu.addMenuListener(
        shown -> counterparts.setEnabled(families().size() > board.selected().size()));
    menu.add(new Separator());
    views.forEach(menu::add);
    board.canvas().setMenu(menu.createContextMenu(board.canvas()));
  }

  private void edit(String key, String command, BooleanSupplier condition, Runnable body) {
    var action = new RunAction(Words.get("action." + key), null, body);
    action.setActionDefinitionId(command);
    edits.add(action);
    conditions.put(action, condition);
  }

  private IAction view(String key, Runnable body) {
    var action = new RunAction(Words.get("action." + key), Words.icon(key), body);
    views.add(action);
    return action;
  }

  private List<EObject> families() {
    return board.selected().stream()
        .flatMap(one -> board.drawing().family(one).stream())
        .distinct()
        .toList();
  }

  Control buttons(Composite parent) {
    var bar = new ToolBarManager(SWT.FLAT);
    views.forEach(bar::add);
    return bar.createControl(parent);
  }

  void update() {
    conditions.forEach((action, condition) -> action.setEnabled(condition.getAsBoolean()));
  }

  private void copy() {
    Clipboard.SHARED.copy(board.selectedWholes());
    update();
  }

  private void paste() {
    board.select(
        Clipboard.SHARED.paste(new Vec3(1, -1, 0).times(PASTE_STEPS * board.camera().snapStep())));
  }

  private void export() {
    var dialog = new FileDialog(board.canvas().getShell(), SWT.SAVE);
    dialog.setText(Words.get("export.title"));
    dialog.setFilterPath(exportFolder.toString());
    dialog.setFilterExtensions(new String[] {"*.png"});
    dialog.setFileName(Words.get("drawing." + board.drawing().id()) + ".png");
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null) {
      exportFolder = Path.of(chosen).resolveSibling("");
      var writer = new ImageLoader();
      writer.data = new ImageData[] {board.image(EXPORT_MAGNIFICATION)};
      try {
        writer.save(chosen, SWT.IMAGE_PNG);
      } catch (SWTException e) {
        MessageDialog.openError(
            board.canvas().getShell(),
            Words.get("export.title"),
            Words.get("export.failed", chosen, String.valueOf(e.getMessage())));
      }
    }
  }
}
