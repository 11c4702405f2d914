package org.keelwind.ui.fix;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Proposal;
import org.keelwind.core.design.Farm;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.model.Elements;
import org.keelwind.model.Unit;
import org.keelwind.ui.Messages;

/** What an analysis proposes, as the fix for one rule. */
record ProposedFix(String titleKey, String rule, String analysis) implements QuickFix {
  @Override
  public String title() {
    return Messages.get(titleKey);
  }

  @Override
  public boolean suits(String found, EObject element) {
    return found.equals(rule);
  }

  @Override
  public Proposal propose(Trial trial) {
    Outcome outcome =
        trial.analyse(
            analysis,
            trial.element() instanceof Unit unit
                ? new Options(Map.of(Farm.UNIT.name(), List.of(Elements.label(unit))))
                : Options.NONE);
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
