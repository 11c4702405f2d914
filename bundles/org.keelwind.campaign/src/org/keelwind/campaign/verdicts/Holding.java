package org.keelwind.campaign.verdicts;

import java.util.List;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.Safety;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.holding.Factors;
import org.keelwind.model.Elements;
import org.keelwind.model.Line;

/** The mooring of a design, with the factors that each load case puts on it. */
record Holding(AnalysisContext context, DesignPlan plan) {
  static final String REDUNDANCY = "redundancy";

  MooringModel model() {
    return plan.design().mooring(0);
  }

  List<Line> lines() {
    return model().mooring().getLines();
  }

  /** From 1, as the channels count. */
  int number(Line line) {
    return lines().indexOf(line) + 1;
  }

  /** With all lines in place: raised unless every unit is shown to be redundant (14.1). */
  Factors intact() {
    List<String> units = plan.design().units().stream().map(Elements::label).toList();
    List<Object> verdicts;
    try {
      verdicts =
          context.result(REDUNDANCY).tables().stream()
              .filter(table -> table.key().equals("verdicts"))
              .flatMap(table -> table.rows().stream())
              .filter(row -> units.contains(row.get(0).toString()))
              .map(row -> row.get(1))
              .distinct()
              .toList();
    } catch (NotAssessedException unknown) {
      verdicts = List.of();
    }
    if (verdicts.equals(List.of("redundant"))) {
      return new Factors(context, Factors.State.REDUNDANT);
    }
    return new Factors(
        context,
        verdicts.contains("not redundant") ? Factors.State.NON_REDUNDANT : Factors.State.UNKNOWN);
  }

  Factors accidental() {
    return new Factors(context, Factors.State.DAMAGED);
  }

  /** In 500-year weather: those of an accident, raised like the intact ones. */
  Factors survival() {
    return intact().state() == Factors.State.REDUNDANT
        ? accidental()
        : new Factors(context, Factors.State.SURVIVAL);
  }

  Factors of(Dlc dlc) {
    if (losesALine(dlc)) {
      return accidental();
    }
    return isAccidental(dlc) ? survival() : intact();
  }

  /**
   * Whether a case takes the factors of an accident: a line is gone, or the weather is of 500
   * years.
   */
  static boolean isAccidental(Dlc dlc) {
    return losesALine(dlc) || dlc.safety() == Safety.ROBUSTNESS;
  }

  static boolean losesALine(Dlc dlc) {
    return dlc.integrity() == Dlc.Integrity.LINE_BREAKING
        || dlc.integrity() == Dlc.Integrity.LINE_LOST;
  }

  static String name(Line line, int segment) {
    return (line.getSegments().size() > 1 ? "segment " + (segment + 1) + " of " : "")
        + "'"
        + Elements.label(line)
        + "'";
  }

  static String image(Object part, Object judged) {
    return part.equals(judged) ? "" : " (its image by symmetry)";
  }
}
