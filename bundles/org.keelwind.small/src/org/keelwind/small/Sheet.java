package org.keelwind.small;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Chart;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Check;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;

/** One turbine's share of a result. Among several, its keys begin with its id. */
public final class Sheet {
  private final Result.Builder result;
  private final String keyPrefix;
  private final String titlePrefix;
  private final Set<Rule> judged = new HashSet<>();

  Sheet(Result.Builder result, String id) {
    this.result = result;
    keyPrefix = id.isEmpty() ? "" : id + ".";
    titlePrefix = id.isEmpty() ? "" : id + ": ";
  }

  public static String reason(NotAssessedException obstacle) {
    return String.valueOf(obstacle.getMessage());
  }

  public Sheet value(String key, double number, String unit) {
    result.value(keyPrefix + key, number, unit);
    return this;
  }

  public Table.Builder table(String key, String title) {
    return Table.builder(keyPrefix + key, titlePrefix + title);
  }

  public void add(Table.Builder table) {
    result.table(table.build());
  }

  public void chart(String key, String title, Axis x, Axis y, List<Curve> curves) {
    result.chart(new Chart(keyPrefix + key, titlePrefix + title, Chart.Kind.PLAIN, x, y, curves));
  }

  public void note(String note) {
    result.note(titlePrefix + note);
  }

  public void check(Check check) {
    judged.add(check.rule());
    result.check(check);
  }

  /** Adds the check, or why there is none. */
  public void check(Rule rule, EObject element, Supplier<Check> check) {
    try {
      check(check.get());
    } catch (NotAssessedException e) {
      check(rule.on(element).notAssessed(reason(e)));
    }
  }

  boolean has(Rule rule) {
    return judged.contains(rule);
  }
}
