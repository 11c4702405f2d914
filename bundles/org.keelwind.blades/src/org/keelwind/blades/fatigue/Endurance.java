package org.keelwind.blades.fatigue;

import static org.keelwind.blades.model.BladesPackage.Literals.PLY__COMPRESSIVE_STRENGTH;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__STRESS_RATIO;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__TENSILE_STRENGTH;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.blades.laminate.StudyPlies;
import org.keelwind.blades.model.Ply;
import org.keelwind.model.file.InputException;

/**
 * A ply's life under cycles along its fibres, with Goodman's straight line for the mean stress.
 *
 * @param logLife log N by the logarithm of the amplitude in Pa, at the tests' stress ratio
 * @param testMean the tests' mean stress over their amplitude
 * @param tension the strength in Pa, as is compression
 * @param criteria what the curve rests on
 */
record Endurance(
    DoubleUnaryOperator logLife,
    double testMean,
    double tension,
    double compression,
    List<Criterion> criteria) {
  /**
   * The study's text gives no stress ratio. Its curves are read in the safe way, as the peak stress
   * of tests at a ratio of 0.1.
   */
  static final Criterion STUDY_AMPLITUDE =
      new Criterion(
          "blade.study-amplitude",
          "amplitude over the stress of the study's S-N curves",
          0.45,
          "",
          "Offshore blade study, (3-44) and (3-45)",
          Standing.UNVERIFIED);

  private static final double STUDY_RATIO = 0.1;

  /** From the ply's coupons, or else the study's curve. */
  static Endurance of(Ply ply, AnalysisContext context, Result.Builder notes)
      throws InputException {
    double tension = StudyPlies.value(ply, PLY__TENSILE_STRENGTH);
    double compression = StudyPlies.value(ply, PLY__COMPRESSIVE_STRENGTH);
    if (!Coupons.isTested(ply)) {
      StudyPlies.Fatigue curve =
          StudyPlies.fatigue(ply)
              .orElseThrow(
                  () ->
                      new NotAssessedException(
                          ply, "has no coupons, and the study has no S-N curve for it"));
      Criterion share = context.criterion(STUDY_AMPLITUDE);
      double unit = Math.log10(share.value() * StudyPlies.STRESS_UNIT);
      return new Endurance(
          log -> curve.intercept() - curve.exponent() * (log - unit),
          meanOverAmplitude(STUDY_RATIO),
          tension,
          compression,
          List.of(share));
    }
    SnFit fit = Coupons.fit(ply, context, notes);
    if (fit.linearity().filter(test -> test.ratio() > test.limit()).isPresent()) {
      throw new NotAssessedException(ply, "has coupons that do not lie on a straight S-N line");
    }
    double ratio = Inputs.number(ply, PLY__STRESS_RATIO);
    if (ratio == 1) {
      throw new NotAssessedException(ply, "has a stress ratio of 1, which is no cycle");
    }
    return new Endurance(fit::design, meanOverAmplitude(ratio), tension, compression, List.of());
  }

  private static double meanOverAmplitude(double ratio) {
    return (1 + ratio) / (1 - ratio);
  }

  /** The share of the life that one cycle takes: all of it, if its peak reaches the strength. */
  double damage(double amplitude, double mean) {
    if (mean + amplitude >= tension || amplitude - mean >= compression) {
      return 1;
    }
    double reversed = amplitude / (1 - used(mean));
    double asTested = reversed / (1 + used(reversed * testMean));
    return amplitude == 0 ? 0 : Math.pow(10, -logLife.applyAsDouble(Math.log10(asTested)));
  }

  /** The share of the strength that a mean stress takes. */
  private double used(double mean) {
    return mean > 0 ? mean / tension : -mean / compression;
  }
}
