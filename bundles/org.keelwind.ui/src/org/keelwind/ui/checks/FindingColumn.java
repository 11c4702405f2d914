package org.keelwind.ui.checks;

import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.keelwind.ui.Icons;
import org.keelwind.ui.fix.QuickFix;

/** A column of Problems. The last word of its id in plugin.xml is the attribute that it shows. */
public final class FindingColumn extends MarkerField {
  private static final Map<String, Integer> WIDTH_PIXELS =
      Map.of(
          Markers.VERDICT,
          145,
          IMarker.LOCATION,
          110,
          IMarker.MESSAGE,
          500,
          Markers.RULE,
          190,
          "clause",
          80);
  private static final int OTHER_WIDTH_PIXELS = 150;

  private String attribute() {
    String id = getConfigurationElement().getAttribute("id");
    return id.substring(id.lastIndexOf('.') + 1);
  }

  @Override
  public String getValue(MarkerItem item) {
    String value = item.getAttributeValue(attribute(), "");
    String repeated = item.getAttributeValue(Markers.VERDICT, "") + ": "; // it has its own column
    return value.startsWith(repeated) ? value.substring(repeated.length()) : value;
  }

  @Override
  public int getDefaultColumnWidth(Control control) {
    return WIDTH_PIXELS.getOrDefault(attribute(), OTHER_WIDTH_PIXELS);
  }

  @Override
  public int compare(MarkerItem first, MarkerItem second) {
    int worstFirst = attribute().equals(Markers.VERDICT) ? severity(second) - severity(first) : 0;
    return worstFirst != 0 ? worstFirst : getValue(first).compareTo(getValue(second));
  }

  private static int severity(MarkerItem item) {
    return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_INFO);
  }

  @Override
  public void update(ViewerCell cell) {
    super.update(cell);
    if (attribute().equals(Markers.VERDICT) && cell.getElement() instanceof MarkerItem item) {
      String icon =
          severity(item) == IMarker.SEVERITY_ERROR
              ? ISharedImages.IMG_OBJS_ERROR_TSK
              : ISharedImages.IMG_OBJS_WARN_TSK;
      cell.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    } else if (attribute().equals(IMarker.MESSAGE)
        && cell.getElement() instanceof MarkerItem item) {
      IMarker marker = item.getMarker();
      cell.setImage(
          marker == null || QuickFix.of(marker).isEmpty() ? null : Icons.image(Icons.named("fix")));
    }
  }
}
