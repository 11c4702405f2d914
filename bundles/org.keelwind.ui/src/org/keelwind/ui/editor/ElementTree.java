package org.keelwind.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Project;
import org.keelwind.ui.checks.Findings;

/** Elements by containment. Keeping it current touches only the rows that have changed. */
public final class ElementTree {
  private static final List<EClass> PART_ORDER =
      List.of(
          Literals.LAYOUT,
          Literals.TURBINE,
          Literals.FLOATER,
          Literals.MOORING,
          Literals.CABLE,
          Literals.LINE_TYPE,
          Literals.SITE,
          Literals.DESIGN_BASIS);

  private record Look(String text, Image image) {}

  private final TreeViewer viewer;
  private final ElementLabels labels;
  private final ElementContent content = new ElementContent();
  private final Map<EObject, Look> looks = new HashMap<>();
  private final Map<EObject, List<Object>> children = new HashMap<>();
  private final List<EObject> roots = new ArrayList<>();

  public ElementTree(Composite parent, Supplier<Findings> findings) {
    viewer = new TreeViewer(parent, SWT.MULTI);
    labels = new ElementLabels(findings);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(content);
    viewer.setLabelProvider(
        new DelegatingStyledCellLabelProvider(labels) {
          @Override
          public void update(ViewerCell cell) {
            super.update(cell);
            var element = (EObject) cell.getElement();
            looks.put(element, look(element));
            children.putIfAbsent(element, List.of(content.getChildren(element)));
          }
        });
    viewer.setInput(roots);
  }

  /** What files hold at their tops, in the order in which a design is read. */
  public static List<EObject> parts(List<Project> files) {
    return files.stream()
        .flatMap(file -> file.eContents().stream())
        .filter(part -> PART_ORDER.contains(part.eClass()))
        .sorted(Comparator.comparing(part -> PART_ORDER.indexOf(part.eClass())))
        .toList();
  }

  public TreeViewer viewer() {
    return viewer;
  }

  private Look look(EObject element) {
    return new Look(labels.getStyledText(element).getString(), labels.getImage(element));
  }

  /** Shows these elements at the top, and everything as it is now. */
  public void update(List<? extends EObject> tops) {
    if (!roots.equals(tops)) {
      roots.clear();
      roots.addAll(tops);
      viewer.refresh(false);
    }
    looks.keySet().removeIf(element -> !EcoreUtil.isAncestor(roots, element));
    children.keySet().retainAll(looks.keySet());
    for (EObject element : List.copyOf(looks.keySet())) {
      List<Object> now = List.of(content.getChildren(element));
      if (!now.equals(children.put(element, now))) {
        viewer.refresh(element, false);
      }
      Look look = look(element);
      if (!look.equals(looks.put(element, look))) {
        viewer.update(element, null);
      }
    }
  }
}
