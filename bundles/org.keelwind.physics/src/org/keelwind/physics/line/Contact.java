package org.keelwind.physics.line;

/**
 * A trial shape on the seabed: a hanging piece at each end, perhaps of no length, and the rest laid
 * between them. The laid length may be negative, which says that the line does not touch.
 *
 * @param tensionB at the touchdown point on B's side, in N
 */
record Contact(Ground ground, double tensionB, Hang hangA, Hang hangB) {
  /** A small change of the touchdown tensions, the ends' clearances and the seabed's angle. */
  record Change(
      double tensionA, double tensionB, double clearanceA, double clearanceB, double angle) {
    static final Change TENSION_A = new Change(1, 0, 0, 0, 0);
    static final Change TENSION_B = new Change(0, 1, 0, 0, 0);

    double onA(Hang.Rates rates) {
      return rates.change(tensionA, clearanceA, -angle);
    }

    double onB(Hang.Rates rates) {
      return rates.change(tensionB, clearanceB, angle);
    }
  }

  double laid() {
    return ground.line().length() - hangA.length() - hangB.length();
  }

  /** What slope and friction take off the tension over the whole laid length. */
  double loss() {
    return ground.gradient() * Math.max(0, laid());
  }

  /** At the touchdown point on A's side. */
  double tensionA() {
    return Math.max(0, tensionB - loss());
  }

  /** The laid length that carries tension. */
  double loaded() {
    return loss() > tensionB ? tensionB / ground.gradient() : laid();
  }

  private double stretchedLaid() {
    return laid() + loaded() * (tensionA() + tensionB) / (2 * ground.line().axialStiffness());
  }

  double span() {
    return hangA.reach() + ground.bed().cos() * stretchedLaid() + hangB.reach();
  }

  private double laidChange(Change change) {
    return -change.onA(hangA.lengthRates()) - change.onB(hangB.lengthRates());
  }

  double spanChange(Change change) {
    double laid = laidChange(change);
    double loaded = loaded();
    double gradient = ground.gradientByAngle() * change.angle();
    double pull = loaded * (change.tensionB() - loaded * gradient / 2) + tensionA() * laid;
    return change.onA(hangA.reachRates())
        + change.onB(hangB.reachRates())
        + ground.bed().cos() * (laid + pull / ground.line().axialStiffness())
        - ground.bed().sin() * stretchedLaid() * change.angle();
  }

  double lossChange(Change change) {
    return laid() <= 0
        ? 0
        : ground.gradient() * laidChange(change)
            + laid() * ground.gradientByAngle() * change.angle();
  }

  /** How far a change departs from the balance of the laid part; zero for one that can happen. */
  double imbalance(Change change) {
    return tensionA() == 0
        ? change.tensionA()
        : change.tensionA() - change.tensionB() + lossChange(change);
  }

  /** The change of the tension on A's side for each newton on B's side, the laid part balanced. */
  double tensionRatio() {
    return -imbalance(Change.TENSION_B) / imbalance(Change.TENSION_A);
  }

  /** The derivative of the span by the tension on B's side, the laid part balanced. */
  double flexibility() {
    return spanChange(new Change(tensionRatio(), 1, 0, 0, 0));
  }
}
