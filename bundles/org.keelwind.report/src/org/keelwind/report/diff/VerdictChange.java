package org.keelwind.report.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.report.review.Finding;

/** One check as two revisions have it; one of them may lack it. */
public record VerdictChange(Optional<Finding> before, Optional<Finding> after) {
  /** Figures that differ by less than this share are the same. */
  private static final double TOLERANCE = 1e-6;

  /** What became of the check, the most pressing first. */
  public enum Trend {
    /**
     * A finding is new, has another verdict than a warning in place of a worse one, or has grown.
     */
    WORSE,
    BETTER,
    /** The check is no longer made. */
    REMOVED,
    ADDED,
    /** Its figures or words have changed, or it went between pass and not applicable. */
    CHANGED;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The checks that differ, the most pressing first. */
  public static List<VerdictChange> between(List<Finding> before, List<Finding> after) {
    Map<List<String>, List<Finding>> earlier = byPlace(before);
    List<VerdictChange> pairs = new ArrayList<>();
    byPlace(after)
        .forEach(
            (place, later) ->
                pair(earlier.computeIfAbsent(place, key -> new ArrayList<>()), later, pairs));
    earlier
        .values()
        .forEach(
            left ->
                left.forEach(
                    one -> pairs.add(new VerdictChange(Optional.of(one), Optional.empty()))));
    return pairs.stream()
        .filter(VerdictChange::differs)
        .sorted(Comparator.comparing(VerdictChange::trend))
        .toList();
  }

  private static Map<List<String>, List<Finding>> byPlace(List<Finding> findings) {
    return findings.stream()
        .collect(
            Collectors.groupingBy(
                one -> List.of(one.rule(), one.element()),
                LinkedHashMap::new,
                Collectors.toCollection(ArrayList::new)));
  }

  /**
   * Takes from the earlier checks of a rule and element: first those with the same words, then the
   * same subject.
   */
  private static void pair(List<Finding> earlier, List<Finding> later, List<VerdictChange> pairs) {
    boolean single = earlier.size() == 1 && later.size() == 1;
    List<Function<Finding, Object>> likenesses =
        List.of(
            one -> List.of(one.file(), one.message()),
            one -> single ? "" : Finding.subject(one.message()));
    for (Function<Finding, Object> likeness : likenesses) {
      for (Finding now : List.copyOf(later)) {
        Object wanted = likeness.apply(now);
        Optional<Finding> old =
            earlier.stream().filter(one -> likeness.apply(one).equals(wanted)).findFirst();
        if (old.isPresent()) {
          earlier.remove(old.get());
          later.remove(now);
          pairs.add(new VerdictChange(old, Optional.of(now)));
        }
      }
    }
    later.forEach(now -> pairs.add(new VerdictChange(Optional.empty(), Optional.of(now))));
  }

  /** The later check, or else the earlier. */
  public Finding latest() {
    return after.or(() -> before).orElseThrow();
  }

  private boolean differs() {
    if (before.isEmpty() || after.isEmpty()) {
      return true;
    }
    Check old = before.get().check();
    Check now = after.get().check();
    return old.verdict() != now.verdict()
        || compare(old.demand(), now.demand()) != 0
        || compare(old.capacity(), now.capacity()) != 0
        || after.get().isOpen() && !before.get().message().equals(after.get().message());
  }

  public Trend trend() {
    if (after.isEmpty()) {
      return Trend.REMOVED;
    }
    Finding now = after.get();
    if (before.isEmpty()) {
      return now.isOpen() ? Trend.WORSE : Trend.ADDED;
    }
    Finding old = before.get();
    if (old.verdict() == now.verdict()) {
      int growth = now.verdict() == Verdict.FAIL ? growth(old, now) : 0;
      return growth > 0 ? Trend.WORSE : growth < 0 ? Trend.BETTER : Trend.CHANGED;
    }
    if (!old.isOpen()) {
      return now.isOpen() ? Trend.WORSE : Trend.CHANGED;
    }
    // A fail that can no longer be assessed has not been mended.
    return now.verdict() == Verdict.FAIL || now.verdict() == Verdict.NOT_ASSESSED
        ? Trend.WORSE
        : Trend.BETTER;
  }

  private static int growth(Finding old, Finding now) {
    return old.check().utilisation().isPresent() && now.check().utilisation().isPresent()
        ? compare(now.check().utilisation(), old.check().utilisation())
        : compare(now.shortfall(), old.shortfall());
  }

  /** A figure that is lost counts as the greater. */
  private static int compare(OptionalDouble one, OptionalDouble other) {
    if (one.isEmpty() || other.isEmpty()) {
      return Boolean.compare(one.isEmpty(), other.isEmpty());
    }
    double difference = one.getAsDouble() - other.getAsDouble();
    return Math.abs(difference) <= TOLERANCE * Math.abs(other.getAsDouble())
        ? 0
        : (int) Math.signum(difference);
  }
}
