package org.keelwind.small.logs;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Series;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.model.TurbineLog;

/** What a logger's status codes mean. One that nobody has explained is a fault. */
final class States {
  private final Map<Double, Sample.State> meanings = new TreeMap<>();
  private final boolean logged;

  States(TurbineLog link, boolean logged) {
    this.logged = logged;
    add(link, Literals.TURBINE_LOG__NORMAL_CODES, Sample.State.NORMAL, Series.of(0));
    add(link, Literals.TURBINE_LOG__EXCLUDED_CODES, Sample.State.EXCLUDED, Series.of());
    add(link, Literals.TURBINE_LOG__UNKNOWN_CODES, Sample.State.UNKNOWN, Series.of());
  }

  private void add(TurbineLog link, EAttribute codes, Sample.State state, Series ifUnset) {
    for (double code : Inputs.optional(link, codes, Series.class).orElse(ifUnset).toArray()) {
      if (meanings.computeIfAbsent(code, key -> state) != state) {
        throw new NotAssessedException(
            link, "gives the status " + Figures.show(code) + " two meanings");
      }
    }
  }

  Sample.State of(double code) {
    if (!logged) {
      return Sample.State.NORMAL;
    }
    return Double.isNaN(code)
        ? Sample.State.UNREAD
        : meanings.getOrDefault(code, Sample.State.FAULT);
  }
}
