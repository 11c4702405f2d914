package org.keelwind.ui.fix;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Proposal;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.model.Elements;
import org.keelwind.model.Line;
import org.keelwind.model.Unit;
import org.keelwind.ui.Messages;

/** What an analysis proposes, as the fix for some rules or groups of rules. */
record ProposedFix(String titleKey, List<String> rules, String analysis) implements QuickFix {
  @Override
  public String title() {
    return Messages.get(titleKey);
  }

  @Override
  public boolean suits(String found, EObject element) {
    return rules.stream().anyMatch(rule -> (found + ".").startsWith(rule + "."))
        && (!(element instanceof Line line) || hasChain(line));
  }

  private static boolean hasChain(Line line) {
    return line.getSegments().stream()
        .flatMap(segment -> Stream.ofNullable(segment.getType()))
        .anyMatch(type -> new LineSection(type).isChain());
  }

  /** The unit that a finding is on, or the first whose mooring it is on. */
  private static Optional<Unit> unitOf(Trial trial) {
    return Stream.ofNullable(trial.project().getLayout())
        .flatMap(layout -> layout.getUnits().stream())
        .filter(
            unit ->
                unit == trial.element()
                    || unit.getMooring() != null
                        && EcoreUtil.isAncestor(unit.getMooring(), trial.element()))
        .findFirst();
  }

  @Override
  public Proposal propose(Trial trial) {
    Outcome outcome =
        trial.analyse(
            analysis,
            unitOf(trial)
                .map(unit -> new Options(Map.of(Farm.UNIT.name(), List.of(Elements.label(unit)))))
                .orElse(Options.NONE));
    return outcome.result().proposals().stream()
        .findFirst()
        .orElseThrow(
            () ->
                new NotAssessedException(
                    outcome
                        .obstacle()
                        .map(Exception::getMessage)
                        .orElse(Messages.get("fix.nothing"))));
  }
}
