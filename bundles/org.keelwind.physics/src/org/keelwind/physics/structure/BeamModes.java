package org.keelwind.physics.structure;

import java.util.ArrayList;
import java.util.List;

/**
 * The lowest modes of a clamped, twisted Euler-Bernoulli beam, by Stodola's iteration. They are
 * orthogonal in strain energy. They serve as a Ritz basis, so that the modes of the whole floating
 * system come from its equations and not from these.
 */
final class BeamModes {
  private static final int CELLS = Bending.CELLS;
  private static final int ROUNDS = 30;

  /** A rigid body on the tip: kg, kg·m of its height above the tip, and kg·m² about the tip. */
  record TipBody(double mass, double moment, double inertia) {
    static final TipBody NONE = new TipBody(0, 0, 0);
  }

  private final BeamTable table;
  private final double[] cellMasses = new double[CELLS];

  /** The xx, xy and yy entries of the bending stiffness in each cell. */
  private final double[][] rigidity = new double[3][CELLS];

  private final List<Bending> shapes = new ArrayList<>();

  BeamModes(BeamTable table) {
    this.table = table;
    double cell = table.length() / CELLS;
    for (int i = 0; table.isFlexible() && i < CELLS; i++) {
      double place = (i + 0.5) * cell;
      cellMasses[i] = table.massMoment(i * cell, (i + 1) * cell, 0, 0);
      double soft = table.at(table.xStiffness(), place);
      double stiff = table.at(table.yStiffness(), place);
      double cos = Math.cos(table.at(table.twists(), place));
      double sin = Math.sin(table.at(table.twists(), place));
      rigidity[0][i] = soft * cos * cos + stiff * sin * sin;
      rigidity[1][i] = (stiff - soft) * cos * sin;
      rigidity[2][i] = soft * sin * sin + stiff * cos * cos;
    }
  }

  /** Adds the lowest mode that it lacks and that bending towards a direction leads to. */
  BeamModes add(int direction, TipBody tip) {
    if (table.isFlexible()) {
      var shape = new Bending(table.length());
      for (int i = 0; i < CELLS; i++) {
        shape.curvature[direction][i] = 1 + Math.cos(shapes.size() * Math.PI * i / CELLS) / 2;
      }
      for (int round = 0; round < ROUNDS; round++) {
        separate(shape);
        bendUnderOwnInertia(shape, tip);
      }
      separate(shape);
      if (!(stiffness(shape, shape) > 0)) {
        throw new IllegalArgumentException("it has too little mass to have modes");
      }
      shapes.add(shape);
    }
    return this;
  }

  private void separate(Bending shape) {
    for (Bending lower : shapes) {
      double share = stiffness(shape, lower) / stiffness(lower, lower);
      for (int d = 0; d < 2; d++) {
        for (int i = 0; i < CELLS; i++) {
          shape.curvature[d][i] -= share * lower.curvature[d][i];
        }
      }
    }
    shape.integrate();
  }

  private void bendUnderOwnInertia(Bending shape, TipBody tip) {
    double[][] moments = new double[2][CELLS];
    for (int d = 0; d < 2; d++) {
      double[] deflection = shape.deflection[d];
      double shear = tip.mass() * deflection[CELLS] + tip.moment() * shape.slope[d][CELLS];
      double moment = tip.moment() * deflection[CELLS] + tip.inertia() * shape.slope[d][CELLS];
      for (int i = CELLS - 1; i >= 0; i--) {
        moments[d][i] = moment + shear * shape.cell / 2;
        shear += cellMasses[i] * (deflection[i] + deflection[i + 1]) / 2;
        moment = moments[d][i] + shear * shape.cell / 2;
      }
    }
    for (int i = 0; i < CELLS; i++) {
      double determinant = rigidity[0][i] * rigidity[2][i] - rigidity[1][i] * rigidity[1][i];
      shape.curvature[0][i] =
          (rigidity[2][i] * moments[0][i] - rigidity[1][i] * moments[1][i]) / determinant;
      shape.curvature[1][i] =
          (rigidity[0][i] * moments[1][i] - rigidity[1][i] * moments[0][i]) / determinant;
    }
  }

  private double stiffness(Bending one, Bending other) {
    double[][] a = one.curvature;
    double[][] b = other.curvature;
    double sum = 0;
    for (int i = 0; i < CELLS; i++) {
      sum +=
          rigidity[0][i] * a[0][i] * b[0][i]
              + rigidity[1][i] * (a[0][i] * b[1][i] + a[1][i] * b[0][i])
              + rigidity[2][i] * a[1][i] * b[1][i];
    }
    return sum * one.cell;
  }

  BeamTable table() {
    return table;
  }

  int count() {
    return shapes.size();
  }

  Bending shape(int mode) {
    return shapes.get(mode);
  }

  /** In N/m. */
  double stiffness(int mode) {
    return stiffness(shape(mode), shape(mode));
  }

  /** In N·s/m: from the mass of the beam alone, as in ElastoDyn. */
  double damping(int mode) {
    double mass = 0;
    for (double[] deflection : shape(mode).deflection) {
      for (int i = 0; i < CELLS; i++) {
        mass += cellMasses[i] * Math.pow((deflection[i] + deflection[i + 1]) / 2, 2);
      }
    }
    return 2 * table.damping() * Math.sqrt(stiffness(mode) * mass);
  }
}
