package org.keelwind.campaign.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Site;

/** What the expansion of one DLC reads, with a record of the criteria and assumptions it used. */
final class Setting {
  /** 7.4.7, in degrees. */
  static final double USUAL_MISALIGNMENT = 30;

  static final double TEN_MINUTES = 600;
  static final double HOUR = 3600;

  private static final double REDUCED_SETTLING = 200;
  private static final int MOST_SEEDS = 60;

  private final UnitModel unit;
  private final AnalysisContext context;
  private final Selection.Preset preset;
  private final Supplier<Directions> directions;
  private final Set<Criterion> criteria = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Setting(
      UnitModel unit,
      AnalysisContext context,
      Selection.Preset preset,
      Supplier<Directions> directions) {
    this.unit = unit;
    this.context = context;
    this.preset = preset;
    this.directions = directions;
  }

  UnitModel unit() {
    return unit;
  }

  AnalysisContext context() {
    return context;
  }

  Site site() {
    return unit.site().site();
  }

  Directions directions() {
    return directions.get();
  }

  boolean isReduced() {
    return preset == Selection.Preset.REDUCED;
  }

  <T> T pick(T full, T reduced) {
    return isReduced() ? reduced : full;
  }

  /** The project's value of a criterion, which an override may have put out of range. */
  double value(Criterion standard, double least, double most) {
    Criterion criterion = context.criterion(standard);
    if (!(criterion.value() >= least && criterion.value() <= most)) {
      throw new NotAssessedException(
          "The design basis sets '%s' to %s; expected %s to %s."
              .formatted(
                  criterion.id(),
                  Figures.show(criterion.value(), ""),
                  Figures.show(least, ""),
                  Figures.show(most, criterion.unit())));
    }
    criteria.add(criterion);
    return criterion.value();
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  List<Criterion> criteria() {
    return List.copyOf(criteria);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** A number of the design basis that must be there. */
  double basis(EAttribute attribute) {
    return Inputs.number(unit.basis(), attribute);
  }

  /** In years. */
  double life() {
    return basis(Literals.DESIGN_BASIS__DESIGN_LIFE);
  }

  /** The start transient, in s. */
  double settling() {
    double full = value(PlanCriteria.SETTLING, 1, HOUR);
    if (isReduced() && full > REDUCED_SETTLING) {
      note(
          "The reduced preset cuts the start transient to "
              + Figures.show(REDUCED_SETTLING, "s")
              + ".");
      return REDUCED_SETTLING;
    }
    return full;
  }

  /** When events begin, in s: a little into the evaluated time. */
  double onset() {
    return settling() + 20;
  }

  /**
   * As many as 7.5.6.1 asks for, or more if the project does; or else those of the reduced preset.
   */
  int seeds(int reduced) {
    return isReduced()
        ? reduced
        : (int) value(PlanCriteria.SEEDS, PlanCriteria.SEEDS.value(), MOST_SEEDS);
  }

  Fouling endOfLife() {
    List<Fouling> all = unit.foulings();
    return all.get(all.size() - 1);
  }

  /** In degrees, to both sides in steps of at most 30°. */
  List<Double> misalignments(double ifUnset) {
    OptionalDouble stated = Inputs.optionalNumber(site(), Literals.SITE__DESIGN_MISALIGNMENT);
    if (stated.isEmpty() && !isReduced()) {
      note(
          "The site states no design misalignment, so the waves run up to "
              + Figures.show(ifUnset, "deg")
              + " off the wind.");
    }
    double most = stated.isEmpty() ? ifUnset : Math.rint(Math.toDegrees(stated.getAsDouble()));
    int steps = (int) Math.ceil(most / USUAL_MISALIGNMENT);
    return IntStream.rangeClosed(most == 180 ? 1 - steps : -steps, steps)
        .mapToObj(i -> i == 0 ? 0 : most * i / steps)
        .toList();
  }
}
