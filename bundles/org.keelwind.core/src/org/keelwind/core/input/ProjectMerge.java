package org.keelwind.core.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.ExchangeLog;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;

/** Adds the project of one more imported file to those before it. */
record ProjectMerge(Project target, String source, ExchangeLog log) {
  void add(Project later) {
    for (EReference parts : Literals.PROJECT.getEAllContainments()) {
      if (parts.isMany()) {
        append(target, later, parts);
      }
    }
    Layout layout = target.getLayout();
    Layout laterLayout = later.getLayout();
    if (layout == null) {
      target.setLayout(laterLayout);
    } else if (laterLayout != null) {
      mergeSites(layout, laterLayout.getSite());
      append(layout, laterLayout, Literals.LAYOUT__ZONES);
      if (layout.getUnits().size() == 1 && laterLayout.getUnits().size() == 1) {
        mergeUnits(layout.getUnits().get(0), laterLayout.getUnits().get(0));
      } else {
        append(layout, laterLayout, Literals.LAYOUT__UNITS);
      }
      if (laterLayout.getDesignBasis() != null) {
        layout.setDesignBasis(laterLayout.getDesignBasis());
      }
    }
  }

  private static void append(EObject to, EObject from, EStructuralFeature many) {
    List<Object> all = new ArrayList<>((Collection<?>) to.eGet(many));
    all.addAll((Collection<?>) from.eGet(many));
    to.eSet(many, all);
  }

  private void mergeSites(Layout layout, @Nullable Site later) {
    Site site = layout.getSite();
    if (site == null || later == null) {
      layout.setSite(site == null ? later : site);
      return;
    }
    for (EStructuralFeature feature : Literals.SITE.getEStructuralFeatures()) {
      if (feature.isMany()) {
        append(site, later, feature);
      } else if (later.eIsSet(feature)) {
        if (feature instanceof EAttribute
            && site.eIsSet(feature)
            && !Objects.equals(site.eGet(feature), later.eGet(feature))) {
          log.dropped(
              "the earlier %s, %s, for the %s of %s"
                  .formatted(
                      Elements.words(feature), site.eGet(feature), later.eGet(feature), source));
        }
        site.eSet(feature, later.eGet(feature));
      }
    }
    EcoreUtil.remove(later);
  }

  private void mergeUnits(Unit unit, Unit later) {
    for (EReference part : Literals.UNIT.getEReferences()) {
      if (later.eIsSet(part)) {
        if (unit.eGet(part) instanceof EObject replaced) {
          log.dropped("the earlier " + Elements.words(part) + ", for that of " + source);
          EcoreUtil.remove(replaced);
        }
        unit.eSet(part, later.eGet(part));
      }
    }
  }
}
