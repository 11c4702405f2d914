package org.keelwind.physics.collision;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/** The yearly probabilities of Annex S at one unit. */
public final class CollisionRisk {
  private static final double DAYS_A_YEAR = 365.25;

  /** From this many times σ√2 on, the normal tail is below the smallest double. */
  private static final double NO_TAIL = 27;

  private final Passages passages;
  private final LimitCurve curve;
  private final double avoidanceFailure;
  private final double meanBreadth;
  private final double[] approaches;
  private final double approachFrequency;
  private final double rupturingFrequency;
  private final int rupturing;

  /**
   * What turns passages into collisions.
   *
   * @param width of the floater, D, in m
   * @param trackDeviation σ, in m
   * @param avoidanceFailure Pc
   */
  public record Exposure(
      double width, double trackDeviation, double observedDays, double avoidanceFailure) {}

  public CollisionRisk(Passages passages, Exposure exposure, LimitCurve curve) {
    this.passages = passages;
    this.curve = curve;
    avoidanceFailure = exposure.avoidanceFailure();
    int count = passages.size();
    meanBreadth =
        IntStream.range(0, count)
            .mapToDouble(i -> passages.vessel(i).breadth())
            .average()
            .orElse(0);
    approaches = new double[count];
    double halfWidth = (meanBreadth + exposure.width()) / 2;
    double all = 0;
    double severe = 0;
    int above = 0;
    for (int i = 0; i < count; i++) {
      approaches[i] =
          onCourse(passages.distance(i), halfWidth, exposure.trackDeviation())
              * DAYS_A_YEAR
              / exposure.observedDays();
      all += approaches[i];
      if (ruptures(i)) {
        severe += approaches[i];
        above++;
      }
    }
    approachFrequency = all;
    rupturingFrequency = severe;
    rupturing = above;
  }

  /** (S.1), as a difference of tails so that far passages keep their digits. */
  static double onCourse(double distance, double halfWidth, double deviation) {
    double scale = deviation * Math.sqrt(2);
    return (tail((distance - halfWidth) / scale) - tail((distance + halfWidth) / scale)) / 2;
  }

  private static double tail(double x) {
    return x > NO_TAIL ? 0 : Erf.erfc(x);
  }

  public Passages passages() {
    return passages;
  }

  /** B of (S.1), in m. */
  public double meanBreadth() {
    return meanBreadth;
  }

  /** (S.2). */
  public double approachFrequency() {
    return approachFrequency;
  }

  /** (S.4). */
  public double p1() {
    return approachFrequency * avoidanceFailure;
  }

  /** One passage's part of P1. */
  public double p1(int passage) {
    return approaches[passage] * avoidanceFailure;
  }

  public boolean ruptures(int passage) {
    return curve.ruptures(passages.vessel(passage).mass(), passages.speed(passage));
  }

  /** (S.7) for one passage, in J. */
  public double energy(int passage) {
    return curve.absorbedEnergy(passages.vessel(passage).mass(), passages.speed(passage));
  }

  /** The share of passages above the limit curve; 1 where nothing shows the hull to hold. */
  public double p2() {
    return curve.ruptureEnergy() == 0 ? 1 : rupturing / Math.max(1.0, passages.size());
  }

  /** (S.9), which takes nearness and energy as independent. */
  public double pt() {
    return p1() * p2();
  }

  /** The sum of P1·P2 over the passages (S.6.1). */
  public double ptStrict() {
    return rupturingFrequency * avoidanceFailure;
  }

  /** The larger of the two, on which the verdict rests. */
  public double totalLoss() {
    return Math.max(pt(), ptStrict());
  }

  /** The energy Es, in J, that hull and fender must outlast for both PT to be below a target. */
  public double energyToOutlast(double target) {
    double[] energies = IntStream.range(0, approaches.length).mapToDouble(this::energy).toArray();
    double[] rising = energies.clone();
    Arrays.sort(rising);
    int failing = -1;
    int passing = rising.length;
    while (passing - failing > 1) {
      int middle = (failing + passing) >>> 1;
      if (totalLossFrom(rising[middle], energies) < target) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return failing < 0 ? 0 : rising[failing];
  }

  /** The larger PT if every passage with at least this energy ruptures the hull. */
  private double totalLossFrom(double least, double[] energies) {
    double strict = 0;
    int count = 0;
    for (int i = 0; i < energies.length; i++) {
      if (energies[i] >= least) {
        strict += p1(i);
        count++;
      }
    }
    return Math.max(strict, p1() * count / energies.length);
  }
}
