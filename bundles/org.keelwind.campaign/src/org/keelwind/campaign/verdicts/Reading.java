package org.keelwind.campaign.verdicts;

import org.keelwind.api.Figures;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.physics.strength.Estimate;

/**
 * A gauge's characteristic value in one load case, from the group of runs in which it is worst.
 *
 * @param run the worst of that group
 * @param runs how many went into the value
 * @param quasiStatic whether any run of the case had quasi-static lines
 */
record Reading(
    Gauge gauge,
    LoadCase loadCase,
    Estimate estimate,
    PlannedRun run,
    int runs,
    boolean quasiStatic) {
  double value() {
    return estimate.value();
  }

  Dlc dlc() {
    return loadCase.dlc();
  }

  /** How the value was found, such as "mean of 6 runs, standard error 12 kN". */
  String method() {
    String how =
        switch (dlc().characteristic()) {
          case EXTRAPOLATED -> "extrapolated from";
          case MEAN_OF_UPPER_HALF -> "mean of the worse half of";
          default -> "mean of";
        };
    if (runs == 1 && dlc() != Dlc.D1_1) {
      return "one run";
    }
    return (gauge.sense() == Gauge.Sense.LOWEST ? "least of" : how)
        + " "
        + runs
        + (runs == 1 ? " run" : " runs")
        + (Double.isNaN(estimate.error())
            ? ""
            : ", standard error " + Figures.show(estimate.error(), gauge.unit()));
  }
}
