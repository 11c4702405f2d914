package org.keelwind.blades.fatigue;

import java.util.function.DoubleBinaryOperator;

/** Counts a history that repeats, in which every cycle closes (ASTM E1049, 5.4.5). */
final class Rainflow {
  private Rainflow() {}

  /** The sum over all cycles of a function of their amplitude and their mean. */
  static double sum(double[] history, DoubleBinaryOperator term) {
    int start = 0;
    for (int i = 0; i < history.length; i++) {
      if (!Double.isFinite(history[i])) {
        return Double.NaN;
      }
      start = history[i] > history[start] ? i : start;
    }
    double[] turns = new double[history.length + 1];
    int size = 0;
    double sum = 0;
    for (int i = 0; i <= history.length; i++) {
      double value = history[(start + i) % history.length];
      if (size > 0 && value == turns[size - 1]) {
        continue;
      }
      if (size > 1 && value > turns[size - 1] == turns[size - 1] > turns[size - 2]) {
        size--;
      }
      turns[size++] = value;
      while (size > 2
          && Math.abs(value - turns[size - 2]) >= Math.abs(turns[size - 2] - turns[size - 3])) {
        sum +=
            term.applyAsDouble(
                Math.abs(turns[size - 2] - turns[size - 3]) / 2,
                (turns[size - 2] + turns[size - 3]) / 2);
        size -= 2;
        turns[size - 1] = value;
      }
    }
    return sum;
  }
}
