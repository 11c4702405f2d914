package org.keelwind.lidar;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.random.RandomGenerator;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.lidar.model.Beam;
import org.keelwind.lidar.model.LidarCampaign;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.file.InputException;

/** Turns a calibrated lidar's readings into the wind at the hub, with its uncertainty. */
final class Reconstruction {
  private final Calibration left;
  private final Calibration right;
  private final Inclinometer tiltMeter;
  private final Inclinometer rollMeter;
  private final double opening;
  private final double openingUncertainty;
  private final Mounting mounting;
  private final DoubleUnaryOperator heights;
  private final boolean toHub;
  private final double shear;
  private final double shearUncertainty;
  private final double environment;
  private final double extrapolation;
  private final double drift;

  /** Uncertainties in m/s: through the reconstruction, of the height, and of drift (9.6). */
  record Uncertainty(double beams, double height, double drift) {
    /** Equation (A.14). */
    double total() {
      return Statistics.quadrature(beams, height, drift);
    }
  }

  Reconstruction(AnalysisContext context, NacelleLidar lidar) throws InputException {
    LidarCampaign campaign = LidarAnalysis.campaign(lidar);
    if (Inputs.number(lidar, Literals.NACELLE_LIDAR__VERTICAL_OPENING, 0) > 0) {
      throw new NotAssessedException(lidar, "has beams on two levels; only two are reconstructed");
    }
    tiltMeter = Inclinometer.tilt(lidar);
    rollMeter = Inclinometer.roll(lidar);
    opening = GeometryAnalysis.opening(lidar);
    openingUncertainty = GeometryAnalysis.openingUncertainty(lidar);
    mounting = Mounting.of(campaign);
    heights = mounting.heights(campaign);
    toHub = !Boolean.FALSE.equals(campaign.getHeightCorrected());
    shear = Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__SHEAR_EXPONENT);
    shearUncertainty =
        toHub ? Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__SHEAR_UNCERTAINTY) : 0;
    environment = Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__ENVIRONMENT_SHARE);
    extrapolation =
        Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__EXTRAPOLATION_SHARE, Double.NaN);
    drift = Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__DRIFT_SHARE, 0);
    left = calibrated(context, lidar, Beam.LEFT);
    right = calibrated(context, lidar, Beam.RIGHT);
  }

  private static Calibration calibrated(AnalysisContext context, NacelleLidar lidar, Beam beam)
      throws InputException {
    var calibration = new Calibration(context, lidar, CalibrationAnalysis.linkOf(lidar, beam));
    if (calibration.bins().size() < 2) {
      throw new NotAssessedException(calibration.link(), "has fewer than two complete bins");
    }
    return calibration;
  }

  double hubHeight() {
    return mounting.hubHeight();
  }

  /** The readings, corrected as calibrated. */
  TwoBeams beams(double leftSpeed, double rightSpeed, double tilt, double roll) {
    return new TwoBeams(
        left.used(leftSpeed),
        right.used(rightSpeed),
        opening,
        tiltMeter.corrected(tilt),
        rollMeter.corrected(roll));
  }

  boolean isTiltCalibrated(TwoBeams beams) {
    double indicated = tiltMeter.indicated(beams.tilt());
    return indicated >= tiltMeter.lowest() && indicated <= tiltMeter.highest();
  }

  double height(TwoBeams beams) {
    return heights.applyAsDouble(beams.tilt());
  }

  private HeightCorrection correction(TwoBeams beams, double exponent) {
    return new HeightCorrection(mounting.hubHeight(), height(beams), exponent);
  }

  double speed(TwoBeams beams) {
    return beams.speed() * (toHub ? correction(beams, shear).factor() : 1);
  }

  private BeamError error(Calibration beam, double speed) {
    return BeamError.at(beam, speed, environment, extrapolation);
  }

  Uncertainty uncertainty(TwoBeams beams) {
    double ofBeams = beams.uncertainty(error(left, beams.left()), error(right, beams.right()));
    HeightCorrection correction = correction(beams, shear);
    double ofHeight =
        HeightCorrection.heightUncertainty(mounting.range(), beams.tilt(), tiltMeter.uncertainty());
    return new Uncertainty(
        ofBeams,
        toHub
            ? correction.residual(beams.speed(), shearUncertainty, ofHeight, ofBeams)
            : correction.ifIgnored(beams.speed()),
        drift * speed(beams));
  }

  /**
   * The uncertainty by Monte Carlo (9.2.1 b), with the draws spread over some records. Nothing is
   * linearised, and the angles that Annex A neglects vary too.
   */
  double simulated(List<TwoBeams> records, int draws, RandomGenerator random) {
    int each = (draws + records.size() - 1) / records.size();
    double squares = 0;
    for (TwoBeams beams : records) {
      BeamError ofLeft = error(left, beams.left());
      BeamError ofRight = error(right, beams.right());
      double nominal = speed(beams);
      for (int i = 0; i < each; i++) {
        TwoBeams drawn = drawn(beams, ofLeft, ofRight, random);
        double factor =
            toHub
                ? correction(drawn, shear + shearUncertainty * random.nextGaussian()).factor()
                : 1 + (correction(drawn, shear).factor() - 1) * (2 * random.nextDouble() - 1);
        double speed = drawn.speed() * factor * (1 + drift * random.nextGaussian());
        squares += (speed - nominal) * (speed - nominal);
      }
    }
    return Math.sqrt(squares / each / records.size());
  }

  private TwoBeams drawn(
      TwoBeams beams, BeamError ofLeft, BeamError ofRight, RandomGenerator random) {
    double leftSpeed = beams.left() + ofLeft.own() * random.nextGaussian();
    double rightSpeed = beams.right() + ofRight.own() * random.nextGaussian();
    for (int i = 0; i < ofLeft.shared().size(); i++) {
      double common = random.nextGaussian();
      leftSpeed += common * ofLeft.shared().get(i);
      rightSpeed += common * ofRight.shared().get(i);
    }
    return new TwoBeams(
        leftSpeed,
        rightSpeed,
        opening + openingUncertainty * random.nextGaussian(),
        beams.tilt() + tiltMeter.uncertainty() * random.nextGaussian(),
        beams.roll() + rollMeter.uncertainty() * random.nextGaussian());
  }
}
