package org.keelwind.ui.layout.canvas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Elements;
import org.keelwind.ui.Services;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Camera;
import org.keelwind.ui.layout.scene.Changes;
import org.keelwind.ui.layout.scene.Grip;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Key;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Snap;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Creation;
import org.keelwind.ui.layout.sheet.Creation.Click;
import org.keelwind.ui.layout.sheet.Drawing;
import org.keelwind.ui.layout.sheet.Findings;
import org.keelwind.ui.layout.sheet.Host;
import org.keelwind.ui.layout.sheet.Toggle;
import org.keelwind.ui.layout.sheet.Words;

/** A drawing on the screen: its scene, camera, selection and tool. */
public final class Board {
  private static final double REACH_PIXELS = 4;
  private static final double DARK_BRIGHTNESS = 0.5;
  private static final double SELECTION_ZOOM = 0.6;
  private static final Box EMPTY_SHEET = new Box(-100, -100, 100, 100);

  private final Host host;
  private final Consumer<EObject> opener;
  private final Canvas canvas;
  private final SceneViewer viewer = new SceneViewer(this);
  private final ScenePart sheet = new ScenePart(this);
  private final EditDomain domain = new EditDomain();
  private final Toggle snapping = new Toggle("snap", () -> {});
  private final Cameras cameras = new Cameras();
  private final List<Runnable> toolListeners = new ArrayList<>();
  private Drawing drawing;

  private Scene scene = new Scene();

  private boolean updating;
  private Changes pending = new Changes();
  private List<Mark> feedback = List.of();
  private Findings findings = Findings.NONE;
  private String tool = "select";
  private String message = "";

  /** The opener is given an element on a double click. */
  public Board(Composite parent, Host host, Drawing first, Consumer<EObject> opener) {
    this.host = host;
    this.opener = opener;
    drawing = first;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    canvas.setFont(JFaceResources.getDialogFont());
    viewer.setControl(canvas);
    domain.addViewer(viewer);
    viewer.setContents(sheet);
    snapping.setChecked(true);
    new Gestures(this).listen(canvas);
  }

  public Canvas canvas() {
    return canvas;
  }

  public Drawing drawing() {
    return drawing;
  }

  public Scene scene() {
    return scene;
  }

  public Toggle snapping() {
    return snapping;
  }

  SceneViewer viewer() {
    return viewer;
  }

  Findings findings() {
    return findings;
  }

  void open(EObject element) {
    opener.accept(element);
  }

  public void show(Drawing next) {
    drawing = next;
    useSelect();
    redraw();
  }

  public void mark(Findings found) {
    findings = found;
    canvas.redraw();
  }

  /** Makes the scene again, with the drag that is under way. */
  public void redraw() {
    var next = new Scene();
    scene =
        pending.preview(
            () -> {
              next.attempt(() -> drawing.draw(next));
              return next;
            });
    cameras.show(List.of(drawing.id(), drawing.viewpoint()), scene.extent().orElse(EMPTY_SHEET));
    updating = true;
    try {
      sheet.show(scene);
    } finally {
      updating = false;
    }
    canvas.redraw();
  }

  public Camera camera() {
    var size = canvas.getClientArea();
    return cameras.sized(size.width, size.height);
  }

  public void look(Camera camera) {
    cameras.choose(camera);
    canvas.redraw();
  }

  public void zoom(double factor) {
    look(camera().zoomed(factor, camera().width() / 2.0, camera().height() / 2.0));
  }

  public void fit() {
    cameras.fit();
    canvas.redraw();
  }

  /** Fills the middle of the window with what is selected. */
  public void fitSelection() {
    List<Spot> spots =
        viewer.selectedKeys().stream()
            .flatMap(key -> scene.item(key).stream())
            .flatMap(Item::spots)
            .toList();
    if (!spots.isEmpty()) {
      look(camera().fitted(Box.around(spots)));
      zoom(SELECTION_ZOOM);
    }
  }

  /** The items at a spot, front first. A selected symbol comes before those that cover it. */
  List<Key> hits(Spot spot) {
    double reach = REACH_PIXELS / camera().scale();
    Set<EObject> selected = host.selected();
    List<Item> hits =
        scene.items().stream()
            .filter(item -> !item.key().isHandle() || selected.contains(item.key().element()))
            .filter(item -> item.marks().stream().anyMatch(mark -> mark.isAt(spot, reach)))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(hits);
    hits.sort(Comparator.comparing(item -> !isRaised(item)));
    return hits.stream().map(Item::key).toList();
  }

  /** Not what a unit carries, lest a press on the unit take a fairlead that all units share. */
  private boolean isRaised(Item item) {
    Key key = item.key();
    return key.isHandle()
        || key.carrier().isEmpty()
            && host.selected().contains(key.element())
            && item.marks().get(0) instanceof Mark.Symbol;
  }

  public Set<EObject> selected() {
    return elements(viewer.selectedKeys());
  }

  /** What copy and delete act on. */
  public Set<EObject> selectedWholes() {
    return elements(Key.independent(viewer.selectedKeys()));
  }

