package org.keelwind.ui.form;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Quantity;
import org.keelwind.model.Series;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Messages;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.workspace.Projects;

/** Makes the row for a feature: label, widget, unit or buttons, and note. */
record FieldFactory(FormContext context, ScrolledGrid rows) {
  static final int COLUMNS = 4;
  private static final int PAGE_WIDTH = 220;
  private static final int COMPACT_WIDTH = 100;
  private static final int TALL_HEIGHT = 64;
  private static final Set<String> PROSE = Set.of("description", "text", "reason", "origin");

  /** Lists of parts are tables, and lists of a plug-in's own are edited by that plug-in. */
  static boolean hasField(EStructuralFeature feature) {
    return feature.isChangeable()
        && !feature.isDerived()
        && !feature.isMany()
        && !(feature instanceof EReference reference && reference.isContainer());
  }

  Field create(EStructuralFeature feature) {
    context
        .toolkit()
        .createLabel(rows.grid(), Messages.title(feature))
        .setToolTipText(Messages.literal(Elements.help(feature)));
    if (feature instanceof EReference place && place.isContainment()) {
      return new PartField(this, place);
    }
    if (Choice.suits(feature)) {
      return choice(feature);
    }
    var attribute = (EAttribute) feature;
    boolean tall =
        attribute.getEType().getInstanceClass() == Series.class
            || PROSE.contains(attribute.getName());
    Text text =
        context
            .toolkit()
            .createText(
                rows.grid(),
                "",
                SWT.BORDER | (tall ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
    place(text, tall ? TALL_HEIGHT : SWT.DEFAULT);
    text.setToolTipText(
        Messages.literal(
            Elements.help(feature)
                + Quantity.of(attribute)
                    .map(quantity -> "\n" + Messages.capitalised(quantity.range()))
                    .orElse("")));
    if (attribute.getEType() != Literals.FILE_PATH) {
      unit(feature);
      return new TextField(text, note(attribute), attribute, context.session());
    }
    ToolItem browse = button(buttons(), "open", "field.browse");
    var field = new TextField(text, note(attribute), attribute, context.session());
    browse.addListener(SWT.Selection, event -> browse(field, attribute));
    return field;
  }

  private Field choice(EStructuralFeature feature) {
    var combo = new Combo(rows.grid(), SWT.READ_ONLY);
    place(combo, SWT.DEFAULT);
    combo.setToolTipText(Messages.literal(Elements.help(feature)));
    if (!(feature instanceof EReference reference)) {
      unit(feature);
      return new ChoiceField(combo, note(feature), feature, context.edits(), context::files);
    }
    ToolBar buttons = buttons();
    var field = new ChoiceField(combo, note(feature), feature, context.edits(), context::files);
    button(buttons, "goto", "field.goTo")
        .addListener(
            SWT.Selection,
            event ->
                field
                    .owner()
                    .map(owner -> (EObject) owner.eGet(reference))
                    .ifPresent(OpenEditors::show));
    if (LinkDialog.suits(reference)) {
      button(buttons, "link", "field.link")
          .addListener(
              SWT.Selection,
              event ->
                  field
                      .owner()
                      .ifPresent(
                          owner -> new LinkDialog(combo.getShell(), owner, reference).open()));
    }
    return field;
  }

  void place(Control control, int height) {
    fit(
        compact ->
            GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(compact, false)
                .hint(compact ? COMPACT_WIDTH : PAGE_WIDTH, height)
                .applyTo(control));
  }

  /** Tells now, and at each change, whether the form is compact. A narrow page turns so. */
  void fit(Consumer<Boolean> arrange) {
    boolean page = context.style() == ElementForm.Style.PAGE;
    arrange.accept(!page);
    if (page) {
      rows.onSqueeze(arrange);
    }
  }

  void unit(EStructuralFeature feature) {
    context.toolkit().createLabel(rows.grid(), ValueText.unit(feature));
  }

  FieldNote note(EStructuralFeature feature) {
    var note = new FieldNote(rows, context, feature);
    fit(note::arrange);
    return note;
  }

  private ToolBar buttons() {
    var bar = new ToolBar(rows.grid(), SWT.FLAT);
    context.toolkit().adapt(bar);
    return bar;
  }

  private static ToolItem button(ToolBar bar, String icon, String key) {
    var item = new ToolItem(bar, SWT.PUSH);
    item.setImage(Icons.image(Icons.named(icon)));
    item.setToolTipText(Messages.get(key));
    return item;
  }

  private void browse(TextField field, EAttribute attribute) {
    Path base =
        field.owner().flatMap(ProjectFiles::fileOf).map(Path::getParent).orElse(context.folder());
    var dialog = new FileDialog(rows.grid().getShell(), SWT.OPEN);
    dialog.setText(Messages.title(attribute));
    dialog.setFilterPath(base.toString());
    String chosen = dialog.open();
    if (chosen != null) {
      String path = Projects.relative(base, Path.of(chosen));
      // A panel code's files are named by their common stem.
      ((Text) field.control())
          .setText(
              attribute == Literals.POTENTIAL_FLOW__FILES
                  ? path.replaceFirst("\\.[^./]+$", "")
                  : path);
      field.commit();
    }
  }
}
