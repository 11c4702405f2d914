package org.keelwind.physics.line;

/** A heavy line that lies partly or wholly on the seabed. */
record GroundedLine(Contact contact) implements LineSolution {
  private LineProperties line() {
    return contact.ground().line();
  }

  @Override
  public EndForces forces() {
    Incline bed = contact.ground().bed();
    double weight = line().wetWeight();
    return new EndForces(
        contact.tensionA() * bed.cos(),
        contact.tensionA() * bed.sin() - weight * contact.hangA().length(),
        contact.tensionB() * bed.cos(),
        contact.tensionB() * bed.sin() + weight * contact.hangB().length());
  }

  @Override
  public EndForces change(EndShift shift) {
    Incline bed = contact.ground().bed();
    double weight = line().wetWeight();
    Contact.Change change = balanced(shift);
    double turnA = contact.tensionA() * change.angle();
    double turnB = contact.tensionB() * change.angle();
    double weightA = weight * change.onA(contact.hangA().lengthRates());
    double weightB = weight * change.onB(contact.hangB().lengthRates());
    return new EndForces(
        change.tensionA() * bed.cos() - turnA * bed.sin(),
        change.tensionA() * bed.sin() + turnA * bed.cos() - weightA,
        change.tensionB() * bed.cos() - turnB * bed.sin(),
        change.tensionB() * bed.sin() + turnB * bed.cos() + weightB);
  }

  /** The shift with the changes of tension that keep the span and the laid part's balance. */
  private Contact.Change balanced(EndShift shift) {
    double cos = contact.ground().bed().cos();
    double angle = shift.slope() * cos * cos;
    Contact.Change moved = new Contact.Change(0, 0, shift.clearanceA(), shift.clearanceB(), angle);
    if (contact.tensionB() == 0) {
      return moved;
    }
    double spanA = contact.spanChange(Contact.Change.TENSION_A);
    double spanB = contact.spanChange(Contact.Change.TENSION_B);
    double balanceA = contact.imbalance(Contact.Change.TENSION_A);
    double balanceB = contact.imbalance(Contact.Change.TENSION_B);
    double span = shift.span() - contact.spanChange(moved);
    double balance = -contact.imbalance(moved);
    double determinant = spanA * balanceB - spanB * balanceA;
    return new Contact.Change(
        (span * balanceB - spanB * balance) / determinant,
        (spanA * balance - span * balanceA) / determinant,
        shift.clearanceA(),
        shift.clearanceB(),
        angle);
  }

  @Override
  public double laidLength() {
    return contact.laid();
  }

  @Override
  public double spareSpan() {
    return contact.tensionB() == 0 ? contact.span() - contact.ground().ends().span() : 0;
  }

  @Override
  public double largestTension() {
    EndForces forces = forces();
    return Math.max(contact.tensionB(), Math.max(forces.tensionA(), forces.tensionB()));
  }

  @Override
  public double lowestClearance() {
    return 0;
  }

  @Override
  public double largestCurvature() {
    if (contact.tensionB() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double lengthA = contact.hangA().length();
    double lengthB = contact.hangB().length();
    return Math.max(
        lengthA == 0 ? 0 : fromA(lengthA).largestCurvature(),
        lengthB == 0 ? 0 : fromTouchdownB(lengthB).largestCurvature());
  }

  private Arc fromA(double length) {
    EndForces forces = forces();
    return new Arc(line(), forces.horizontalA(), forces.verticalA(), length);
  }

  private Arc fromTouchdownB(double length) {
    Incline bed = contact.ground().bed();
    return new Arc(line(), contact.tensionB() * bed.cos(), contact.tensionB() * bed.sin(), length);
  }

  @Override
  public LinePoint pointAt(double arcLength) {
    double along = arcLength - contact.hangA().length();
    if (along < 0) {
      return fromA(arcLength).end();
    }
    if (along <= contact.laid()) {
      return laidPoint(along);
    }
    LinePoint touchdown = laidPoint(contact.laid());
    LinePoint point = fromTouchdownB(along - contact.laid()).end();
    return new LinePoint(
        touchdown.x() + point.x(), touchdown.z() + point.z(), point.tension(), point.curvature());
  }

  private LinePoint laidPoint(double along) {
    Ground ground = contact.ground();
    double loaded = Math.max(0, along - (contact.laid() - contact.loaded()));
    double tension = contact.tensionA() + ground.gradient() * loaded;
    double stretch = loaded * (contact.tensionA() + tension) / (2 * line().axialStiffness());
    double x =
        contact.tensionB() == 0
            ? ground.ends().span() * along / contact.laid()
            : contact.hangA().reach() + ground.bed().cos() * (along + stretch);
    return new LinePoint(x, ground.bed().tan() * x - ground.ends().clearanceA(), tension, 0);
  }
}
