package org.keelwind.blades.structure;

import static org.keelwind.blades.model.BladesPackage.Literals.LAYUP_ZONE__CAP;
import static org.keelwind.blades.model.BladesPackage.Literals.LAYUP_ZONE__CAP_END;
import static org.keelwind.blades.model.BladesPackage.Literals.LAYUP_ZONE__CAP_START;
import static org.keelwind.blades.model.BladesPackage.Literals.LAYUP_ZONE__SHELL;
import static org.keelwind.blades.model.BladesPackage.Literals.LAYUP_ZONE__WEB;
import static org.keelwind.blades.model.BladesPackage.Literals.LAYUP_ZONE__WEB_COUNT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.blades.laminate.Materials;
import org.keelwind.blades.laminate.Stack;
import org.keelwind.blades.model.Laminate;
import org.keelwind.blades.model.LayupZone;

/**
 * The walls of a zone.
 *
 * @param capStart as a share of the chord from the leading edge, as is capEnd
 * @param webs where each stands, as such a share
 */
record Layup(Stack shell, Stack cap, Stack web, double capStart, double capEnd, List<Double> webs) {
  private static final int INTERVALS = 20;

  /** A point of the outline gives way to an edge of a cap that is nearer than this. */
  private static final double NEAREST = 0.01;

  /** From this thickness over chord to 1, the outline turns from an airfoil into a circle. */
  private static final double THICKEST_AIRFOIL = 0.4;

  static Layup of(LayupZone zone, Materials materials) {
    Stack shell = materials.stack(Inputs.required(zone, LAYUP_ZONE__SHELL, Laminate.class));
    Optional<Stack> web =
        Inputs.optional(zone, LAYUP_ZONE__WEB, Laminate.class).map(materials::stack);
    double start = Inputs.number(zone, LAYUP_ZONE__CAP_START, 0.15);
    double end = Inputs.number(zone, LAYUP_ZONE__CAP_END, 0.5);
    if (end - start < NEAREST) {
      throw new NotAssessedException(zone, "has caps that do not end behind their start");
    }
    List<Double> webs =
        Inputs.number(zone, LAYUP_ZONE__WEB_COUNT, 2) == 1
            ? List.of((start + end) / 2)
            : List.of(start, end);
    return new Layup(
        shell,
        Inputs.optional(zone, LAYUP_ZONE__CAP, Laminate.class).map(materials::stack).orElse(shell),
        web.orElse(shell),
        start,
        end,
        web.isEmpty() ? List.of() : webs);
  }

  /** The walls of a section, about the point where the air's force acts. */
  List<Wall> walls(double chord, double relativeThickness) {
    double depth = relativeThickness * chord;

    double round =
        Math.max(0, Math.min(1, (relativeThickness - THICKEST_AIRFOIL) / (1 - THICKEST_AIRFOIL)));
    double origin = (1 + round) * chord / 4;
    List<Double> shares = shares();
    int last = shares.size() - 1;
    List<Wall.Corner> suction = new ArrayList<>();
    List<Wall.Corner> pressure = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      double share = shares.get(i);
      boolean edge = i == 0 || i == last;
      double height =
          edge ? 0 : (1 - round) * airfoil(share) + round * Math.sqrt(share * (1 - share));
      double x = shell.thickness() / 2 + share * (chord - shell.thickness()) - origin;
      double y =
          height * (depth - (share >= capStart && share <= capEnd ? cap : shell).thickness());
      suction.add(new Wall.Corner(i, x, y, share * chord - origin, height * depth));
      pressure.add(
          edge
              ? suction.get(i)
              : new Wall.Corner(last + i, x, -y, share * chord - origin, -height * depth));
    }
    List<Wall> walls = new ArrayList<>();
    for (int i = 0; i < last; i++) {
      boolean inCap = cap != shell && shares.get(i) >= capStart && shares.get(i + 1) <= capEnd;
      String part = inCap ? "cap" : "shell";
      walls.add(
          new Wall(
              "suction-side " + part, inCap ? cap : shell, suction.get(i + 1), suction.get(i)));
      walls.add(
          new Wall(
              "pressure-side " + part, inCap ? cap : shell, pressure.get(i + 1), pressure.get(i)));
    }
    webs.forEach(
        at ->
            walls.add(
                new Wall(
                    "web",
                    web,
                    pressure.get(shares.indexOf(at)),
                    suction.get(shares.indexOf(at)))));
    return walls;
  }

  private List<Double> shares() {
    var edges = new TreeSet<>(webs);
    edges.addAll(List.of(capStart, capEnd));
    var shares = new TreeSet<>(edges);
    for (int i = 0; i <= INTERVALS; i++) {
      double share = (1 - Math.cos(Math.PI * i / INTERVALS)) / 2;
      if (edges.subSet(share - NEAREST, share + NEAREST).isEmpty()) {
        shares.add(share);
      }
    }
    return List.copyOf(shares);
  }

  /** Half the thickness of a NACA four-digit airfoil with a closed edge, over its greatest. */
  private static double airfoil(double x) {
    return 5 * (0.2969 * Math.sqrt(x) - x * (0.1260 + x * (0.3516 - x * (0.2843 - x * 0.1036))));
  }
}
