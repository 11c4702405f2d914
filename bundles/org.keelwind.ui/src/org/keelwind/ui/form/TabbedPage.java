package org.keelwind.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Icons;
import org.keelwind.ui.checks.Findings;

/** The tabs for the elements of one class. A tab gets its widgets when it is first chosen. */
final class TabbedPage {
  private final CTabFolder folder;
  private final FormContext context;
  private final List<Tab> tabs;
  private final Map<Tab, Section> sections = new HashMap<>();
  private @Nullable EObject element;
  private Findings findings = Findings.NONE;

  TabbedPage(Composite parent, FormContext context, EClass type) {
    this.context = context;
    tabs = Tab.of(type);
    folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    context.toolkit().adapt(folder);
    folder.setMinimumCharacters(Short.MAX_VALUE); // the chevron, rather than cut titles
    tabs.forEach(tab -> new CTabItem(folder, SWT.NONE).setText(tab.title()));
    if (tabs.size() == 1) {
      folder.setTabHeight(0);
    }
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> refresh());
  }

  Control control() {
    return folder;
  }

  void show(EObject next, Findings found) {
    element = next;
    findings = found;
    refresh();
  }

  private void refresh() {
    EObject shown = element;
    if (shown != null && shown.eResource() != null) {
      section(folder.getSelectionIndex()).show(shown, findings);
      for (int i = 0; i < tabs.size(); i++) {
        folder
            .getItem(i)
            .setImage(
                tabs.get(i).worst(shown, findings).map(Icons::of).map(Icons::image).orElse(null));
      }
    }
  }

  private Section section(int index) {
    Tab tab = tabs.get(index);
    Section section = sections.get(tab);
    if (section == null) {
      section =
          switch (tab.kind()) {
            case FIELDS -> new FieldSection(folder, context, tab);
            case SERIES ->
                new TableSection(
                    folder,
                    context,
                    owner -> new SeriesGrid(owner, tab.features(), context.session()));
            case ROWS ->
                new TableSection(
                    folder,
                    context,
                    owner ->
                        new PartGrid(
                            owner,
                            (EReference) tab.features().get(0),
                            tab.rowType(),
                            context.session(),
                            context::files));
            case OVERVIEW -> new OverviewSection(folder, context);
          };
      sections.put(tab, section);
      folder.getItem(index).setControl(section.control());
    }
    return section;
  }

  /** Turns to the tab of a feature. */
  Optional<Section> turnTo(EStructuralFeature feature) {
    for (int i = 0; i < tabs.size(); i++) {
      if (tabs.get(i).features().contains(feature)) {
        folder.setSelection(i);
        refresh();
        section(i).complete();
        return Optional.of(section(i));
      }
    }
    return Optional.empty();
  }

  List<Field> fields() {
    return sections.values().stream()
        .flatMap(section -> section.fields().values().stream())
        .toList();
  }
}
