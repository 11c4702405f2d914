package org.keelwind.ui.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.model.Unit;
import org.keelwind.testing.Checkout;
import org.keelwind.ui.Services;
import org.keelwind.ui.layout.canvas.Board;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.workspace.ProjectOpener;
import org.keelwind.ui.workspace.Projects;

/** Works the drawings of a copy of the OC4 example by mouse events. The log must stay empty. */
abstract class DrawingCase {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugIn) -> logged.add(status);
  private Path folder;
  private IProject project;
  DrawingEditor editor;
  Board board;

  @BeforeEach
  void begin(@TempDir Path scratch) throws Exception {
    folder = scratch.toRealPath();
    try (Stream<Path> files = Files.list(Checkout.path("examples/oc4"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Platform.addLogListener(listener);
    project = ProjectOpener.open(page(), folder);
    editor = ShowDrawing.open(page(), project);
    board = editor.board();
    await(() -> board.camera().width() > 0);
  }

  @AfterEach
  void end() throws CoreException {
    page().closeAllEditors(false);
    await(() -> !Services.checks().isChecking(project));
    Projects.remove(project);
    Platform.removeLogListener(listener);
    assertEquals(
        List.of(),
        logged.stream().filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING)).toList());
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (Display.getCurrent().readAndDispatch() || !condition.getAsBoolean()) {
      assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "waited in vain");
      LockSupport.parkNanos(200_000);
    }
  }

  Unit unit() {
    return editor.units().get(0);
  }

  EObject element(String file, String id) {
    return Services.session().find(folder.resolve(file), id).orElseThrow();
  }

  List<Item> items(EObject element) {
    return board.scene().items().stream().filter(item -> item.key().element() == element).toList();
  }

  void mouse(int type, Spot at, int held) {
    var event = new Event();
    event.x = (int) Math.round(board.camera().column(at));
    event.y = (int) Math.round(board.camera().row(at));
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = held;
    board.canvas().notifyListeners(type, event);
  }

  void hold(Spot from, Spot to) {
    mouse(SWT.MouseMove, from, 0);
    mouse(SWT.MouseDown, from, 0);
    mouse(SWT.MouseMove, to, SWT.BUTTON1);
  }

  void drag(Spot from, Spot to) {
    hold(from, to);
    mouse(SWT.MouseUp, to, SWT.BUTTON1);
  }

  void place(String tool, Spot at) {
    board.use(
        board.drawing().creations().stream()
            .filter(one -> one.id().equals(tool))
            .findFirst()
            .orElseThrow());
    drag(at, at);
  }

  void undo() throws ExecutionException {
    OperationHistoryFactory.getOperationHistory()
        .undo(Services.session().undoContext(), null, null);
  }
}
