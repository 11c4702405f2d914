package org.keelwind.blades.fatigue;

import static org.keelwind.blades.model.BladesPackage.Literals.COUPON__AMPLITUDE;
import static org.keelwind.blades.model.BladesPackage.Literals.COUPON__CYCLES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.DataColumns;
import org.keelwind.api.DataField;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.blades.model.Coupon;
import org.keelwind.blades.model.CouponFile;
import org.keelwind.blades.model.Ply;
import org.keelwind.model.Elements;
import org.keelwind.model.file.InputException;

/** Gathers a ply's fatigue tests, from the model and from its file. */
final class Coupons {
  private static final DataField AMPLITUDE =
      DataField.of("amplitude", "MPa", "(stress)?amplitude", "sa");
  private static final DataField CYCLES =
      DataField.of("cycles", "", "cycles(tofailure)?", "nf?", "life");
  private static final DataField RUN_OUT = DataField.of("runout", "", "runout").optional();

  /** In Pa. */
  private record Tested(double amplitude, double cycles, boolean runOut) {}

  private Coupons() {}

  static boolean isTested(Ply ply) {
    return !ply.getCoupons().isEmpty() || ply.getCouponFile() != null;
  }

  /** For stresses in Pa, and without run-outs, which E739 does not cover. */
  static SnFit fit(Ply ply, AnalysisContext context, Result.Builder notes) throws InputException {
    List<Tested> tests = new ArrayList<>();
    for (Coupon coupon : ply.getCoupons()) {
      tests.add(
          new Tested(
              Inputs.number(coupon, COUPON__AMPLITUDE),
              Inputs.number(coupon, COUPON__CYCLES),
              Boolean.TRUE.equals(coupon.getRunOut())));
    }
    CouponFile file = ply.getCouponFile();
    if (file != null) {
      tests.addAll(read(file, context, notes));
    }
    List<SnFit.Failure> failures =
        tests.stream()
            .filter(test -> !test.runOut)
            .map(test -> new SnFit.Failure(Math.log10(test.amplitude), Math.log10(test.cycles)))
            .toList();
    if (failures.size() < 3
        || failures.stream().mapToDouble(SnFit.Failure::logStress).distinct().count() < 2) {
      throw new NotAssessedException(
          ply, "needs three coupons or more that failed, at two amplitudes or more");
    }
    var fit = new SnFit(failures);
    if (!(fit.slope() + fit.slopeMargin() < 0)) {
      throw new NotAssessedException(
          ply, "has coupons that do not show, with 95 % confidence, that life falls with stress");
    }
    if (tests.size() > failures.size()) {
      notes.note("The run-outs of '" + Elements.label(ply) + "' are left out.");
    }
    if (ply.getDescription() != null) {
      notes.note(Elements.label(ply) + ": " + ply.getDescription());
    }
    return fit;
  }

  private static List<Tested> read(CouponFile file, AnalysisContext context, Result.Builder notes)
      throws InputException {
    DataColumns data = context.read(file, List.of(AMPLITUDE, CYCLES, RUN_OUT));
    data.notes().forEach(notes::note);
    if (Boolean.TRUE.equals(file.getSynthetic())) {
      notes.note("The coupons in " + file.getPath() + " are synthetic.");
    }
    double[] amplitudes = data.get(AMPLITUDE);
    double[] cycles = data.get(CYCLES);
    double[] runOuts = data.get(RUN_OUT);
    // A word reads like an empty cell, so empty cells mean failures only beside a 1.
    if (data.has(RUN_OUT)
        && Arrays.stream(runOuts).anyMatch(Double::isNaN)
        && Arrays.stream(runOuts).noneMatch(mark -> mark > 0)) {
      throw new NotAssessedException(
          file, "has run-out cells that are no numbers; write 1 for a run-out and 0 for a failure");
    }
    List<Tested> tests = new ArrayList<>();
    for (int i = 0; i < data.size(); i++) {
      if (!(amplitudes[i] > 0 && cycles[i] > 0)) {
        throw new NotAssessedException(
            file, "lacks an amplitude and cycles above 0 for its coupon number " + (i + 1));
      }
      tests.add(new Tested(amplitudes[i], cycles[i], runOuts[i] > 0));
    }
    return tests;
  }
}
