package org.keelwind.blades.structure;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A thin-walled section of any number of cells, with walls whose stretch and shear may be coupled.
 * Plane strain ε₀ + κx·x + κy·y, a rate of twist and the warping of each corner are found for each
 * unit load by least strain energy. Twist is positive from x to y, which is towards feather.
 */
public final class Section {
  /** The order of a section's loads: with N the force along the span, ∫N, ∫N·x, ∫N·y, and so on. */
  static final int PULL = 0;

  static final int MOMENT_X = 1;
  static final int MOMENT_Y = 2;
  static final int TORQUE = 3;
  static final int SHEAR_X = 4;
  static final int SHEAR_Y = 5;
  private static final int LOADS = 6;

  /** The unknowns are the strains that go with the first four loads, then the corners' warping. */
  private static final int WARPING = 4;

  private static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

  private final List<Wall> walls;
  private final int unknowns;

  /** The unknowns for each unit load. */
  private final double[][] response = new double[LOADS][];

  /** Each wall's shear strain for each unit load. */
  private final double[][] shears;

  Section(List<Wall> walls) {
    this.walls = List.copyOf(walls);
    unknowns =
        WARPING
            + 1
            + walls.stream()
                .mapToInt(wall -> Math.max(wall.from().index(), wall.to().index()))
                .max()
                .orElseThrow();
    DecompositionSolver solver = new LUDecomposition(stiffness(), 0).getSolver();
    for (int load = 0; load < LOADS; load++) {
      double[] forces =
          load < WARPING ? new double[unknowns] : growth(response[load - SHEAR_X + MOMENT_X]);
      if (load < WARPING) {
        forces[load] = 1;
      }
      response[load] = solver.solve(new ArrayRealVector(forces, false)).toArray();
    }
    // A pull acts at the elastic centre, where it does not bend the section.
    double centre = -response[PULL][MOMENT_X] / response[MOMENT_X][MOMENT_X];
    Arrays.setAll(response[PULL], i -> response[PULL][i] + centre * response[MOMENT_X][i]);
    shears = new double[walls.size()][LOADS];
    for (int i = 0; i < walls.size(); i++) {
      Wall wall = walls.get(i);
      Arrays.setAll(shears[i], load -> shear(wall, response[load]));
    }
  }

  private RealMatrix stiffness() {
    double[][] matrix = new double[unknowns][unknowns];
    for (Wall wall : walls) {
      int[] places = places(wall);
      double[] shear = shearRow(wall);
      double weight = wall.length() / GAUSS.length;
      for (double at : GAUSS) {
        double[] stretch = stretchRow(wall, at);
        for (int j = 0; j < places.length; j++) {
          double force = weight * wall.stack().force(stretch[j], shear[j]);
          double flow = weight * wall.stack().flow(stretch[j], shear[j]);
          for (int i = 0; i < places.length; i++) {
            matrix[places[i]][places[j]] += stretch[i] * force + shear[i] * flow;
          }
        }
      }
    }
    matrix[WARPING][WARPING] *= 2; // a spring that carries nothing, against sliding as a whole
    return MatrixUtils.createRealMatrix(matrix);
  }

  /** A shear force is the growth of a moment along the span, which pulls at the corners. */
  private double[] growth(double[] unitMoment) {
    double[] forces = new double[unknowns];
    for (Wall wall : walls) {
      int[] places = places(wall);
      for (double at : GAUSS) {
        double force =
            wall.stack()
                    .force(dot(stretchRow(wall, at), places, unitMoment), shear(wall, unitMoment))
                * wall.length()
                / GAUSS.length;
        forces[WARPING + wall.from().index()] += (1 - at) * force;
        forces[WARPING + wall.to().index()] += at * force;
      }
    }
    return forces;
  }

  private static int[] places(Wall wall) {
    return new int[] {
      PULL, MOMENT_X, MOMENT_Y, TORQUE, WARPING + wall.from().index(), WARPING + wall.to().index()
    };
  }

  private static double[] stretchRow(Wall wall, double at) {
    Wall.Corner from = wall.from();
    Wall.Corner to = wall.to();
    return new double[] {
      1, from.x() + at * (to.x() - from.x()), from.y() + at * (to.y() - from.y()), 0, 0, 0
    };
  }

  private static double[] shearRow(Wall wall) {
    double length = wall.length();
    double arm = (wall.from().x() * wall.to().y() - wall.from().y() * wall.to().x()) / length;
    return new double[] {0, 0, 0, arm, -1 / length, 1 / length};
  }

  private static double shear(Wall wall, double[] state) {
    return dot(shearRow(wall), places(wall), state);
  }

  private static double dot(double[] row, int[] places, double[] state) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += row[i] * state[places[i]];
    }
    return sum;
  }

  public List<Wall> walls() {
    return walls;
  }

  /** In kg/m. */
  double mass() {
    return walls.stream().mapToDouble(wall -> wall.length() * wall.stack().mass()).sum();
  }

  /** Against one of the first four loads, with the section free in all others. */
  double stiffness(int load) {
    return 1 / response[load][load];
  }

  /** From −1 to 1; positive if bending towards the suction side twists towards feather. */
  double coupling() {
    return -response[MOMENT_Y][TORQUE] * Math.sqrt(stiffness(MOMENT_Y) * stiffness(TORQUE));
  }

  /** The x at which a force along y does not twist the section. */
  double shearCentre() {
    return -response[SHEAR_Y][TORQUE] * stiffness(TORQUE);
  }

  /** The strains under loads in the order of {@link #PULL} to {@link #SHEAR_Y}. */
  Strains strains(double[] loads) {
    return new Strains(loads);
  }

  /** The section under one set of loads. */
  public final class Strains {
    private final double[] loads;
    private final double[] plane = new double[WARPING];

    private Strains(double[] loads) {
      this.loads = loads;
      for (int load = 0; load < LOADS; load++) {
        for (int i = 0; i < WARPING; i++) {
          plane[i] += loads[load] * response[load][i];
        }
      }
    }

    /** Along the span, on the outer face. */
    public double stretch(Wall.Corner corner) {
      return plane[PULL] + plane[MOMENT_X] * corner.outerX() + plane[MOMENT_Y] * corner.outerY();
    }

    /** The mean over a wall, by its place in {@link #walls}. */
    public double shear(int wall) {
      double sum = 0;
      for (int load = 0; load < LOADS; load++) {
        sum += loads[load] * shears[wall][load];
      }
      return sum;
    }

    /** In rad/m. */
    double twistRate() {
      return plane[TORQUE];
    }

    /** Of the axis, in 1/m, downwind for a section at this angle towards feather. */
    double curvature(double setting) {
      return -plane[MOMENT_X] * Math.sin(setting) - plane[MOMENT_Y] * Math.cos(setting);
    }
  }
}
