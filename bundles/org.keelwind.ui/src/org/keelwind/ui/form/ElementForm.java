package org.keelwind.ui.form;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xml.type.AnyType;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Check;
import org.keelwind.api.Location;
import org.keelwind.model.Elements;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.session.Draft;
import org.keelwind.ui.session.Session;

/** The form of any element, made from its class and that class's annotations. */
public final class ElementForm implements Draft {
  private static final int MAX_CHECKS = 12;
  private static final int MARGIN = 14;

  private final ScrolledComposite scroller;
  private final Composite page;
  private final Label title;
  private final Label help;
  private final Composite rows;
  private final Label checks;
  private final FieldFactory factory;
  private final Map<EStructuralFeature, Field> fields = new LinkedHashMap<>();
  private @Nullable EObject element;
  private boolean layoutDue;

  /** The folder is the project's, whose files links may lead to. */
  public ElementForm(Composite parent, FormToolkit toolkit, Session session, Path folder) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    page = toolkit.createComposite(scroller);
    GridLayoutFactory.swtDefaults().margins(MARGIN, MARGIN).spacing(0, 8).applyTo(page);
    title = toolkit.createLabel(page, "", SWT.WRAP);
    title.setFont(JFaceResources.getHeaderFont());
    help = toolkit.createLabel(page, "", SWT.WRAP);
    rows = toolkit.createComposite(page);
    GridLayoutFactory.fillDefaults().numColumns(FieldFactory.COLUMNS).spacing(8, 4).applyTo(rows);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(rows);
    checks = toolkit.createLabel(page, "", SWT.WRAP);
    for (Label label : List.of(title, help, checks)) {
      GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
    }
    factory = new FieldFactory(toolkit, session, folder, this::requestLayout);
    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> requestLayout());
    Runnable untrack = session.track(this);
    scroller.addDisposeListener(event -> untrack.run());
  }

  /** The widget of a feature of the element that is shown. */
  public Optional<Control> control(EStructuralFeature feature) {
    return Optional.ofNullable(fields.get(feature)).map(Field::control);
  }

  /** What the form says is wrong at a feature. */
  public Optional<String> error(EStructuralFeature feature) {
    return Optional.ofNullable(fields.get(feature)).flatMap(field -> field.note().error());
  }

  /** Commits what is being typed, and turns to another element. */
  public void show(EObject next) {
    if (next == element) {
      return;
    }
    commit();
    discard();
    if (element == null || element.eClass() != next.eClass()) {
      fields.clear();
      Stream.of(rows.getChildren()).forEach(Control::dispose);
      next.eClass().getEAllStructuralFeatures().stream()
          .filter(FieldFactory::hasField)
          .forEach(feature -> fields.put(feature, factory.create(rows, feature, this::file)));
      scroller.setOrigin(0, 0);
    }
    element = next;
    checks.setText("");
    refresh();
    layOut();
  }

  /** Shows the model's current values. */
  public void refresh() {
    EObject shown = element;
    if (shown != null && shown.eResource() != null) {
      title.setText(
          Messages.literal(
              Messages.get("form.title", Messages.title(shown.eClass()), Elements.label(shown))));
      help.setText(
          Messages.literal(
              shown instanceof AnyType
                  ? Messages.get("form.foreign", shown.eClass().getEPackage().getNsURI())
                  : Elements.help(shown.eClass())));
      fields.values().forEach(field -> field.show(shown));
    }
  }

  /** Lists, below the fields, those of the checks that are on the element shown. */
  public void showChecks(List<Check> all) {
    if (element != null) {
      Location here = Location.of(element);
      List<String> lines =
          all.stream()
              .filter(
                  check ->
                      check.location().file().equals(here.file())
                          && check.location().fragment().equals(here.fragment()))
              .map(
                  check ->
                      Messages.get(
                          "form.check",
                          Markers.word(check.verdict()),
                          check.rule().id(),
                          check.message()))
              .distinct()
              .toList();
      String more =
          lines.size() > MAX_CHECKS
              ? "\n\n" + Messages.get("form.moreChecks", lines.size() - MAX_CHECKS)
              : "";
      checks.setText(
          Messages.literal(
              lines.stream().limit(MAX_CHECKS).collect(Collectors.joining("\n\n", "\n", more))));
      requestLayout();
    }
  }

  private void requestLayout() {
    if (!layoutDue) {
      layoutDue = true;
      scroller.getDisplay().asyncExec(this::layOut);
    }
  }

  private void layOut() {
    layoutDue = false;
    if (!scroller.isDisposed()) {
      int least = rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2 * MARGIN;
      scroller.setMinSize(
          least, page.computeSize(Math.max(least, scroller.getClientArea().width), SWT.DEFAULT).y);
      page.layout(true, true);
    }
  }

  private Optional<Path> file() {
    return Optional.ofNullable(element).flatMap(ProjectFiles::fileOf);
  }

  @Override
  public Optional<Path> pendingIn() {
    return fields.values().stream().anyMatch(Field::isPending) ? file() : Optional.empty();
  }

  @Override
  public void commit() {
    List.copyOf(fields.values()).forEach(Field::commit);
  }

  @Override
  public void discard() {
    fields.values().stream().filter(Field::isPending).toList().forEach(Field::discard);
  }
}
