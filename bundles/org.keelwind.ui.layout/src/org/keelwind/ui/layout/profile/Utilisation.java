package org.keelwind.ui.layout.profile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Location;
import org.keelwind.api.Verdict;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.sheet.Words;

/** The check that governs a line or cable, as a colour, in a few words, and with its message. */
record Utilisation(Ink ink, String account, String grounds) {
  static final Utilisation AWAITED = new Utilisation(Ink.FAINT, Words.get("use.awaited"), "");

  private static final double[] LIMITS = {0.5, 0.7, 0.9, 1};
  private static final List<Ink> INKS =
      List.of(
          new Ink(0x1f4e9c, 0x6d9df0),
          new Ink(0x1a9fb5, 0x45cfe0),
          new Ink(0xc9a500, 0xf0d84a),
          new Ink(0xe8710a, 0xff9440));

  /**
   * A fail comes first, then a check that is not assessed, and only then the largest utilisation.
   */
  static Utilisation of(EObject element, List<Check> checks) {
    Location at = Location.of(element);
    List<Check> own =
        checks.stream()
            .filter(
                check ->
                    check.location().fragment().equals(at.fragment())
                        && check.location().file().equals(at.file()))
            .sorted(Comparator.comparingDouble(check -> -check.utilisation().orElse(-1)))
            .toList();
    return first(own, check -> check.verdict() == Verdict.FAIL)
        .map(check -> of(check, Ink.FAIL))
        .or(
            () ->
                first(own, check -> check.verdict() == Verdict.NOT_ASSESSED)
                    .map(check -> of(check, Ink.FAINT)))
        .or(
            () ->
                first(
                        own,
                        check ->
                            check.verdict() != Verdict.NOT_APPLICABLE
                                && check.utilisation().isPresent())
                    .map(check -> of(check, band(check.utilisation().orElseThrow()))))
        .orElseGet(() -> new Utilisation(Ink.FAINT, Words.get("use.none"), ""));
  }

  private static Optional<Check> first(List<Check> checks, Predicate<Check> wanted) {
    return checks.stream().filter(wanted).findFirst();
  }

  private static Ink band(double utilisation) {
    int passed = (int) Arrays.stream(LIMITS).filter(limit -> utilisation > limit).count();
    return passed < INKS.size() ? INKS.get(passed) : Ink.FAIL;
  }

  private static Utilisation of(Check check, Ink ink) {
    String outcome =
        check.utilisation().isPresent() && check.verdict() != Verdict.NOT_ASSESSED
            ? Words.get("use.figure", check.utilisation().getAsDouble())
            : Markers.word(check.verdict());
    String caveats =
        Stream.of(Standing.UNVERIFIED, Standing.OVERRIDDEN)
            .filter(
                standing -> check.criteria().stream().anyMatch(one -> one.standing() == standing))
            .map(standing -> ", " + Words.get("use." + standing.name().toLowerCase(Locale.ROOT)))
            .collect(Collectors.joining());
    return new Utilisation(
        ink, Words.get("use.account", outcome, check.rule().id(), caveats), check.message());
  }

  static void explain(Scene scene) {
    scene.legend().put(Words.get("legend.utilisation"), Ink.PAPER);
    for (int i = 0; i < LIMITS.length; i++) {
      scene.legend().put(Words.get("legend.upTo", LIMITS[i]), INKS.get(i));
    }
    scene.legend().put(Words.get("legend.fails"), Ink.FAIL);
    scene.legend().put(Words.get("legend.unknown"), Ink.FAINT);
  }
}
