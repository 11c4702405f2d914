package org.keelwind.blades.laminate;

import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.keelwind.model.Series;

/** A laminate by classical theory. Its x runs along the span, and its y round the section. */
public final class Stack {
  /** Plies of one kind: their angle from x towards y in radians, and their thickness in m. */
  public record Sheet(Lamina lamina, double angle, double thickness) {}

  /**
   * One kind of ply at one angle, in a wall that is free of hoop force and does not bend.
   *
   * @param byStretch its three stresses, in its own axes, for a unit strain along x
   * @param byShear the same for a unit shear strain
   */
  public record Fibres(Lamina lamina, double angle, Series byStretch, Series byShear) {
    /** Along the fibres at 0, across them at 1, and in shear at 2. */
    public double stress(int component, double stretch, double shear) {
      return byStretch.get(component) * stretch + byShear.get(component) * shear;
    }
  }

  private final String name;
  private final List<Sheet> sheets;
  private final double thickness;
  private final RealMatrix compliance;
  private final double[][] wall;

  /** The sheets run from the face at negative z. */
  public Stack(String name, List<Sheet> sheets) {
    this.name = name;
    this.sheets = List.copyOf(sheets);
    thickness = sheets.stream().mapToDouble(Sheet::thickness).sum();
    RealMatrix stretching = stiffness(0);
    compliance = MatrixUtils.inverse(stretching);
    int[] kept = {0, 2};
    double[][] free = compliance.getSubMatrix(kept, kept).getData();
    double determinant = free[0][0] * free[1][1] - free[0][1] * free[0][1];
    wall =
        new double[][] {
          {free[1][1] / determinant, -free[0][1] / determinant},
          {-free[0][1] / determinant, free[0][0] / determinant}
        };
  }

  public String name() {
    return name;
  }

  public double thickness() {
    return thickness;
  }

  /** In kg/m². */
  public double mass() {
    return sheets.stream().mapToDouble(sheet -> sheet.thickness * sheet.lamina.density()).sum();
  }

  /** The integral of Q̄·z^order through the thickness: A for 0, B for 1 and D for 2. */
  public RealMatrix stiffness(int order) {
    RealMatrix sum = MatrixUtils.createRealMatrix(3, 3);
    double z = -thickness / 2;
    for (Sheet sheet : sheets) {
      double weight =
          (Math.pow(z + sheet.thickness, order + 1) - Math.pow(z, order + 1)) / (order + 1);
      sum = sum.add(sheet.lamina.stiffness(sheet.angle).scalarMultiply(weight));
      z += sheet.thickness;
    }
    return sum;
  }

  /** In Pa, of the laminate kept flat: along x at 0, along y at 1, and in shear at 2. */
  public double modulus(int component) {
    return 1 / (thickness * compliance.getEntry(component, component));
  }

  public double poissonRatio() {
    return -compliance.getEntry(0, 1) / compliance.getEntry(0, 0);
  }

  /** The force along x in N/m, with no hoop force. */
  public double force(double stretch, double shear) {
    return wall[0][0] * stretch + wall[0][1] * shear;
  }

  /** The shear flow in N/m, with no hoop force. */
  public double flow(double stretch, double shear) {
    return wall[1][0] * stretch + wall[1][1] * shear;
  }

  /** Each kind of ply and angle once. */
  public List<Fibres> fibres() {
    return sheets.stream()
        .map(
            sheet ->
                new Fibres(sheet.lamina, sheet.angle, stresses(sheet, 1, 0), stresses(sheet, 0, 1)))
        .distinct()
        .toList();
  }

  private Series stresses(Sheet sheet, double stretch, double shear) {
    double[] strains =
        compliance.operate(new double[] {force(stretch, shear), 0, flow(stretch, shear)});
    return Series.of(
        sheet.lamina.stiffness().operate(Lamina.rotation(sheet.angle).operate(strains)));
  }
}
