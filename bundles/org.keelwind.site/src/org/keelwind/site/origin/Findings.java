package org.keelwind.site.origin;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Chart;
import org.keelwind.api.Result;
import org.keelwind.model.Site;
import org.keelwind.physics.rigid.NoSolutionException;

/**
 * What an analysis of data has found so far: its result, the values for the site, and its doubts.
 */
public record Findings(Result.Builder result, DerivedValues derived, List<String> doubts) {
  public static Findings on(Site site) {
    return new Findings(Result.builder(), new DerivedValues(site), new ArrayList<>());
  }

  /** A warning in this result. */
  public void warn(String sentence) {
    result.note("Warning: " + sentence);
  }

  /** A warning about a derived value, which stays with it in the model. */
  public void doubt(String sentence) {
    warn(sentence);
    doubts.add(sentence);
  }

  /** Adds a part, or else says why it is left out, which stays with the values in the model. */
  public void part(String name, Runnable add) {
    try {
      add.run();
    } catch (NoSolutionException e) {
      doubt(name + " left out: " + e.getMessage() + ".");
    }
  }

  /** Adds a chart. */
  public void chart(
      String key,
      String title,
      Chart.Kind kind,
      Chart.Axis x,
      Chart.Axis y,
      List<Chart.Curve> curves) {
    result.chart(new Chart(key, title, kind, x, y, curves));
  }
}
