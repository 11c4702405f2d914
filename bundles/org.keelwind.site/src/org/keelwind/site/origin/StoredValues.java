package org.keelwind.site.origin;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.model.DesignValues;
import org.keelwind.model.Site;

/** Names the values of a site, as {@code meanWindSpeed} or {@code 50/windSpeed}, and reads them. */
public final class StoredValues {
  static final String SEA_STATES = "seaStates";

  private StoredValues() {}

  static Optional<DesignValues> extremes(Site site, String period) {
    return site.getExtremes().stream()
        .filter(set -> set.getReturnPeriod().getLiteral().equals(period))
        .findFirst();
  }

  /** The value as a derivation records it; "unset" if the site no longer has it. */
  public static String text(Site site, String name) {
    String[] parts = name.split("/", 2);
    EObject owner = site;
    if (parts.length == 2) {
      owner =
          parts[0].equals(SEA_STATES) ? site.getSeaStates() : extremes(site, parts[0]).orElse(null);
    }
    EStructuralFeature feature =
        owner == null ? null : owner.eClass().getEStructuralFeature(parts[parts.length - 1]);
    return owner != null && feature instanceof EAttribute attribute && owner.eGet(attribute) != null
        ? text(attribute, Objects.requireNonNull(owner.eGet(attribute)))
        : "unset";
  }

  static String text(EAttribute attribute, Object value) {
    return EcoreUtil.convertToString(attribute.getEAttributeType(), value);
  }
}
