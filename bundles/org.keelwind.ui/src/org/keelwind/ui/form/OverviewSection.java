package org.keelwind.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.editor.ElementLabels;
import org.keelwind.ui.editor.ElementTree;
import org.keelwind.ui.editor.OpenEditors;

/** The first page of a file: a link to each part that it holds or uses. */
final class OverviewSection implements Section {
  private static final int MAX_LISTED = 40;

  private record Entry(EObject part, String label, String title) {}

  private final FormContext context;
  private final ScrolledGrid rows;
  private final Slices slices;
  private final Map<EObject, Label> icons = new HashMap<>();
  private Findings findings = Findings.NONE;
  private List<Entry> shown = List.of();

  OverviewSection(Composite parent, FormContext context) {
    this.context = context;
    rows =
        new ScrolledGrid(
            parent,
            context.toolkit(),
            GridLayoutFactory.swtDefaults().numColumns(4).margins(14, 14).spacing(12, 9));
    slices = new Slices(rows.control());
  }

  @Override
  public Control control() {
    return rows.control();
  }

  @Override
  public void show(EObject element, Findings found) {
    List<Entry> entries =
        ElementTree.parts(ProjectFiles.withLinked((Project) element)).stream()
            .limit(MAX_LISTED)
            .map(part -> new Entry(part, Elements.label(part), title(part)))
            .toList();
    if (!entries.equals(shown)) {
      shown = entries;
      slices.cancel();
      icons.clear();
      rows.hold();
      Stream.of(rows.grid().getChildren()).forEach(Control::dispose);
      entries.forEach(entry -> slices.add(() -> add(entry)));
      slices.add(rows::release);
    }
    findings = found;
    icons.forEach(this::paint);
  }

  @Override
  public void complete() {
    slices.finish();
  }

  private void paint(EObject part, Label icon) {
    icon.setImage(Icons.image(ElementLabels.icon(part.eClass(), findings.worstIn(part))));
  }

  private static String title(EObject part) {
    String file =
        ProjectFiles.fileOf(part).map(path -> String.valueOf(path.getFileName())).orElse("");
    return part instanceof Element named && named.getName() != null
        ? Messages.get("field.linkElsewhere", named.getName(), file)
        : file;
  }

  private void add(Entry entry) {
    FormToolkit toolkit = context.toolkit();
    Label icon = toolkit.createLabel(rows.grid(), "");
    icons.put(entry.part, icon);
    paint(entry.part, icon);
    toolkit.createLabel(rows.grid(), Messages.title(entry.part.eClass()));
    context.link(rows.grid(), entry.label, () -> OpenEditors.show(entry.part));
    Label title = toolkit.createLabel(rows.grid(), Messages.literal(entry.title), SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(title);
    Ink.QUIET.paint(title);
  }
}
