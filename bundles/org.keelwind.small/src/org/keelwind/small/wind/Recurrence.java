package org.keelwind.small.wind;

/** The return periods of (12) to (15). */
enum Recurrence {
  ONE_YEAR(1, 4.8, 10.5),
  FIFTY_YEARS(50, 6.4, 14);

  final int years;
  final double beta;
  final double gustSeconds;

  Recurrence(int years, double beta, double gustSeconds) {
    this.years = years;
    this.beta = beta;
    this.gustSeconds = gustSeconds;
  }
}
