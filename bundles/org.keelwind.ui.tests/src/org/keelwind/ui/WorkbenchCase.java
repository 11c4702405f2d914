package org.keelwind.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.views.markers.MarkerItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.model.Line;
import org.keelwind.model.Segment;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.checks.ProblemsView;
import org.keelwind.ui.editor.TreeFormEditor;
import org.keelwind.ui.workspace.ProjectOpener;
import org.keelwind.ui.workspace.Projects;

/** Drives the running workbench as a user would. Every test must leave the error log empty. */
abstract class WorkbenchCase {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);

  /** A synthetic mooring whose line type is in another file. */
  static final String MAIN =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <keelwind:Project xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:keelwind="urn:keelwind:model:1" xmlns:acme="urn:acme" id="main">
        <extensions xsi:type="acme:Paint" colour="yellow"><coat microns="300"/></extensions>
        <moorings id="spread">
          <points xsi:type="keelwind:Anchor" id="anchor" x="800" y="0"/>
          <points xsi:type="keelwind:Fairlead" id="fairlead" x="50" y="0" z="-14"/>
          <lines id="line" from="#anchor" to="#fairlead">
            <segments type="parts.fowt#chain" length="850"/>
          </lines>
        </moorings>
      </keelwind:Project>
      """;

  static final String PARTS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <keelwind:Project xmlns:keelwind="urn:keelwind:model:1" id="parts">
        <lineTypes id="chain" material="studlessChain" grade="R3" diameter="0.1"/>
        <lineTypes id="rope" material="polyester" diameter="0.2"/>
      </keelwind:Project>
      """;

  final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugIn) -> logged.add(status);
  Path folder;
  IProject project;

  @BeforeEach
  void begin(@TempDir Path scratch) throws IOException {
    folder = Files.createDirectory(scratch.toRealPath().resolve("a floater é"));
    Platform.addLogListener(listener);
  }

  @AfterEach
  void end() throws CoreException {
    page().closeAllEditors(false);
    settle();
    Projects.remove(project);
    Platform.removeLogListener(listener);
    assertEquals(
        List.of(),
        logged.stream().filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING)).toList());
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static TreeFormEditor editor() {
    return assertInstanceOf(TreeFormEditor.class, page().getActiveEditor());
  }

  void openSynthetic() throws Exception {
    Files.writeString(folder.resolve("main.fowt"), MAIN);
    Files.writeString(folder.resolve("parts.fowt"), PARTS);
    open(folder.resolve("main.fowt"));
  }

  void open(Path named) throws Exception {
    project = ProjectOpener.open(page(), named);
    settle();
  }

  EObject element(String file, String fragment) {
    return Services.session().find(folder.resolve(file), fragment).orElseThrow();
  }

  Segment segment() {
    return ((Line) element("main.fowt", "line")).getSegments().get(0);
  }

  static Object selected() {
    return ((IStructuredSelection) page().getSelection()).getFirstElement();
  }

  static Text field(EObject element, EStructuralFeature feature) {
    editor().reveal(element);
    return (Text) editor().form().control(feature).orElseThrow();
  }

  /** Types into the form, and presses Enter. */
  void enter(EObject element, EStructuralFeature feature, String typed) {
    Text text = field(element, feature);
    text.setText(typed);
    text.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  /** Runs a command of the workbench, as its menu item and its key do. */
  void command(String id) throws Exception {
    await("the menus to catch up", () -> true);
    page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    settle();
  }

  List<IMarker> errors() throws CoreException {
    return Stream.of(project.findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .toList();
  }

  List<IMarker> errors(String rule) throws CoreException {
    return errors().stream()
        .filter(marker -> marker.getAttribute(Markers.RULE, "").startsWith(rule))
        .toList();
  }

  void settle() {
    await("the checks to end", () -> !Services.checks().isChecking(project));
  }

  static void await(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long start = System.nanoTime();
    for (boolean busy = display.readAndDispatch();
        busy || !condition.getAsBoolean();
        busy = display.readAndDispatch()) {
      assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "waited in vain for " + what);
      LockSupport.parkNanos(busy ? 0 : 2_000_000);
    }
  }

  static <T> Stream<T> widgets(Control root, Class<T> type) {
    Stream<T> below =
        root instanceof Composite composite
            ? Stream.of(composite.getChildren()).flatMap(child -> widgets(child, type))
            : Stream.empty();
    return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below);
  }

  private static Optional<TreeItem> row(IMarker marker) {
    return widgets(page().getWorkbenchWindow().getShell(), Tree.class)
        .flatMap(tree -> Stream.of(tree.getItems()))
        .filter(
            item -> item.getData() instanceof MarkerItem shown && marker.equals(shown.getMarker()))
        .findFirst();
  }

  static void doubleClickInProblems(IMarker marker) throws PartInitException {
    page().showView(ProblemsView.ID);
    await("the marker to show in Problems", () -> row(marker).isPresent());
    TreeItem item = row(marker).orElseThrow();
    item.getParent().setSelection(item);
    for (int type : new int[] {SWT.Selection, SWT.DefaultSelection}) {
      var event = new Event();
      event.item = item;
      item.getParent().notifyListeners(type, event);
    }
  }
}
