package org.keelwind.ui.results.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.model.Unit;
import org.keelwind.testing.Checkout;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.editor.Selections;
import org.keelwind.ui.workspace.ProjectOpener;
import org.keelwind.ui.workspace.Projects;

/** Works the views on a copy of the OC4 example, by events. The log must stay empty. */
abstract class ViewCase {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugIn) -> logged.add(status);
  Path folder;
  IProject project;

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
    await(() -> !Services.checks().isChecking(project));
  }

  @AfterEach
  void end() throws CoreException {
    Sway.held = false;
    for (IViewReference view : page().getViewReferences()) {
      if (view.getId().startsWith(AnalysisView.ID)) {
        page().hideView(view);
      }
    }
    page().closeAllEditors(false);
    await(() -> !Services.checks().isChecking(project));
    Projects.remove(project);
    Platform.removeLogListener(listener);
    assertEquals(
        List.of(),
        logged.stream().filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING)).toList());
  }

  static IWorkbenchPage page() {
    return OpenEditors.page();
  }

  Unit unit() {
    return Services.session()
        .project(folder.resolve("oc4.fowt"))
        .orElseThrow()
        .getLayout()
        .getUnits()
        .get(0);
  }

  void edit(Runnable change) {
    Services.session().edit("Edit", unit(), change);
  }

  static void undo() throws ExecutionException {
    OperationHistoryFactory.getOperationHistory()
        .undo(Services.session().undoContext(), null, null);
  }

  static AnalysisView named(String id) throws PartInitException {
    return (AnalysisView) page().showView(AnalysisView.ID, id, IWorkbenchPage.VIEW_ACTIVATE);
  }

  static AnalysisView generic(String analysis) throws PartInitException {
    var view = (AnalysisView) page().showView(AnalysisView.ID);
    view.choose(analysis);
    await(() -> view.run().filter(run -> run.analysis().id().equals(analysis)).isPresent());
    return view;
  }

  static void awaitStanding(AnalysisView view, String words) {
    await(() -> view.parts().bar().standing().contains(words));
  }

  static List<String> pages(AnalysisView view) {
    return view.parts().book().pages().stream().map(Page::name).toList();
  }

  static <T> Stream<T> widgets(AnalysisView view, Class<T> type) {
    return widgets(view.parts().book().control().getParent(), type);
  }

  static <T> Stream<T> widgets(Control root, Class<T> type) {
    Stream<T> below =
        root instanceof Composite composite
            ? Stream.of(composite.getChildren()).flatMap(child -> widgets(child, type))
            : Stream.empty();
    return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below);
  }

  static Optional<Button> button(AnalysisView view, String text) {
    return widgets(view, Button.class).filter(button -> button.getText().equals(text)).findFirst();
  }

  static void press(AnalysisView view, String text) {
    await(() -> button(view, text).isPresent());
    button(view, text).orElseThrow().notifyListeners(SWT.Selection, new Event());
  }

  static void mouse(Control control, int type, double x, double y) {
    var event = new Event();
    event.x = (int) x;
    event.y = (int) y;
    event.button = type == SWT.MouseDown || type == SWT.MouseUp ? 1 : 0;
    event.count = 1;
    control.notifyListeners(type, event);
  }

  static List<EObject> selected() {
    return Selections.elements(page().getSelection());
  }

  static void await(BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long start = System.nanoTime();
    while (display.readAndDispatch() || !condition.getAsBoolean()) {
      assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "waited in vain");
      LockSupport.parkNanos(1_000_000);
    }
  }
}
