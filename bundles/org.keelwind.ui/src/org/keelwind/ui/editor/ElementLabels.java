package org.keelwind.ui.editor;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.keelwind.model.Element;
import org.keelwind.model.Quantity;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Messages;
import org.keelwind.ui.form.ValueText;

/** An element as its id and title; a row as its kind, number and first value. */
public final class ElementLabels extends LabelProvider
    implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());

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
    return images.get(Icons.of(((EObject) shown).eClass()));
  }

  @Override
  public void dispose() {
    images.dispose();
    super.dispose();
  }
}
