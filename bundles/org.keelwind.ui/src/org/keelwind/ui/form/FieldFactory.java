package org.keelwind.ui.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.Project;
import org.keelwind.model.Quantity;
import org.keelwind.model.Series;
import org.keelwind.ui.Messages;
import org.keelwind.ui.session.ModelEdits;
import org.keelwind.ui.session.Session;

/** Makes the row for a feature: label, widget, unit and note. */
record FieldFactory(FormToolkit toolkit, Session session, Path folder, Runnable relayout) {
  static final int COLUMNS = 4;
  private static final int FIELD_WIDTH = 250;
  private static final int TALL_FIELD_HEIGHT = 64;
  private static final Set<String> PROSE = Set.of("description", "text", "reason", "origin");

  /** Parts are edited in the tree, and lists of a plug-in's own by that plug-in. */
  static boolean hasField(EStructuralFeature feature) {
    return feature.isChangeable()
        && !feature.isDerived()
        && !feature.isMany()
        && !(feature instanceof EReference reference
            && (reference.isContainment() || reference.isContainer()));
  }

  Field create(Composite rows, EStructuralFeature feature, Supplier<Optional<Path>> file) {
    toolkit.createLabel(rows, Messages.title(feature));
    GridDataFactory size =
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).hint(FIELD_WIDTH, SWT.DEFAULT);
    if (Choice.suits(feature)) {
      var combo = new Combo(rows, SWT.READ_ONLY);
      size.applyTo(combo);
      return new ChoiceField(
          combo, note(rows, feature), feature, new ModelEdits(session), this::files);
    }
    var attribute = (EAttribute) feature;
    if (attribute.getEType() == KeelwindPackage.Literals.FILE_PATH) {
      return path(rows, attribute, size, file);
    }
    boolean tall =
        attribute.getEType().getInstanceClass() == Series.class
            || PROSE.contains(attribute.getName());
    Text text =
        toolkit.createText(
            rows, "", SWT.BORDER | (tall ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
    size.hint(FIELD_WIDTH, tall ? TALL_FIELD_HEIGHT : SWT.DEFAULT).applyTo(text);
    Quantity.of(attribute)
        .ifPresent(quantity -> text.setToolTipText(Messages.capitalised(quantity.range())));
    return new TextField(text, note(rows, attribute), attribute, session);
  }

  private Field path(
      Composite rows, EAttribute attribute, GridDataFactory size, Supplier<Optional<Path>> file) {
    Composite pair = toolkit.createComposite(rows);
    size.applyTo(pair);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(pair);
    Text text = toolkit.createText(pair, "", SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    Button browse = toolkit.createButton(pair, Messages.get("field.browse"), SWT.PUSH);
    var field = new TextField(text, note(rows, attribute), attribute, session);
    browse.addListener(
        SWT.Selection,
        event -> {
          Path base = file.get().map(Path::getParent).orElse(folder);
          var dialog = new FileDialog(rows.getShell(), SWT.OPEN);
          dialog.setFilterPath(base.toString());
          Optional.ofNullable(dialog.open())
              .map(Path::of)
              .ifPresent(
                  chosen -> {
                    String path =
                        (Objects.equals(chosen.getRoot(), base.getRoot())
                                ? base.relativize(chosen)
                                : chosen)
                            .toString();
                    // A panel code's files are named by their common stem.
                    text.setText(
                        attribute == KeelwindPackage.Literals.POTENTIAL_FLOW__FILES
                            ? path.replaceFirst("\\.[^./\\\\]+$", "")
                            : path);
                    field.commit();
                  });
        });
    return field;
  }

  private FieldNote note(Composite rows, EStructuralFeature feature) {
    return new FieldNote(rows, toolkit, feature, relayout);
  }

  private List<Project> files() {
    return session.filesOf(folder).stream()
        .flatMap(file -> session.project(file).stream())
        .toList();
  }
}
