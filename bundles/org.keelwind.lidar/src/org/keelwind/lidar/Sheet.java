package org.keelwind.lidar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.file.InputException;

/** A result being written. Its keys begin with the id of the element that they are about. */
final class Sheet {
  private final AnalysisContext context;
  private final Result.Builder result = Result.builder();
  private final Map<Element, String> prefixes = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** A part of an analysis. */
  interface Step {
    void run() throws InputException;
  }

  Sheet(AnalysisContext context) {
    this.context = context;
  }

  AnalysisContext context() {
    return context;
  }

  Result.Builder result() {
    return result;
  }

  Criterion criterion(Criterion standard) {
    return context.criterion(standard);
  }

  String key(Element about, String name) {
    return prefixes.computeIfAbsent(about, one -> Elements.claimId(Elements.label(one), taken))
        + "."
        + name;
  }

  void value(Element about, String name, double number, String unit) {
    result.value(key(about, name), number, unit);
  }

  void angle(Element about, String name, double radians) {
    result.angle(key(about, name), radians);
  }

  void check(Check check) {
    result.check(check);
  }

  void notes(Element about, List<String> notes) {
    notes.forEach(note -> result.note(Elements.label(about) + ": " + note));
  }

  Table.Builder table(Element about, String name, String title) {
    return Table.builder(key(about, name), Elements.label(about) + ": " + title);
  }

  void table(Table.Builder table) {
    result.table(table.build());
  }

  void chart(
      Element about, String name, String title, Chart.Axis x, Chart.Axis y, Chart.Curve... curves) {
    String heading = Elements.label(about) + ": " + title;
    result.chart(new Chart(key(about, name), heading, Chart.Kind.PLAIN, x, y, List.of(curves)));
  }

  /** A curve; of a long list of points it draws an even sample. */
  static <T> Chart.Curve curve(
      String name, Chart.Style style, List<T> all, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    int step = 1 + all.size() / 3000;
    List<T> shown =
        IntStream.range(0, all.size()).filter(i -> i % step == 0).mapToObj(all::get).toList();
    return Chart.Curve.of(name, style, Statistics.of(shown, x), Statistics.of(shown, y));
  }

  /** Runs a step; if it lacks an input, only its own rules are not assessed. */
  void attempt(EObject element, List<Rule> rules, Step step) throws InputException {
    try {
      step.run();
    } catch (NotAssessedException e) {
      String reason = String.valueOf(e.getMessage());
      rules.forEach(rule -> check(rule.on(element).notAssessed(reason)));
    }
  }
}
