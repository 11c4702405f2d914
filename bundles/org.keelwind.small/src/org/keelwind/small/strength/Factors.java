package org.keelwind.small.strength;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Inputs;
import org.keelwind.small.Lines;
import org.keelwind.small.model.Material;
import org.keelwind.small.model.MaterialFamily;
import org.keelwind.small.model.SmallPackage.Literals;

/** The partial safety factors of 7.8 and Annex E. */
final class Factors {
  private static final String MATERIALS = "IEC 61400-2, Table 6";
  private static final String LOADS = "IEC 61400-2, Table 7";

  static final Criterion ULTIMATE_LOAD =
      new Criterion("small.load.ultimate", "ultimate load factor", 3, "", LOADS, Standing.TEXT);
  static final Criterion FATIGUE_LOAD =
      new Criterion("small.load.fatigue", "fatigue load factor", 1, "", LOADS, Standing.TEXT);
  static final Criterion ULTIMATE_FULL =
      new Criterion(
          "small.material.ultimate.full",
          "ultimate material factor, fully characterised",
          1.1,
          "",
          MATERIALS,
          Standing.TEXT);
  static final Criterion ULTIMATE_MINIMAL =
      new Criterion(
          "small.material.ultimate.minimal",
          "ultimate material factor, minimally characterised",
          3,
          "",
          MATERIALS,
          Standing.TEXT);
  static final Criterion FATIGUE_FULL =
      new Criterion(
          "small.material.fatigue.full",
          "fatigue material factor, fully characterised",
          1.25,
          "",
          MATERIALS,
          Standing.TEXT);
  static final Criterion FATIGUE_MINIMAL =
      new Criterion(
          "small.material.fatigue.minimal",
          "fatigue material factor on ultimate strength",
          10,
          "",
          MATERIALS,
          Standing.TEXT);

  private static final double[] SURVIVALS = {0.8, 0.9, 0.95, 0.98, 0.99};
  private static final double[] VARIATIONS = {0.1, 0.15, 0.2, 0.25, 0.3};
  private static final double[][] TABLE_E1 = {
    {1.08, 1.18, 1.31, 1.47, 1.65},
    {1.04, 1.11, 1.20, 1.32, 1.45},
    {1.00, 1.05, 1.11, 1.20, 1.30},
    {0.96, 0.99, 1.03, 1.09, 1.15},
    {0.93, 0.95, 0.97, 1.02, 1.06}
  };

  private Factors() {}

  /** Table E.1, linear between its entries. */
  static double scatter(Material material) {
    double variation =
        Math.max(VARIATIONS[0], Inputs.number(material, Literals.MATERIAL__VARIATION, 0));
    double[] column =
        Arrays.stream(TABLE_E1).mapToDouble(row -> Lines.at(VARIATIONS, row, variation)).toArray();
    return Lines.at(SURVIVALS, column, Inputs.number(material, Literals.MATERIAL__SURVIVAL, 0.95));
  }

  /** E.4: from ultimate strength to fatigue, with the environment and, for wood, its joints. */
  static OptionalDouble annex(MaterialFamily family) {
    return switch (family) {
      case GLASS_FIBRE -> OptionalDouble.of(7.4);
      case CARBON_FIBRE -> OptionalDouble.of(3.7);
      case STEEL -> OptionalDouble.of(1.9 * 1.3);
      case ALUMINIUM -> OptionalDouble.of(3.5 * 1.3);
      case SOFTWOOD -> OptionalDouble.of(3.4 * 1.6 * 2.8);
      case UNSPECIFIED -> OptionalDouble.empty();
    };
  }
}
