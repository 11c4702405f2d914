package org.keelwind.core.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.keelwind.api.Criterion;
import org.keelwind.api.NotAssessedException;

/**
 * A company's values for criteria, which a design basis chooses by id.
 *
 * @param plugIn the bundle that declares it
 * @param flaws what is wrong with its declaration; with any, no criterion is given at all
 */
public record CriteriaSet(String id, String plugIn, List<Entry> entries, List<String> flaws) {
  /** One value, in the criterion's unit. */
  public record Entry(String criterion, double value, String source) {}

  /** Read on first use: plug-ins do not come or go while Keelwind runs. */
  private static final class Installed {
    static final List<CriteriaSet> SETS = readAll();
  }

  public static List<CriteriaSet> installed() {
    return Installed.SETS;
  }

  public static Optional<CriteriaSet> find(String id) {
    return installed().stream().filter(set -> set.id().equals(id)).findFirst();
  }

  /** What to say of a design basis that names a set that is not there. */
  public static String absence(String id) {
    return "names the criteria set '" + id + "', which no loaded plug-in has";
  }

  /** The criterion with this set's value and source, or unchanged if the set leaves it alone. */
  Criterion applyTo(Criterion standard) {
    if (!flaws.isEmpty()) {
      throw new NotAssessedException("A criterion is unknown: " + flaws.get(0) + ".");
    }
    for (Entry entry : entries) {
      if (entry.criterion().equals(standard.id())) {
        if (standard.value() > 0 && entry.value() <= 0) {
          throw new NotAssessedException(
              "The criteria set '%s' sets %s to a value not above 0.".formatted(id, standard.id()));
        }
        return new Criterion(
            standard.id(),
            standard.title(),
            entry.value(),
            standard.unit(),
            entry.source() + ", in the criteria set " + id,
            Criterion.Standing.OVERRIDDEN);
      }
    }
    return standard;
  }

  private static List<CriteriaSet> readAll() {
    List<IConfigurationElement> all =
        List.of(
            RegistryFactory.getRegistry().getConfigurationElementsFor("org.keelwind.api.criteria"));
    return all.stream()
        .map(set -> read(set, all))
        .sorted(Comparator.comparing(CriteriaSet::id))
        .toList();
  }

  private static CriteriaSet read(IConfigurationElement set, List<IConfigurationElement> all) {
    String id = text(set, "id");
    List<Entry> entries = new ArrayList<>();
    List<String> flaws = new ArrayList<>();
    if (all.stream().filter(other -> text(other, "id").equals(id)).count() > 1) {
      flaws.add("is declared twice");
    }
    for (IConfigurationElement child : set.getChildren()) {
      var entry = new Entry(text(child, "id"), number(text(child, "value")), text(child, "source"));
      if (!Double.isFinite(entry.value())) {
        flaws.add(
            "gives '%s' the value '%s'; expected a number such as 2.2"
                .formatted(entry.criterion(), text(child, "value")));
      } else if (Stream.of(entry.criterion(), entry.source()).anyMatch(String::isEmpty)) {
        flaws.add("has a criterion without an id or a source");
      } else if (entries.stream().anyMatch(other -> other.criterion().equals(entry.criterion()))) {
        flaws.add("sets '" + entry.criterion() + "' twice");
      } else {
        entries.add(entry);
      }
    }
    return new CriteriaSet(
        id,
        set.getContributor().getName(),
        List.copyOf(entries),
        flaws.stream().map(flaw -> "the criteria set '" + id + "' " + flaw).toList());
  }

  private static String text(IConfigurationElement element, String attribute) {
    return Objects.toString(element.getAttribute(attribute), "").strip();
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
