package org.keelwind.campaign.verdicts;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;

/**
 * What a check rests on, and so how good its verdict can be: an exceedance fails on any grounds, a
 * gap leaves it not assessed, and a thinned case or a simplified run allows a warning at best.
 */
final class Grounds {
  private static final int NOTES_SHOWN = 4;
  private static final int CASES_SHOWN = 6;

  private final Map<Dlc, String> gaps = new EnumMap<>(Dlc.class);
  private final List<LoadCase> cases;
  private final Set<String> notes = new LinkedHashSet<>();
  private String input = "";

  Grounds(Coverage coverage, Predicate<Dlc> scope) {
    cases = coverage.cases(scope);
    for (LoadCase one : cases) {
      Coverage.State state = coverage.of(one.dlc());
      miss(one.dlc(), state.gap());
      notes.addAll(state.notes());
    }
  }

  /** An empty reason is none. */
  void miss(Dlc dlc, String reason) {
    if (!reason.isEmpty()) {
      gaps.putIfAbsent(dlc, reason);
    }
  }

  /** An input that some load case needs is missing. */
  void lack(String reason) {
    input = input.isEmpty() ? " " + reason : input;
  }

  List<LoadCase> cases() {
    return cases;
  }

  /** For a check that has found no figure at all. */
  Check withoutFigures(Check.Builder check) {
    return lacks().isEmpty()
        ? check.notApplicable("None of its load cases applies.")
        : check.notAssessed(lacks().strip());
  }

  /** Takes the builder with its comparison made, if it has one. */
  Check judge(Check.Builder check, String found) {
    return judge(check, found, Verdict.FAIL);
  }

  /** As {@link #judge}, for a rule whose exceedance is only a warning. */
  Check advise(Check.Builder check, String found) {
    return judge(check, found, Verdict.WARNING);
  }

  private Check judge(Check.Builder check, String found, Verdict exceeded) {
    cases.forEach(
        one ->
            check.using(
                one.criteria().stream()
                    .filter(criterion -> criterion.standing() == Standing.OVERRIDDEN)
                    .toList()));
    String reservations = thinned() + simplified();
    Check plain = check.pass(found + lacks() + reservations);
    if (plain.verdict() == Verdict.NOT_ASSESSED || plain.verdict() == exceeded) {
      return plain;
    }
    if (!lacks().isEmpty()) {
      return check.notAssessed("So far: " + found + lacks() + reservations);
    }
    return reservations.isEmpty() && plain.verdict() == Verdict.PASS
        ? plain
        : check.warn(found + reservations);
  }

  /** For the title of a table of loads, which may be handed on without the checks. */
  String caveat() {
    if (isLacking()) {
      return " (incomplete: load cases are lacking)";
    }
    return thinned().isEmpty() ? "" : " (from thinned runs)";
  }

  boolean isLacking() {
    return !lacks().isEmpty();
  }

  private String lacks() {
    List<Dlc> left =
        cases.stream()
            .filter(one -> one.status() == LoadCase.Status.NOT_SELECTED)
            .map(LoadCase::dlc)
            .toList();
    List<Dlc> open = gaps.keySet().stream().filter(dlc -> !left.contains(dlc)).toList();
    String text = input;
    if (!open.isEmpty()) {
      text +=
          " Results are lacking for %s. %s%s"
              .formatted(
                  named(open),
                  open.size() > 1 ? "DLC " + open.get(0).label() + ": " : "",
                  gaps.get(open.get(0)));
    }
    return left.isEmpty() ? text : text + " The selection leaves out " + named(left) + ".";
  }

  private String thinned() {
    List<Dlc> partial =
        cases.stream()
            .filter(one -> one.status() != LoadCase.Status.COMPLETE && !one.runs().isEmpty())
            .map(LoadCase::dlc)
            .toList();
    if (partial.isEmpty()) {
      return "";
    }
    return " The runs%s are thinned, and do not meet 7.5.6."
        .formatted(partial.size() == cases.size() ? "" : " of " + named(partial));
  }

  private String simplified() {
    return notes.isEmpty()
        ? ""
        : " The runs note: "
            + notes.stream().limit(NOTES_SHOWN).collect(Collectors.joining(" "))
            + (notes.size() > NOTES_SHOWN ? " The result's notes have the rest." : "");
  }

  private static String named(Collection<Dlc> dlcs) {
    return "DLC "
        + dlcs.stream().limit(CASES_SHOWN).map(Dlc::label).collect(Collectors.joining(", "))
        + (dlcs.size() > CASES_SHOWN ? " and " + (dlcs.size() - CASES_SHOWN) + " more" : "");
  }
}
