package org.keelwind.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.keelwind.api.Verdict;
import org.keelwind.model.Element;
import org.keelwind.model.Quantity;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.form.ValueText;

/** An element as its id and title; a row as its kind, number and first value. */
public final class ElementLabels extends LabelProvider
    implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  private final Supplier<Findings> findings;

  public ElementLabels() {
    this(() -> Findings.NONE);
  }

  /** Icons get a badge for the worst finding in their element. */
  public ElementLabels(Supplier<Findings> findings) {
    this.findings = findings;
  }

  public static ImageDescriptor icon(EClass type, Optional<Verdict> worst) {
    return worst
        .<ImageDescriptor>map(
            verdict ->
                new DecorationOverlayIcon(
                    Icons.of(type),
                    Icons.named(verdict == Verdict.FAIL ? "fail-badge" : "warning-badge"),
                    IDecoration.BOTTOM_LEFT))
        .orElse(Icons.of(type));
  }

  @Override
  public StyledString getStyledText(Object shown) {
    var object = (EObject) shown;
    String kind = Messages.title(object.eClass());
    if (object instanceof Element element && element.getId() != null) {
      return new StyledString(element.getId())
          .append(
              "  " + Objects.requireNonNullElse(element.getName(), kind),
              StyledString.QUALIFIER_STYLER);
    }
    if (object.eContainer() != null
        && object.eContainer().eGet(object.eContainingFeature()) instanceof List<?> rows) {
      kind += " " + (rows.indexOf(object) + 1);
    }
    return new StyledString(kind).append("  " + firstValue(object), StyledString.QUALIFIER_STYLER);
  }

  private static String firstValue(EObject row) {
    for (EAttribute attribute : row.eClass().getEAllAttributes()) {
      if (row.eIsSet(attribute) && !attribute.isMany()) {
        return (ValueText.format(row, attribute)
                + " "
                + Quantity.of(attribute).map(Quantity::unit).orElse(""))
            .strip();
      }
    }
    return "";
  }

  @Override
  public Image getImage(Object shown) {
    var element = (EObject) shown;
    return Icons.image(icon(element.eClass(), findings.get().worstIn(element)));
  }
}
