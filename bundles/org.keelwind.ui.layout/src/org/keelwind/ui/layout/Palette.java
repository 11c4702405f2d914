package org.keelwind.ui.layout;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.keelwind.ui.layout.canvas.Board;
import org.keelwind.ui.layout.sheet.Words;

/**
 * The tools of the drawing in view. Native buttons follow the theme, which GEF's own palette does
 * not.
 */
final class Palette {
  private final ToolBarManager bar = new ToolBarManager(SWT.FLAT | SWT.VERTICAL | SWT.RIGHT);
  private final Board board;
  private final List<IAction> tools = new ArrayList<>();

  Palette(Composite parent, Board board) {
    this.board = board;
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.BEGINNING)
        .applyTo(bar.createControl(parent));
    board.onTool(() -> tools.forEach(tool -> tool.setChecked(tool.getId().equals(board.tool()))));
  }

  Control control() {
    return bar.getControl();
  }

  void fill() {
    bar.removeAll();
    tools.clear();
    add("select", board::useSelect);
    add("pan", board::usePan);
    bar.add(new Separator());
    board.drawing().creations().forEach(creation -> add(creation.id(), () -> board.use(creation)));
    bar.update(true);
  }

  private void add(String id, Runnable use) {
    var tool =
        new Action(Words.get("tool." + id), IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            use.run();
            board.canvas().setFocus();
          }
        };
    tool.setId(id);
    tool.setImageDescriptor(Words.icon(id));
    tool.setToolTipText(Words.get("tool." + id + ".help"));
    tool.setChecked(id.equals(board.tool()));
    var item = new ActionContributionItem(tool);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    tools.add(tool);
    bar.add(item);
  }
}
