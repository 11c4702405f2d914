package org.keelwind.core.simulation;

import org.keelwind.model.internal.NumberText;

/** An option's value of the form WHAT@TIME, with the time in s. */
record Timed(String what, double time) {
  static Timed parse(String text) {
    int at = text.lastIndexOf('@');
    if (at < 1) {
      throw new IllegalArgumentException("expected a time after @");
    }
    double time = NumberText.PLAIN.parse(text.substring(at + 1));
    if (time < 0) {
      throw new IllegalArgumentException("expected a time of 0 or more");
    }
    return new Timed(text.substring(0, at), time);
  }
}
