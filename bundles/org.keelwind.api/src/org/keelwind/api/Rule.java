package org.keelwind.api;

import org.eclipse.emf.ecore.EObject;

/**
 * Something that a design must meet.
 *
 * @param id stable for ever, since scripts name it; such as {@code mooring.tension}
 * @param clause of IEC 61400-3-2, or another document with its name; empty if there is none
 * @param title what must hold, in a few words
 * @param method the formula and how its terms are found
 */
public record Rule(String id, String clause, String title, String method) {
  /** Begins a check of this rule on one element. */
  public Check.Builder on(EObject element) {
    return on(Location.of(element));
  }

  /** Begins a check of this rule at a place that is no element, such as a line of a data file. */
  public Check.Builder on(Location location) {
    return new Check.Builder(this, location);
  }
}
