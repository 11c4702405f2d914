package org.keelwind.core.design;

import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.ChainGrade;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineMaterial;
import org.keelwind.model.LineType;

/**
 * Typical lines by material and nominal diameter, in SI units. docs/line-catalogue.md has the
 * sources.
 */
final class LineCatalogue {
  private static final String MOORPY =
      "MoorPy 1.2.1 default line properties; a maker's figure should replace it";

  /** c in: breaking load [kN] = c·d²·(44 − 0.08·d), d in mm. */
  private static final Map<ChainGrade, Double> CHAIN_STRENGTH =
      Map.of(
          ChainGrade.ORQ,
          0.0211,
          ChainGrade.R3,
          0.0223,
          ChainGrade.R3S,
          0.0249,
          ChainGrade.R4,
          0.0274,
          ChainGrade.R4S,
          0.0304,
          ChainGrade.R5,
          0.0320);

  /** The largest bar, in m, for which the strength formula is trusted; it peaks at 0.367 m. */
  private static final double LARGEST_CHAIN = 0.25;

  /**
   * Properties over powers of the diameter d.
   *
   * @param mass kg/m over d²
   * @param volumeDiameter over d
   * @param stiffness EA over d²
   * @param strength N over d²; chain has a formula instead
   */
  record Entry(double mass, double volumeDiameter, double stiffness, double strength) {}

  private static final Map<LineMaterial, Entry> ENTRIES =
      Map.of(
          LineMaterial.STUDLESS_CHAIN, new Entry(19.9e3, 1.80, 85.4e9, Double.NaN),
          LineMaterial.STUDLINK_CHAIN, new Entry(21.9e3, 1.89, 101e9, Double.NaN),
          LineMaterial.SPIRAL_STRAND_WIRE, new Entry(5293, 1.18, 97.1e9, 1022e6),
          LineMaterial.POLYESTER,
              new Entry(679, Math.sqrt(679 / (1380 * Math.PI / 4)), 14 * 308e6, 308e6));

  private LineCatalogue() {}

  /** The entry for a type that leaves a property unset. */
  static Entry entry(LineType type, EAttribute wanted) {
    Entry entry = ENTRIES.get(type.getMaterial());
    if (entry == null || type.getDiameter() == null) {
      throw new NotAssessedException(
          type,
          "has no "
              + Elements.words(wanted)
              + ", nor a material and diameter that the catalogue knows");
    }
    return entry;
  }

  static boolean isChain(LineType type) {
    return type.getMaterial() == LineMaterial.STUDLESS_CHAIN
        || type.getMaterial() == LineMaterial.STUDLINK_CHAIN;
  }

  /** The breaking strength when new, with its source. */
  static Criterion strength(LineType type) {
    Entry entry = entry(type, Literals.LINE_TYPE__BREAKING_STRENGTH);
    double diameter = Inputs.number(type, Literals.LINE_TYPE__DIAMETER);
    String title = "catalogue strength of '" + type.getId() + "'";
    if (!isChain(type)) {
      return new Criterion(
          "catalogue.strength",
          title,
          entry.strength() * diameter * diameter,
          "N",
          MOORPY,
          Standing.UNVERIFIED);
    }
    ChainGrade grade = Inputs.required(type, Literals.LINE_TYPE__GRADE, ChainGrade.class);
    double newtons =
        1e3 * Objects.requireNonNull(CHAIN_STRENGTH.get(grade)) * chainSize(type, diameter);
    return new Criterion(
        "catalogue.strength",
        title,
        newtons,
        "N",
        "IACS W22 test loads, as repeated by others",
        Standing.SECONDARY);
  }

  /** The share of a chain's strength that is left once the corrosion allowance has gone. */
  static double corrodedShare(LineType type) {
    double allowance = Inputs.number(type, Literals.LINE_TYPE__CORROSION_ALLOWANCE, 0);
    if (allowance == 0) {
      return 1;
    }
    double diameter = Inputs.number(type, Literals.LINE_TYPE__DIAMETER);
    double left = Math.max(0, diameter - allowance) / diameter;
    // By area, which leaves a little less than the test-load formula would.
    return left * left;
  }

  /** Of new ORQ chain with this type's diameter, in N. */
  static double orqStrength(LineType type) {
    return 1e3
        * Objects.requireNonNull(CHAIN_STRENGTH.get(ChainGrade.ORQ))
        * chainSize(type, Inputs.number(type, Literals.LINE_TYPE__DIAMETER));
  }

  private static double chainSize(LineType type, double diameter) {
    if (diameter > LARGEST_CHAIN) {
      throw new NotAssessedException(
          type, "has a bar of over 0.25 m, beyond the catalogue; give its breaking strength");
    }
    double millimetres = 1e3 * diameter;
    return millimetres * millimetres * (44 - 0.08 * millimetres);
  }
}
