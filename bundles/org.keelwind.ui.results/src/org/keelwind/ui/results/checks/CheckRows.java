package org.keelwind.ui.results.checks;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Image;
import org.keelwind.api.Check;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.results.Glyphs;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.tables.Rows;
import org.keelwind.ui.tables.Tint;

/** Checks as rows of a table, worst first: by verdict, then by utilisation. */
public final class CheckRows implements Rows {
  private static final Comparator<Check> WORST_FIRST =
      Comparator.comparing(Check::verdict)
          .thenComparingDouble(check -> -check.utilisation().orElse(Double.NEGATIVE_INFINITY));

  private enum Field {
    VERDICT(18),
    UTILISATION(12),
    CLAUSE(11),
    REQUIREMENT(38),
    ELEMENT(16),
    FINDING(90),
    RULE(30);

    private final int letters;

    Field(int letters) {
      this.letters = letters;
    }
  }

  private static final List<Field> FIELDS = List.of(Field.values());
  private static final List<Table.Column> COLUMNS =
      FIELDS.stream()
          .map(field -> Words.get("column." + field.name().toLowerCase(Locale.ROOT)))
          .map(name -> new Table.Column(name, ""))
          .toList();
  private final List<Check> checks;
  private final Set<Rule> outdated;

  CheckRows(List<Check> sorted, Set<Rule> outdated) {
    checks = sorted;
    this.outdated = outdated;
  }

  private boolean isOutdated(Check check) {
    return check.verdict() != Verdict.NOT_ASSESSED && outdated.contains(check.rule());
  }

  /** Worst first, and once each though several layouts share the part. Any thread may call it. */
  public static List<Check> sorted(List<Check> checks) {
    Set<List<Object>> seen = new HashSet<>();
    return checks.stream()
        .filter(
            check ->
                seen.add(
                    List.of(check.rule().id(), check.location(), check.verdict(), check.message())))
        .sorted(WORST_FIRST)
        .toList();
  }

  /** Such as "2 failed, 40 passed". */
  public static String tally(List<Check> checks) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    checks.forEach(check -> counts.merge(check.verdict(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(count -> Words.get("count." + count.getKey().key(), count.getValue()))
        .collect(Collectors.joining(", "));
  }

  Check check(int row) {
    return checks.get(row);
  }

  @Override
  public List<Table.Column> columns() {
    return COLUMNS;
  }

  @Override
  public int count() {
    return checks.size();
  }

  @Override
  public Object value(int row, int column) {
    Check check = check(row);
    return switch (FIELDS.get(column)) {
      case VERDICT ->
          isOutdated(check)
              ? Words.get("outdated", Markers.word(check.verdict()))
              : Markers.word(check.verdict());
      case UTILISATION -> check.utilisation().orElse(Double.NaN);
      case CLAUSE -> check.rule().clause();
      case REQUIREMENT -> check.rule().title();
      case ELEMENT -> check.location().element();
      case FINDING -> check.message();
      case RULE -> check.rule().id();
    };
  }

  @Override
  public String text(int row, int column) {
    Object value = value(row, column);
    if (value instanceof Double utilisation) {
      return utilisation.isNaN() ? "" : Tint.utilisation(utilisation);
    }
    return value.toString().replace('\n', ' ');
  }

  /**
   * A check that was not assessed, or is out of date, gets no bar, whose green would read as a
   * pass.
   */
  @Override
  public Tint tint(int row, int column) {
    Check check = check(row);
    double utilisation = check.utilisation().orElse(Double.NaN);
    boolean agrees = check.verdict() == Verdict.PASS && !isOutdated(check) || utilisation > 1;
    return FIELDS.get(column) == Field.UTILISATION && agrees
        ? new Tint(Tint.Kind.BAR, utilisation)
        : Tint.NONE;
  }

  @Override
  public Optional<Image> icon(int row, int column) {
    Check check = check(row);
    Verdict shown =
        check.verdict() == Verdict.PASS && isOutdated(check)
            ? Verdict.NOT_ASSESSED
            : check.verdict();
    return FIELDS.get(column) == Field.VERDICT
        ? Optional.of(Glyphs.image(shown.key()))
        : Optional.empty();
  }

  @Override
  public int letters(int column) {
    return FIELDS.get(column).letters;
  }

  @Override
  public boolean isFixed() {
    return true;
  }
}
