package org.keelwind.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Messages;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.session.ExtensionKinds;
import org.keelwind.ui.session.ModelEdits;

/** Add, duplicate, move and delete, as buttons, a context menu and keys. */
final class TreeActions {
  private final TreeViewer tree;
  private final ModelEdits edits;
  private final Action add = action("add", this::dropAddMenu);
  private final Action duplicate = action("duplicate", this::duplicate);
  private final Action up = action("up", () -> move(-1));
  private final Action down = action("down", () -> move(1));
  private final Action delete = action("delete", this::delete);
  private final MenuManager addMenu = new MenuManager();
  private final ToolBar buttons;

  TreeActions(TreeViewer tree, ToolBar buttons, ModelEdits edits) {
    this.tree = tree;
    this.buttons = buttons;
    this.edits = edits;
    var bar = new ToolBarManager(buttons);
    List.of(add, duplicate, up, down, delete).forEach(bar::add);
    bar.update(true);
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
    tree.getTree().addListener(SWT.KeyDown, this::press);
    tree.getTree()
        .addDisposeListener(
            event -> {
              addMenu.dispose();
              bar.dispose();
            });
    tree.addSelectionChangedListener(event -> update());
  }

  private static Action action(String name, Runnable body) {
    var action = new RunAction(Messages.get("tree." + name), Icons.named(name), body);
    action.setToolTipText(Action.removeMnemonics(Action.removeAcceleratorText(action.getText())));
    return action;
  }

  private List<EObject> selection() {
    return Stream.of(tree.getStructuredSelection().toArray()).map(EObject.class::cast).toList();
  }

  void update() {
    List<EObject> selection = selection();
    Optional<EObject> one = selection.stream().findFirst().filter(first -> selection.size() == 1);
    add.setEnabled(!additions().isEmpty());
    duplicate.setEnabled(one.filter(ModelEdits::canDuplicate).isPresent());
    up.setEnabled(one.filter(object -> ModelEdits.canMove(object, -1)).isPresent());
    down.setEnabled(one.filter(object -> ModelEdits.canMove(object, 1)).isPresent());
    delete.setEnabled(
        !selection.isEmpty() && selection.stream().allMatch(object -> object.eContainer() != null));
  }

  /** What the selected element can hold; for one that holds nothing, what can stand beside it. */
  private List<Action> additions() {
    List<EObject> selection = selection();
    if (selection.size() != 1) {
      return List.of();
    }
    EObject selected = selection.get(0);
    List<Action> children = additionsTo(selected);
    return children.isEmpty() && selected.eContainer() != null
        ? additionsTo(selected.eContainer())
        : children;
  }

  private List<Action> additionsTo(EObject parent) {
    List<Action> actions = new ArrayList<>();
    for (EReference place : parent.eClass().getEAllContainments()) {
      if (place.isMany() || !parent.eIsSet(place)) {
        List<EClass> kinds =
            place == Literals.ELEMENT__EXTENSIONS
                ? ExtensionKinds.of(parent.eClass())
                : ModelEdits.kindsFor(place);
        for (EClass type : kinds) {
          actions.add(
              new RunAction(
                  Messages.title(type),
                  Icons.of(type),
                  () -> select(edits.add(parent, place, type))));
        }
      }
    }
    return actions;
  }

  private void fill(IMenuManager menu) {
    var kinds = new MenuManager(Messages.get("tree.add"), Icons.named("add"), null);
    additions().forEach(kinds::add);
    menu.add(kinds);
    List.of(duplicate, up, down, delete).forEach(menu::add);
  }

  private void dropAddMenu() {
    addMenu.removeAll();
    additions().forEach(addMenu::add);
    Menu menu = addMenu.createContextMenu(buttons);
    menu.setLocation(buttons.toDisplay(0, buttons.getSize().y));
    menu.setVisible(true);
  }

  private void press(Event key) {
    Action action =
        switch (key.stateMask & SWT.MODIFIER_MASK | key.keyCode) {
          case SWT.INSERT -> add;
          case SWT.DEL -> delete;
          case SWT.ALT | SWT.ARROW_UP -> up;
          case SWT.ALT | SWT.ARROW_DOWN -> down;
          case SWT.CTRL | 'd', SWT.COMMAND | 'd' -> duplicate;
          default -> null;
        };
    if (action != null && action.isEnabled()) {
      key.doit = false;
      action.run();
    }
  }

  private void duplicate() {
    select(edits.duplicate(selection().get(0)));
  }

  private void move(int places) {
    EObject moved = selection().get(0);
    edits.move(moved, places);
    select(moved);
  }

  private void delete() {
    List<EObject> doomed = EcoreUtil.filterDescendants(selection());
    EObject parent = doomed.get(0).eContainer();
    edits.delete(doomed);
    select(parent);
  }

  private void select(EObject object) {
    tree.setSelection(new StructuredSelection(object), true);
  }
}
