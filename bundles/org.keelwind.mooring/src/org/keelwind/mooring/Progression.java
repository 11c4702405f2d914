package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Rigging;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;
import org.keelwind.physics.rigid.NoSolutionException;

/** Whether the loss of one leg breaks another (3.50), and how far that would go. */
record Progression(MooringModel model, DamageSweep sweep) {
  private record Part(Line line, String name, double strength) {}

  private record Strained(Part part, double share) {}

  Check check(Check.Builder check, Cases cases) {
    List<Part> parts = new ArrayList<>();
    for (Line line : model.mooring().getLines()) {
      line.getSegments()
          .forEach(
              segment ->
                  parts.add(
                      new Part(
                          line,
                          model.nameOf(segment),
                          strength(line, LineSection.of(segment), check))));
    }
    MeanPosition position = cases.worst(at -> mostStrained(parts, at).share());
    Strained worst = mostStrained(parts, position);
    String found =
        "'"
            + Elements.label(worst.part().line())
            + "' reaches "
            + Figures.show(100 * worst.share())
            + " % of its strength";
    return position
        .trace(check)
        .compare(worst.share() * worst.part().strength(), worst.part().strength(), "N")
        .judgeStrictly(
            found + cases.at(position, worst.share() < 1 ? "." : ". " + cascade(parts, position)));
  }

  /** A tendon that states no strength is taken to fail at its allowable tension. */
  private static double strength(Line line, LineSection section, Check.Builder check) {
    if (line.getRole() == LineRole.TENDON && section.type().getBreakingStrength() == null) {
      return Inputs.number(section.type(), Literals.LINE_TYPE__ALLOWABLE_TENSION);
    }
    check.using(section.strengthSource());
    return section.breakingStrength();
  }

  private static Strained mostStrained(List<Part> parts, MeanPosition at) {
    Strained worst = new Strained(parts.get(0), 0);
    for (Part part : parts) {
      double share = LineChecks.tension(at, part.name()) / part.strength();
      worst = Double.compare(share, worst.share()) > 0 ? new Strained(part, share) : worst;
    }
    return worst;
  }

  /** Breaks the most strained segment again and again, under the same load. */
  private String cascade(List<Part> parts, MeanPosition first) {
    Rigging rigging = sweep.riggingOf(first);
    MeanPosition at = first;
    List<String> broken = new ArrayList<>();
    String end = "then the rest hold.";
    try {
      for (Strained next = mostStrained(parts, at);
          next.share() >= 1;
          next = mostStrained(parts, at)) {
        broken.add("'" + Elements.label(next.part().line()) + "'");
        rigging = rigging.without(next.part().name());
        at = rigging.settle(first.heading(), at.lines());
      }
    } catch (NoSolutionException e) {
      end = "then no rest is found: " + e.getMessage() + ".";
    }
    return "In turn break " + String.join(", ", broken) + "; " + end;
  }
}
