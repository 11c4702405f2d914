package org.keelwind.physics.line;

/**
 * A freely hanging piece of line with a known tension at its start (Irvine, Cable Structures, the
 * elastic catenary), in forms that keep their digits when it is very taut, light or vertical.
 */
final class Arc {
  /** Under this, log(1 + x) needs the slower library function to keep its digits. */
  private static final double SMALL_GROWTH = 0.25;

  private final double weight;
  private final double compliance;
  private final double length;
  private final double horizontal;
  private final double startVertical;
  private final double endVertical;
  private final double startTension;
  private final double endTension;

  /** The integral of 1 / tension over the length; infinite if the tension is zero somewhere. */
  private final double slackness;

  Arc(LineProperties line, double horizontal, double startVertical, double length) {
    this.weight = line.wetWeight();
    this.compliance = 1 / line.axialStiffness();
    this.length = length;
    this.horizontal = horizontal;
    this.startVertical = startVertical;
    this.endVertical = startVertical + weight * length;
    this.startTension = Math.sqrt(horizontal * horizontal + startVertical * startVertical);
    this.endTension = Math.sqrt(horizontal * horizontal + endVertical * endVertical);
    this.slackness = length == 0 ? 0 : asinhDifference() / Math.abs(weight);
  }

  /** The size of asinh(V1 / H) − asinh(V0 / H). */
  private double asinhDifference() {
    double start = Math.abs(startVertical) + startTension;
    double end = Math.abs(endVertical) + endTension;
    if (passesLevel()) {
      return log1p(excess(startVertical, startTension)) + log1p(excess(endVertical, endTension));
    }
    return log1p(Math.abs(weight) * length * (1 + Math.abs(meanSine())) / Math.min(start, end));
  }

  /** (|V| + T) / H − 1. */
  private double excess(double vertical, double tension) {
    return (Math.abs(vertical) + vertical * vertical / (tension + horizontal)) / horizontal;
  }

  private static double log1p(double x) {
    return x < SMALL_GROWTH ? Math.log1p(x) : Math.log(1 + x);
  }

  private boolean passesLevel() {
    return startVertical * endVertical < 0;
  }

  private double meanSine() {
    return (startVertical + endVertical) / (startTension + endTension);
  }

  /** Whether the piece hangs straight up and down with a point of no tension. */
  boolean isFolded() {
    return Double.isInfinite(slackness);
  }

  double length() {
    return length;
  }

  double horizontal() {
    return horizontal;
  }

  double startVertical() {
    return startVertical;
  }

  double endVertical() {
    return endVertical;
  }

  double endTension() {
    return endTension;
  }

  double x() {
    return horizontal == 0 ? 0 : horizontal * (slackness + length * compliance);
  }

  double z() {
    return length == 0 ? 0 : length * (meanSine() + (startVertical + endVertical) * compliance / 2);
  }

  LinePoint end() {
    return new LinePoint(x(), z(), endTension, curvature(endTension));
  }

  double largestCurvature() {
    return curvature(passesLevel() ? horizontal : Math.min(startTension, endTension));
  }

  private double curvature(double tension) {
    return tension == 0
        ? Double.POSITIVE_INFINITY
        : Math.abs(weight) * horizontal / (tension * tension * (1 + tension * compliance));
  }

  /** The derivative of x by the horizontal force. */
  double flexibilityXx() {
    return slackness - sineChangePerWeight() + length * compliance;
  }

  /** The derivative of x by the vertical force, and of z by the horizontal force. */
  double flexibilityXz() {
    return horizontal == 0 ? 0 : -horizontal * length * meanSine() / (startTension * endTension);
  }

  /** The derivative of z by the vertical force. */
  double flexibilityZz() {
    return sineChangePerWeight() + length * compliance;
  }

  /** (V1 / T1 − V0 / T0) / w. */
  private double sineChangePerWeight() {
    if (isFolded()) {
      return 2 / Math.abs(weight);
    }
    if (passesLevel()) {
      return (endVertical / endTension - startVertical / startTension) / weight;
    }
    double crossed = endVertical * startTension + startVertical * endTension;
    double cosines = horizontal * horizontal / (startTension * endTension);
    return cosines * length * (startVertical + endVertical) / crossed;
  }
}
