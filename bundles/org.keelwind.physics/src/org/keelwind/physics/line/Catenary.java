package org.keelwind.physics.line;

import org.keelwind.physics.rigid.NoSolutionException;

/** Solves the elastic catenary from a cold start; docs/theory-mooring.md has the equations. */
public final class Catenary {
  /** A weight under this share of EA is lost in the rounding of the stretch. */
  private static final double WEIGHTLESS = 1e-18;

  /**
   * A line whose ends' heights add up to this share of its length seldom touches, and on a slope
   * the contact equations are slow to find that out.
   */
  private static final double STEEP = 0.8;

  private Catenary() {}

  /**
   * Solves a line whose friction acts towards the end on the seabed: A if both are, and no friction
   * if neither is.
   *
   * @throws NoSolutionException if the equations do not close
   */
  public static LineSolution solve(LineProperties line, LineEnds ends) {
    if (ends.clearanceA() == 0) {
      return solve(line, ends, Holding.END_A);
    }
    return solve(line, ends, ends.clearanceB() == 0 ? Holding.END_B : Holding.NEITHER);
  }

  /**
   * Solves a line whose friction acts towards a given end.
   *
   * @throws NoSolutionException if the equations do not close
   */
  public static LineSolution solve(LineProperties line, LineEnds ends, Holding holding) {
    LineSolution solution = inItsRegime(line, ends, holding);
    EndForces forces = solution.forces();
    if (!Double.isFinite(forces.tensionA() + forces.tensionB())) {
      throw new NoSolutionException("the tension is too large to compute");
    }
    return solution;
  }

  private static LineSolution inItsRegime(LineProperties line, LineEnds ends, Holding holding) {
    if (Math.abs(line.wetWeight()) * line.length() <= WEIGHTLESS * line.axialStiffness()) {
      return new WeightlessLine(line, ends);
    }
    if (line.wetWeight() > 0 && Double.isFinite(ends.clearanceA())) {
      if (ends.slope() != 0 && ends.clearanceA() + ends.clearanceB() > STEEP * line.length()) {
        SuspendedLine hanging = SuspendedLine.solve(line, ends);
        if (hanging.hangsClear()) {
          return hanging;
        }
      }
      // The contact equations take B as the end towards which the laid tension grows.
      if (ends.slope() + holding.friction(line, ends) >= 0) {
        Contact contact = new ContactSolver(line, ends, holding).solve();
        if (contact.laid() > 0) {
          return new GroundedLine(contact);
        }
      } else {
        Contact contact = new ContactSolver(line, ends.swapped(), holding.swapped()).solve();
        if (contact.laid() > 0) {
          return new SwappedLine(new GroundedLine(contact), line, ends);
        }
      }
    }
    return SuspendedLine.solve(line, ends);
  }
}
