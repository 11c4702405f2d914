package org.keelwind.ui.form;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xml.type.AnyType;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Elements;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Theme;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.session.Draft;
import org.keelwind.ui.session.Session;

/** The form of any element, made from its class and that class's annotations. */
public final class ElementForm implements Draft {
  /** How much room a form has. */
  public enum Style {
    /** With a heading, help beside each field, and the element's checks below. */
    PAGE,
    /** For a view: the help is in tooltips. */
    COMPACT
  }

  private final FormContext context;
  private final Composite body;
  private final Label title;
  private final Optional<Label> help;
  private final Composite stack;
  private final StackLayout top = new StackLayout();
  private final Optional<CheckList> checks;
  private final Map<EClass, TabbedPage> pages = new HashMap<>();
  private final Slices slices;
  private Findings findings = Findings.NONE;
  private @Nullable EObject element;

  /** The folder is the project's, whose files links may lead to. */
  public ElementForm(Composite parent, FormToolkit toolkit, Session session, Path folder) {
    this(parent, toolkit, session, folder, Style.PAGE);
  }

  public ElementForm(
      Composite parent, FormToolkit toolkit, Session session, Path folder, Style style) {
    context = new FormContext(toolkit, session, folder, style);
    boolean page = style == Style.PAGE;
    body = toolkit.createComposite(parent);
    Theme.markPage(body);
    GridLayoutFactory.fillDefaults()
        .spacing(0, page ? 6 : 2)
        .extendedMargins(0, 0, page ? 10 : 4, 0)
        .applyTo(body);
    GridDataFactory line =
        GridDataFactory.fillDefaults()
            .grab(true, false)
            .hint(1, SWT.DEFAULT)
            .indent(page ? 14 : 8, 0);
    title = toolkit.createLabel(body, "");
    title.setFont(page ? JFaceResources.getHeaderFont() : JFaceResources.getBannerFont());
    line.applyTo(title);
    help = page ? Optional.of(toolkit.createLabel(body, "", SWT.WRAP)) : Optional.empty();
    help.ifPresent(line::applyTo);
    help.ifPresent(Ink.QUIET::paint);
    stack = toolkit.createComposite(body);
    stack.setLayout(top);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(stack);
    checks = page ? Optional.of(new CheckList(body)) : Optional.empty();
    slices = new Slices(body);
    Runnable untrack = session.track(this);
    body.addDisposeListener(event -> untrack.run());
  }

  public Control control() {
    return body;
  }

  public Optional<EObject> element() {
    return Optional.ofNullable(element);
  }

  private Optional<TabbedPage> page() {
    return element().map(shown -> pages.get(shown.eClass()));
  }

  /** Turns to the tab of a feature of the element that is shown, and gives its widget. */
  public Optional<Control> control(EStructuralFeature feature) {
    slices.finish();
    return page()
        .flatMap(page -> page.turnTo(feature))
        .map(
            section ->
                Optional.ofNullable(section.fields().get(feature))
                    .map(Field::control)
                    .orElse(section.control()));
  }

  /** What the form says is wrong at a feature. */
  public Optional<String> error(EStructuralFeature feature) {
    slices.finish();
    return page()
        .flatMap(page -> page.turnTo(feature))
        .map(section -> section.fields().get(feature))
        .flatMap(field -> field.note().error());
  }

  /**
   * Commits what is being typed, and turns to another element. A new page follows in later events.
   */
  public void show(EObject next) {
    if (next != element) {
      commit();
      discard();
      element = next;
      slices.cancel();
      if (pages.containsKey(next.eClass())) {
        turnPage();
      } else {
        top.topControl = null;
        stack.layout();
        slices.add(() -> pages.put(next.eClass(), new TabbedPage(stack, context, next.eClass())));
        slices.add(this::turnPage);
      }
    }
  }

  private void turnPage() {
    top.topControl = page().map(TabbedPage::control).orElse(null);
    refresh();
    body.layout();
    stack.layout();
  }

  /** Shows the model's current values. */
  public void refresh() {
    EObject shown = element;
    if (shown != null && shown.eResource() != null && page().isPresent()) {
      title.setText(
          Messages.literal(
              Messages.get("form.title", Messages.title(shown.eClass()), Elements.label(shown))));
      help.ifPresent(
          label ->
              label.setText(
                  Messages.literal(
                      shown instanceof AnyType
                          ? Messages.get("form.foreign", shown.eClass().getEPackage().getNsURI())
                          : Elements.help(shown.eClass()))));
      page().ifPresent(page -> page.show(shown, findings));
      checks.ifPresent(list -> list.show(findings.on(shown)));
    }
  }

  /** Shows findings at the fields that they bear on, and below them the element's own checks. */
  public void showChecks(Findings found) {
    if (found != findings) {
      findings = found;
      refresh();
    }
  }

  private List<Field> pending() {
    return page().map(TabbedPage::fields).orElse(List.of()).stream()
        .filter(Field::isPending)
        .toList();
  }

  @Override
  public Optional<Path> pendingIn() {
    return pending().isEmpty() ? Optional.empty() : element().flatMap(ProjectFiles::fileOf);
  }

  @Override
  public void commit() {
    pending().forEach(Field::commit);
  }

  @Override
  public void discard() {
    pending().forEach(Field::discard);
  }
}
