package org.keelwind.report.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelwind.api.Check;

/** Which findings of a run are accepted. No verdict changes by it. */
public final class Acceptance {
  public static final Acceptance NONE = new Acceptance();

  private final Map<Check, AcceptedEntry> covered = new IdentityHashMap<>();
  private final List<Stale> stale = new ArrayList<>();

  /** An entry that accepts nothing, and why. */
  public record Stale(AcceptedEntry entry, String cause) {
    public String describe() {
      return "the entry at line "
          + entry.line()
          + " for "
          + entry.rule()
          + " on '"
          + entry.element()
          + "' is stale: "
          + cause;
    }
  }

  private Acceptance() {}

  /**
   * Gives each entry to at most one finding.
   *
   * @param whole whether every rule was run; if not, entries for other rules are not stale
   */
  public Acceptance(AcceptedFile file, List<Finding> findings, boolean whole) {
    Map<List<String>, List<Finding>> places =
        findings.stream().collect(Collectors.groupingBy(one -> List.of(one.rule(), one.element())));
    Set<String> rules = findings.stream().map(Finding::rule).collect(Collectors.toSet());
    Set<String> projects = findings.stream().map(Finding::project).collect(Collectors.toSet());
    // The narrowest entry takes the worst finding that it covers, which leaves none out that could
    // be matched.
    for (AcceptedEntry entry :
        file.entries().stream().sorted(Comparator.comparingDouble(AcceptedEntry::bound)).toList()) {
      List<Finding> there =
          places.getOrDefault(List.of(entry.rule(), entry.element()), List.of()).stream()
              .filter(one -> entry.isAbout(one) && !covered.containsKey(one.check()))
              .sorted(Finding.WORST_FIRST)
              .toList();
      Optional<Finding> match = there.stream().filter(entry::covers).findFirst();
      if (match.isPresent()) {
        covered.put(match.get().check(), entry);
      } else if ((whole || rules.contains(entry.rule()))
          && projects.stream().anyMatch(entry::concerns)) {
        stale.add(new Stale(entry, cause(entry, there)));
      }
    }
    stale.sort(Comparator.comparingInt(one -> one.entry.line()));
  }

  private static String cause(AcceptedEntry entry, List<Finding> there) {
    if (there.isEmpty()) {
      return "there is no such finding";
    }
    Finding now = there.get(0);
    if (!now.isOpen()) {
      return "the verdict is now " + now.verdict().key();
    }
    OptionalDouble utilisation = now.check().utilisation();
    return "it accepts "
        + entry.extent()
        + ", and the finding is now "
        + now.verdict().key()
        + (utilisation.isPresent()
            ? " at a utilisation of " + Finding.show(utilisation.getAsDouble())
            : "")
        + ", so it counts as new";
  }

  /** Why a check's finding is accepted; empty if it is not. */
  public Optional<String> reason(Check check) {
    return Optional.ofNullable(covered.get(check))
        .map(AcceptedEntry::reason)
        .filter(reason -> !reason.isEmpty());
  }

  public boolean accepts(Check check) {
    return reason(check).isPresent();
  }

  /** Whether the file has an entry for the check, be it one that still lacks its reason. */
  public boolean lists(Check check) {
    return covered.containsKey(check);
  }

  public List<Stale> stale() {
    return List.copyOf(stale);
  }
}