  private static Set<EObject> elements(List<Key> keys) {
    return keys.stream().map(Key::element).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** It does not hear of items that leave the selection because the scene has lost them. */
  public void onSelection(Runnable listener) {
    viewer.addSelectionChangedListener(
        event -> {
          if (!updating) {
            listener.run();
          }
        });
  }

  /** Selects the first appearance of each element that is drawn. */
  public void select(Collection<?> elements) {
    Set<Object> left = new HashSet<>(elements);
    viewer.selectKeys(
        scene.items().stream()
            .map(Item::key)
            .filter(key -> !key.isHandle() && left.remove(key.element()))
            .toList());
  }

  public void selectAll() {
    viewer.selectKeys(
        Key.independent(
            scene.items().stream().map(Item::key).filter(key -> !key.isHandle()).toList()));
  }

  /** Pans to the selection if none of it is in view. */
  public void revealSelection() {
    Set<EObject> selected = selected();
    List<Spot> spots =
        scene.items().stream()
            .filter(item -> selected.contains(item.key().element()))
            .map(Item::at)
            .toList();
    if (!spots.isEmpty() && spots.stream().noneMatch(camera().view(0)::holds)) {
      look(camera().centred(spots.get(0)));
    }
  }

  List<Grip> selectedGrips() {
    return Key.independent(viewer.selectedKeys()).stream()
        .flatMap(key -> scene.item(key).flatMap(Item::grip).stream())
        .toList();
  }

  static Changes shifted(List<Grip> grips, Spot shift) {
    var changes = new Changes();
    grips.forEach(grip -> grip.move().accept(shift, changes));
    return changes;
  }

  Snap snap(Spot wanted, List<Spot> others) {
    return snapping.isChecked() ? Snap.of(wanted, others, camera()) : new Snap(wanted, List.of());
  }

  void feedback(List<Mark> marks) {
    feedback = marks;
    if (!canvas.isDisposed()) {
      canvas.redraw();
    }
  }

  void preview(Changes changes, List<Mark> guides) {
    pending = changes;
    feedback = guides;
    if (!canvas.isDisposed()) {
      cameras.hold();
      redraw();
    }
  }

  void commit(Changes changes) {
    pending = new Changes();
    cameras.hold();
    Set<EObject> moved = selectedWholes();
    moved.stream()
        .findFirst()
        .ifPresent(
            first ->
                Services.session()
                    .edit(
                        moved.size() == 1
                            ? Words.get("edit.move", Elements.label(first))
                            : Words.get("edit.moveSeveral", moved.size()),
                        first,
                        changes::apply));
  }

  void create(Creation creation, List<Click> clicks) {
    List<EObject> made = new ArrayList<>();
    cameras.hold();
    useSelect();
    try {
      EObject subject =
          drawing
              .subject()
              .value()
              .filter(EObject.class::isInstance)
              .map(EObject.class::cast)
              .orElseThrow(() -> new Creation.Refusal("noSubject"));
      Services.session()
          .edit(
              Words.get("edit.add", Words.get("tool." + creation.id())),
              subject,
              () -> made.addAll(creation.make().apply(clicks)));
      select(made.subList(0, 1));
    } catch (Creation.Refusal | NotAssessedException e) {
      use(creation);
      say(String.valueOf(e.getMessage()));
    }
  }

  /** Puts a sentence above the drawing's own notes, until the next tool or selection. */
  public void say(String text) {
    message = text;
    canvas.redraw();
  }

  /** The id of the tool in hand. */
  public String tool() {
    return tool;
  }

  public void onTool(Runnable listener) {
    toolListeners.add(listener);
  }

  public void useSelect() {
    use("select", new SelectTool(), "");
  }

  public void usePan() {
    use("pan", new SlideTool(this, by -> look(camera().panned(by.x(), by.y()))), "");
  }

  public void use(Creation creation) {
    use(creation.id(), new PlaceTool(this, creation), Words.get("tool." + creation.id() + ".help"));
  }

  private void use(String id, Tool next, String hint) {
    tool = id;
    domain.setActiveTool(next);
    say(hint);
    toolListeners.forEach(Runnable::run);
  }

  /** The drag that is under way. */
  public Changes pending() {
    return pending;
  }

  void paint(Graphics graphics) {
    Set<EObject> lit = new HashSet<>(host.selected());
    lit.addAll(pending.owners());
    List<String> notes =
        Stream.of(List.of(message), scene.hints(), scene.notes())
            .flatMap(Collection::stream)
            .filter(text -> !text.isEmpty())
            .toList();
    boolean dark = canvas.getParent().getBackground().getRGB().getHSB()[2] < DARK_BRIGHTNESS;
    graphics.setFont(canvas.getFont());
    new Frame(scene, lit, findings, feedback, notes).paint(graphics, camera(), dark);
  }

  /** What is in view, on light paper and without the selection, at a multiple of its size. */
  public ImageData image(int magnification) {
    return new Frame(scene, Set.of(), findings, List.of(), List.copyOf(scene.notes()))
        .image(camera(), canvas.getFont(), magnification);
  }
}
