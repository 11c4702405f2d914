package org.keelwind.blades.laminate;

import static org.keelwind.blades.model.BladesPackage.Literals.PLY__DENSITY;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__MODULUS;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__POISSON_RATIO;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__SHEAR_MODULUS;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__TENSILE_STRENGTH;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__THICKNESS;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__TRANSVERSE_MODULUS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Inputs;
import org.keelwind.blades.model.Ply;
import org.keelwind.blades.model.Resin;
import org.keelwind.blades.model.StudyPly;

/** The figures of the offshore blade study: Tables 3-4 and 3-15, and (3-44) and (3-45). */
public final class StudyPlies {
  /** The study's unit of stress, the kgf/mm², in Pa. */
  public static final double STRESS_UNIT = 9.80665e6;

  /** log N = intercept − exponent · log S, with S in the study's unit. */
  public record Fatigue(double intercept, double exponent) {}

  private static final List<EAttribute> COLUMNS =
      List.of(
          PLY__MODULUS,
          PLY__TRANSVERSE_MODULUS,
          PLY__SHEAR_MODULUS,
          PLY__POISSON_RATIO,
          PLY__DENSITY,
          PLY__THICKNESS);

  /** The foam is isotropic, which gives its shear modulus, and is cut to any thickness. */
  private static final Map<StudyPly, List<Double>> ELASTIC =
      Map.of(
          StudyPly.L900, List.of(3.32e10, 1.40e10, 1e9, 0.24, 1800.0, 6.68e-4),
          StudyPly.DB800, List.of(1.20e10, 1.20e10, 1e9, 0.51, 1800.0, 5.98e-4),
          StudyPly.DBL1169, List.of(2.46e10, 1.66e10, 1e9, 0.60, 1700.0, 8.84e-4),
          StudyPly.H60, List.of(6e7, 6e7, 6e7 / (2 * 1.4), 0.40, 60.0));

  private static final Map<StudyPly, Map<Resin, Double>> TENSILE =
      Map.of(
          StudyPly.L900,
              Map.of(Resin.POLYESTER, 63.91, Resin.VINYL_ESTER, 83.82, Resin.EPOXY, 85.06),
          StudyPly.DBL1169,
              Map.of(Resin.POLYESTER, 50.65, Resin.VINYL_ESTER, 53.21, Resin.EPOXY, 61.81),
          StudyPly.DB800,
              Map.of(Resin.POLYESTER, 6.53, Resin.VINYL_ESTER, 8.54, Resin.EPOXY, 8.58));

  private static final Map<Resin, Fatigue> L900_FATIGUE =
      Map.of(
          Resin.VINYL_ESTER, new Fatigue(13.34, 6.00), Resin.POLYESTER, new Fatigue(13.26, 6.22));

  private StudyPlies() {}

  /** The ply's own value, or else the study's; with neither, nothing is assessed. */
  public static double value(Ply ply, EAttribute attribute) {
    Optional<Double> study = ply.eIsSet(attribute) ? Optional.empty() : ofStudy(ply, attribute);
    return study.orElseGet(() -> Inputs.number(ply, attribute));
  }

  private static Optional<Double> ofStudy(Ply ply, EAttribute attribute) {
    if (attribute == PLY__TENSILE_STRENGTH) {
      return Optional.ofNullable(TENSILE.getOrDefault(ply.getStudy(), Map.of()).get(ply.getResin()))
          .map(strength -> strength * STRESS_UNIT);
    }
    List<Double> row = ELASTIC.getOrDefault(ply.getStudy(), List.of());
    int column = COLUMNS.indexOf(attribute);
    return column >= 0 && column < row.size() ? Optional.of(row.get(column)) : Optional.empty();
  }

  public static Optional<Fatigue> fatigue(Ply ply) {
    return ply.getStudy() == StudyPly.L900
        ? Optional.ofNullable(L900_FATIGUE.get(ply.getResin()))
        : Optional.empty();
  }
}
