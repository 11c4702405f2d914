package org.keelwind.ui.fix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Proposal;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.engine.Proposals;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.model.ChainGrade;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineType;
import org.keelwind.model.Unit;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Markers;

/** Thickens a line's chain, by whole millimetres, until its tension passes. Lengths stay. */
final class ChainResize implements QuickFix {
  private static final int MAX_STEPS = 12;
  private static final double MM = 1000;

  /** The stoutest bar that is tried, in m. */
  private static final double MAX_DIAMETER = 0.22;

  private static final MathContext DIGITS = new MathContext(5, java.math.RoundingMode.DOWN);

  @Override
  public String title() {
    return Messages.get("fix.chain");
  }

  @Override
  public boolean suits(String rule, EObject element) {
    return (rule.startsWith("mooring.tension") || rule.equals("redundancy.tension"))
        && !chains(element).isEmpty();
  }

  private static List<LineType> chains(EObject element) {
    List<Line> lines = List.of();
    if (element instanceof Line line) {
      lines = List.of(line);
    } else if (element instanceof Unit unit && unit.getMooring() != null) {
      lines = unit.getMooring().getLines();
    }
    return lines.stream()
        .flatMap(line -> line.getSegments().stream())
        .flatMap(segment -> Stream.ofNullable(segment.getType()))
        .filter(type -> type.getDiameter() != null && new LineSection(type).isChain())
        .distinct()
        .toList();
  }

  @Override
  public Proposal propose(Trial trial) {
    List<LineType> types = chains(trial.element());
    List<LineType> drawn = types.stream().map(EcoreUtil::copy).toList();
    RuleSelection tension = RuleSelection.of(List.of(trial.rule()), trial.plugIns());
    var proposal = new Proposal(Messages.get("fix.chain.step"), List.of());
    double ratio = 1;
    for (int step = 0; step < MAX_STEPS; step++) {
      List<Check> failed =
          trial.checks(tension).stream()
              .filter(trial::concerns)
              .filter(Markers::isProblem)
              .toList();
      if (failed.isEmpty()) {
        return proposal;
      }
      // Strength goes about with the square of the diameter; the weight then changes the tension.
      ratio *=
          Math.max(
              1.005,
              Math.sqrt(
                  failed.stream()
                      .mapToDouble(check -> check.utilisation().orElse(1))
                      .max()
                      .orElse(1)));
      List<Proposal.Edit> edits = new ArrayList<>();
      for (int i = 0; i < types.size(); i++) {
        edits.addAll(scaled(types.get(i), drawn.get(i), ratio));
      }
      proposal = new Proposal(proposal.title(), edits);
      Proposals.apply(proposal);
    }
    throw new NotAssessedException(Messages.get("fix.chain.none", Figures.show(MAX_DIAMETER, "m")));
  }

  /** Stated figures change as the catalogue's do between the two diameters. */
  private static List<Proposal.Edit> scaled(LineType type, LineType drawn, double ratio) {
    double before = Inputs.number(drawn, Literals.LINE_TYPE__DIAMETER);
    double after = Math.ceil(before * ratio * MM) / MM;
    if (after > MAX_DIAMETER) {
      throw new NotAssessedException(
          Messages.get("fix.chain.none", Figures.show(MAX_DIAMETER, "m")));
    }
    List<Proposal.Edit> edits =
        new ArrayList<>(List.of(new Proposal.Edit(type, Literals.LINE_TYPE__DIAMETER, after)));
    BiConsumer<EAttribute, ToDoubleFunction<LineSection>> follow =
        (attribute, figure) ->
            Inputs.optionalNumber(drawn, attribute)
                .ifPresent(
                    stated -> {
                      double factor =
                          figure.applyAsDouble(catalogued(drawn, after))
                              / figure.applyAsDouble(catalogued(drawn, before));
                      edits.add(
                          new Proposal.Edit(
                              type,
                              attribute,
                              BigDecimal.valueOf(stated * factor).round(DIGITS).doubleValue()));
                    });
    follow.accept(Literals.LINE_TYPE__MASS_PER_LENGTH, LineSection::massPerLength);
    follow.accept(Literals.LINE_TYPE__VOLUME_DIAMETER, LineSection::volumeDiameter);
    follow.accept(Literals.LINE_TYPE__AXIAL_STIFFNESS, LineSection::axialStiffness);
    follow.accept(Literals.LINE_TYPE__BREAKING_STRENGTH, LineSection::breakingStrength);
    follow.accept(Literals.LINE_TYPE__ALLOWABLE_TENSION, LineSection::breakingStrength);
    return edits;
  }

  /** Only ratios are taken, and those are the same for every grade. */
  private static LineSection catalogued(LineType like, double diameter) {
    LineType type = KeelwindFactory.eINSTANCE.createLineType();
    type.setMaterial(like.getMaterial());
    type.setGrade(ChainGrade.R3);
    type.setDiameter(diameter);
    return new LineSection(type);
  }
}
