package org.keelwind.physics.line;

import java.util.function.DoubleFunction;
import org.keelwind.physics.rigid.NoSolutionException;

/** Finds the touchdown tension at which a line on the seabed covers its span. */
final class ContactSolver {
  private static final double TOLERANCE = 2e-15;

  /** The share of its size within which an answer must reach end B. */
  private static final double CLOSURE = 1e-8;

  private final Ground ground;
  private final double size;

  private record Fit(Contact contact, double miss, double slope) implements Root.Trial {}

  ContactSolver(LineProperties line, LineEnds ends, Holding holding) {
    ground =
        new Ground(line, ends, Incline.of(ends.slope()), holding, holding.friction(line, ends));
    size = line.length() + ends.span();
  }

  /** The shape that covers the span; it has no laid length if the line hangs clear. */
  Contact solve() {
    Hang plumbA = ground.hangA(0);
    Contact slack = new Contact(ground, 0, plumbA, ground.hangB(0));
    boolean outOfReach = ground.bed().tan() == 0 && slack.laid() <= 0;
    if (outOfReach || slack.span() >= ground.ends().span()) {
      return slack;
    }
    Contact contact = taut(plumbA);
    if (!(Math.abs(contact.span() - ground.ends().span()) <= CLOSURE * size)) {
      throw new NoSolutionException("the line on the seabed does not close on its ends");
    }
    return contact;
  }

  private Contact taut(Hang plumbA) {
    if (ground.gradient() == 0) {
      return find(t -> fit(new Contact(ground, t, ground.hangA(t), ground.hangB(t))), guess());
    }
    // First as if no tension reached A's side, which leaves its hanging piece known.
    Contact first = find(t -> fit(new Contact(ground, t, plumbA, ground.hangB(t))), guess());
    if (first.tensionA() == 0) {
      return first;
    }
    if (ground.ends().clearanceA() == 0) {
      return new Contact(ground, first.tensionB(), ground.hangA(first.tensionA()), first.hangB());
    }
    return find(this::fitFromA, Math.min(first.tensionA(), guess()));
  }

  private Contact find(DoubleFunction<Fit> fit, double guess) {
    return Root.find(fit, guess, TOLERANCE * size).contact();
  }

  private Fit fit(Contact contact) {
    return new Fit(contact, contact.span() - ground.ends().span(), contact.flexibility());
  }

  private Fit fitFromA(double tensionA) {
    Hang hangA = ground.hangA(tensionA);
    double most = tensionA + ground.gradient() * ground.line().length();
    Contact contact =
        Root.find(tensionB -> balance(tensionA, hangA, tensionB), most, TOLERANCE * most).contact();
    Fit fit = fit(contact);
    return new Fit(contact, fit.miss(), fit.slope() / contact.tensionRatio());
  }

  private Fit balance(double tensionA, Hang hangA, double tensionB) {
    Contact contact = new Contact(ground, tensionB, hangA, ground.hangB(tensionB));
    return new Fit(
        contact,
        tensionB - contact.loss() - tensionA,
        1 - contact.lossChange(Contact.Change.TENSION_B));
  }

  /** A shallow hanging piece of height h takes up √(2 w h³ / T) / 3 of spare length. */
  private double guess() {
    LineProperties line = ground.line();
    LineEnds ends = ground.ends();
    Incline bed = ground.bed();
    double heightA = ends.clearanceA() * bed.cos();
    double heightB = ends.clearanceB() * bed.cos();
    double spare = line.length() - ends.span() * bed.cos() - ends.rise() * bed.sin();
    double heights = heightA * Math.sqrt(heightA) + heightB * Math.sqrt(heightB);
    double sag = 2 * line.wetWeight() * heights * heights / 9;
    double spring = line.axialStiffness() / line.length();
    double justTaut = Math.cbrt(sag * spring * spring);
    double guess =
        spare > 0 ? Math.min(justTaut, sag / (spare * spare)) : justTaut - spare * spring;
    return guess > 0 ? guess : line.wetWeight() * line.length();
  }
}
