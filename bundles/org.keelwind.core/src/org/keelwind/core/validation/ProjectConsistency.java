package org.keelwind.core.validation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Analysis;
import org.keelwind.api.Criterion;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.CriteriaSet;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.CriterionOverride;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Unit;
import org.keelwind.model.Zone;

/** Ids, the layout and the design basis. */
record ProjectConsistency(Objections objections, PlugIns plugIns) implements Consistency {
  @Override
  public void check(EObject object) {
    if (object instanceof Project project) {
      Set<String> ids = new HashSet<>();
      checkId(project, ids);
      project.eAllContents().forEachRemaining(part -> checkId(part, ids));
    } else if (object instanceof Layout layout) {
      checkPositions(layout);
    } else if (object instanceof Zone zone && zone.getCorners().size() < 3) {
      objections.add(zone, "a zone needs at least three corners");
    } else if (object instanceof DesignBasis basis) {
      objections.requireOrder(
          basis, Literals.DESIGN_BASIS__MIN_DRAUGHT, Literals.DESIGN_BASIS__MAX_DRAUGHT);
      objections.requireOrder(
          basis,
          Literals.DESIGN_BASIS__MIN_OPERATING_MASS,
          Literals.DESIGN_BASIS__MAX_OPERATING_MASS);
      objections.requireOrder(
          basis,
          Literals.DESIGN_BASIS__MAX_MEAN_OPERATING_TILT,
          Literals.DESIGN_BASIS__MAX_OPERATING_TILT);
      objections.requireOrder(
          basis, Literals.DESIGN_BASIS__MAX_OFFSET, Literals.DESIGN_BASIS__MAX_DAMAGED_OFFSET);
      checkOverrides(basis);
      checkCriteriaSet(basis);
    }
  }

  private void checkId(EObject object, Set<String> ids) {
    String id = object instanceof Element element ? element.getId() : null;
    if (id != null && !Elements.isValidId(id)) {
      objections.add(object, "the id is '" + id + "'; expected letters, digits, '-', '_' and '.'");
    } else if (id != null && !ids.add(id)) {
      objections.add(object, "the id '" + id + "' is used twice in this file");
    }
  }

  private void checkPositions(Layout layout) {
    Map<List<Double>, Unit> taken = new HashMap<>();
    for (Unit unit : layout.getUnits()) {
      Unit other = taken.putIfAbsent(Arrays.asList(unit.getX(), unit.getY()), unit);
      if (other != null && unit.getX() != null) {
        objections.add(unit, "the unit stands at the same place as '" + other.getId() + "'");
      }
    }
  }

  /** A mistyped override would silently leave a company's stricter value unused. */
  private void checkOverrides(DesignBasis basis) {
    Set<String> seen = new HashSet<>();
    for (CriterionOverride override : basis.getOverrides()) {
      String id = override.getCriterion();
      if (id != null && !seen.add(id)) {
        objections.add(override, "'" + id + "' is overridden twice");
      } else if (id != null && isUnknown(id)) {
        objections.add(override, "no installed analysis has a criterion '" + id + "'");
      }
    }
  }

  private void checkCriteriaSet(DesignBasis basis) {
    String id = basis.getCriteriaSet();
    if (id == null) {
      return;
    }
    Optional<CriteriaSet> set = CriteriaSet.find(id);
    if (set.isEmpty()) {
      objections.add(basis, "the design basis " + CriteriaSet.absence(id));
      return;
    }
    set.get().flaws().forEach(flaw -> objections.add(basis, flaw));
    for (CriteriaSet.Entry entry : set.get().entries()) {
      if (isUnknown(entry.criterion())) {
        objections.add(
            basis,
            "the criteria set '%s' sets '%s', which no installed analysis has"
                .formatted(id, entry.criterion()));
      }
    }
  }

  private boolean isUnknown(String id) {
    return plugIns.analyses().stream()
        .flatMap(ProjectConsistency::criteria)
        .noneMatch(criterion -> criterion.id().equals(id));
  }

  private static Stream<Criterion> criteria(Contribution<Analysis> analysis) {
    try {
      return analysis.get().criteria().stream();
    } catch (RuntimeException | LinkageError e) {
      return Stream.empty(); // the fault is reported where that analysis runs
    }
  }
}
