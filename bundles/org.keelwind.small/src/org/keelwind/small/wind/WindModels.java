package org.keelwind.small.wind;

/** The models of 6.3 about one mean speed at the hub. SI units and radians. */
record WindModels(Climate climate, double hubHeight, double diameter, double speed) {
  private static final double COHERENT_GUST = 15;
  private static final double COHERENT_SECONDS = 10;
  private static final double TURN_SECONDS = 6;

  /** (6). */
  double profile(double height) {
    return speed * Math.pow(height / hubHeight, 0.2);
  }

  /** (8), the spectrum towards high frequencies, in m²/s. */
  double spectrum(double hertz) {
    return 0.05
        * Math.pow(climate.deviation(speed), 2)
        * Math.pow(scale() / speed, -2.0 / 3)
        * Math.pow(hertz, -5.0 / 3);
  }

  /** Λ1, (9). */
  double scale() {
    return Math.min(0.7 * hubHeight, 21);
  }

  /** (10). */
  double extremeProfile(double height) {
    return climate.gust50() * Math.pow(height / hubHeight, 0.11);
  }

  /** (12). */
  double gust(Recurrence period) {
    return period.beta * deviationOverRotor();
  }

  /** (13). */
  double operatingGust(Recurrence period, double time) {
    double phase = Math.PI * time / period.gustSeconds;
    return time < 0 || time > period.gustSeconds
        ? speed
        : speed - 0.37 * gust(period) * Math.sin(3 * phase) * (1 - Math.cos(2 * phase));
  }

  /** (14). */
  double turn(Recurrence period) {
    return Math.min(Math.PI, period.beta * Math.atan(deviationOverRotor() / speed));
  }

  /** (15). */
  double direction(Recurrence period, double time) {
    return turn(period) * rise(time / TURN_SECONDS);
  }

  /** (16). */
  double coherentGust(double time) {
    return speed + COHERENT_GUST * rise(time / COHERENT_SECONDS);
  }

  /** (17). */
  double coherentTurn() {
    return Math.toRadians(speed < 4 ? 180 : 720 / speed);
  }

  /** (18). */
  double coherentDirection(double time) {
    return coherentTurn() * rise(time / COHERENT_SECONDS);
  }

  private double deviationOverRotor() {
    return climate.deviation(speed) / (1 + 0.1 * diameter / scale());
  }

  private static double rise(double share) {
    return 0.5 * (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, share))));
  }
}
