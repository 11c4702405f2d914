package org.keelwind.ui.form;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.editor.RowSelection;

/** A table with the buttons that add, delete, copy and paste its rows. */
final class TableSection implements Section {
  private final FormContext context;
  private final Function<EObject, Grid> grids;
  private final Composite body;
  private final Label note;
  private final GridTable table;
  private Findings findings = Findings.NONE;

  TableSection(Composite parent, FormContext context, Function<EObject, Grid> grids) {
    this.context = context;
    this.grids = grids;
    body = context.toolkit().createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(body);
    var buttons = new ToolBarManager(SWT.FLAT);
    context.toolkit().adapt(buttons.createControl(body));
    note = context.toolkit().createLabel(body, "", SWT.WRAP);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(note);
    table = new GridTable(body, context.session(), this::tell, this::reload);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(1, 1)
        .applyTo(table.table().control());
    var menu = new MenuManager();
    for (Action action :
        List.of(
            action("add", this::add),
            action("delete", this::delete),
            action("duplicate", this::copy),
            action("paste", this::paste),
            action("goto", this::open))) {
      buttons.add(action);
      menu.add(action);
    }
    buttons.update(true);
    menu.add(new RunAction(Messages.get("table.export"), null, table.table()::exportCsv));
    Control cells = table.table().canvas();
    cells.setMenu(menu.createContextMenu(cells));
    cells.addListener(SWT.KeyDown, this::press);
    table
        .table()
        .onSelect(
            () ->
                RowSelection.publish(
                    body,
                    selected().stream()
                        .flatMap(row -> table.grid().element(row).stream())
                        .toList()));
    tell("");
  }

  private static Action action(String name, Runnable body) {
    var action = new RunAction(Messages.get("table." + name), Icons.named(name), body);
    action.setToolTipText(Action.removeMnemonics(action.getText()));
    return action;
  }

  private void press(Event key) {
    Runnable action =
        switch (key.stateMask & SWT.MODIFIER_MASK | key.keyCode) {
          case SWT.INSERT -> this::add;
          case SWT.DEL -> this::delete;
          case SWT.CTRL | 'c', SWT.COMMAND | 'c' -> this::copy;
          case SWT.CTRL | 'v', SWT.COMMAND | 'v' -> this::paste;
          default -> null;
        };
    if (action != null) {
      key.doit = false;
      action.run();
    }
  }

  private void tell(String problem) {
    String help = context.style() == ElementForm.Style.PAGE ? Messages.get("table.help") : "";
    note.setText(Messages.literal(problem.isEmpty() ? help : problem));
    (problem.isEmpty() ? Ink.QUIET : Ink.ERROR).paint(note);
    body.layout();
  }

  /** The grid of a refused paste still counts the rows that were taken back. */
  private void reload() {
    show(table.grid().owner(), findings);
  }

  private List<Integer> selected() {
    return table.table().selected();
  }

  private void add() {
    Grid grid = table.grid();
    context.session().edit(Messages.get("table.added"), grid.owner(), grid::appendRow);

    table.selectLast();
  }

  private void delete() {
    List<Integer> rows = selected();
    if (!rows.isEmpty()) {
      table.table().deselect();
      table.grid().delete(rows);
    }
  }

  private void open() {
    selected().stream().findFirst().flatMap(table.grid()::element).ifPresent(OpenEditors::show);
  }

  private void copy() {
    Grid grid = table.grid();
    List<Integer> rows = selected().isEmpty() ? table.table().shown() : selected();
    var text = new StringBuilder(line(grid, grid::heading));
    rows.forEach(row -> text.append(line(grid, column -> grid.text(row, column))));
    var clipboard = new Clipboard(body.getDisplay());
    clipboard.setContents(
        new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private static String line(Grid grid, java.util.function.IntFunction<String> cell) {
    return IntStream.range(0, grid.columns().size())
        .mapToObj(cell)
        .collect(Collectors.joining("\t", "", "\n"));
  }

  /** From the cell last clicked; whole rows, or any with no row selected, from the first column. */
  private void paste() {
    var clipboard = new Clipboard(body.getDisplay());
    Object content = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (content instanceof String block && !block.isEmpty()) {
      boolean whole =
          block.lines().findFirst().orElse("").split("\t", -1).length
              == table.grid().columns().size();
      table.write(
          selected().stream().findFirst().orElse(table.grid().rowCount()),
          whole || selected().isEmpty() ? 0 : table.column(),
          block);
    }
  }

  @Override
  public Control control() {
    return body;
  }

  @Override
  public void show(EObject element, Findings found) {
    findings = found;
    table.show(grids.apply(element), found);
  }
}
