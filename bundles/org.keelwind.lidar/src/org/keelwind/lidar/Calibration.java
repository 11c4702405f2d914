package org.keelwind.lidar;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.DataField;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.lidar.model.BeamCalibration;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.lidar.model.ReferenceMast;
import org.keelwind.model.file.InputException;

/** One beam's calibration against the mast (7.5 to 7.7). */
final class Calibration {
  static final Criterion BIN_POINTS =
      LidarAnalysis.limit("bin-points", "least records in a bin", 5, "", "7.5.7");
  static final Criterion INFLOW_ERROR =
      LidarAnalysis.limit("inflow-error", "largest error from inflow", 0.002, "", "7.5.5");
  static final Criterion DIRECTION_UNCERTAINTY =
      LidarAnalysis.limit(
          "direction-uncertainty", "uncertainty of a beam's direction", 0.1, "deg", "7.6.2.3");
  static final List<Criterion> CRITERIA = List.of(BIN_POINTS, INFLOW_ERROR, DIRECTION_UNCERTAINTY);

  private static final DataField LOS =
      Records.field("los", "m/s", "v?los(speed)?(mean|avg)?|rws|radial(wind)?speed");
  private static final DataField SPEED =
      Records.field(
          "speed", "m/s", "vhor|(mast|cup|ref|reference)(wind)?speed", "(wind)?speed|ws|wspd");
  private static final DataField DIRECTION =
      Records.field("direction", "deg", "(mast|vane|ref|reference)?(wind)?dir(ection)?|wdir|vane");
  private static final DataField INFLOW =
      Records.field("inflow", "deg", "inflow(angle)?|flow(inclination|angle)").optional();
  private static final DataField TEMPERATURE =
      Records.field("temperature", "", "(air)?temp(erature)?c?");

  private final BeamCalibration link;
  private final double elevation;
  private final boolean inflowMeasured;
  private final List<Sample> allDirections;
  private final BeamDirection direction;
  private final List<Sample> samples;
  private final List<Bin> bins = new ArrayList<>();
  private final List<String> notes;
  private final Line correction;

  /** A complete bin's means and the scatter of its deviations, in m/s. */
  record Bin(int index, int count, double reference, double los, double scatter, Budget budget) {
    double deviation() {
      return los - reference;
    }
  }

  Calibration(AnalysisContext context, NacelleLidar lidar, BeamCalibration link)
      throws InputException {
    this.link = link;
    var mast = Inputs.required(lidar, Literals.NACELLE_LIDAR__REFERENCE, ReferenceMast.class);
    elevation = Inputs.number(link, Literals.BEAM_CALIBRATION__ELEVATION);
    Records records = filtered(context, mast);
    inflowMeasured = records.has(INFLOW);
    double assumed =
        inflowMeasured ? Double.NaN : Inputs.number(mast, Literals.REFERENCE_MAST__INFLOW_ANGLE);
    allDirections =
        records
            .rows()
            .mapToObj(
                row ->
                    new Sample(
                        records.get(LOS, row),
                        records.get(SPEED, row),
                        records.get(DIRECTION, row),
                        inflowMeasured ? records.get(INFLOW, row) : assumed))
            .toList();
    double half = Inputs.number(link, Literals.BEAM_CALIBRATION__HALF_SECTOR, Math.toRadians(40));
    double rough = Inputs.number(link, Literals.BEAM_CALIBRATION__DIRECTION);
    boolean homodyne = Boolean.TRUE.equals(lidar.getHomodyne());
    direction = BeamDirection.of(allDirections, elevation, rough, half, homodyne);
    Sector sector = Sector.about(direction.refined(), 2 * half);
    records.keep(
        "the wind is not along the beam", row -> sector.contains(records.get(DIRECTION, row)));
    notes = records.notes();
    samples = BeamDirection.within(allDirections, direction.refined(), half);
    double least = context.criterion(BIN_POINTS).value();
    double aim = Math.toRadians(context.criterion(DIRECTION_UNCERTAINTY).value());
    for (var bin : Statistics.bins(samples, this::reference).entrySet()) {
      if (bin.getValue().size() >= least) {
        bins.add(bin(bin.getKey(), bin.getValue(), mast, aim));
      }
    }
    correction = Line.of(bins, Bin::los, Bin::reference);
  }

  /** The filters of 7.5.5 that do not depend on the beam's direction. */
  private Records filtered(AnalysisContext context, ReferenceMast mast) throws InputException {
    double available = Inputs.number(link, Literals.BEAM_CALIBRATION__MIN_AVAILABILITY);
    OptionalDouble icing = Inputs.optionalNumber(mast, Literals.REFERENCE_MAST__MIN_TEMPERATURE);
    List<DataField> fields =
        new ArrayList<>(Records.withAvailability(available, LOS, SPEED, DIRECTION, INFLOW));
    icing.ifPresent(limit -> fields.add(TEMPERATURE));
    var records = new Records(context, link, fields);
    records.keepAvailable(available);
    icing.ifPresent(
        limit -> records.keep("it is too cold", row -> records.get(TEMPERATURE, row) >= limit));
    double slowest = Math.max(0.1, Inputs.number(mast, Literals.REFERENCE_MAST__MIN_SPEED, 4));
    double fastest = Inputs.number(mast, Literals.REFERENCE_MAST__MAX_SPEED, 16);
    records.keep(
        "the anemometer is outside its calibration",
        row -> records.get(SPEED, row) >= slowest && records.get(SPEED, row) <= fastest);
    if (mast.getFreeFrom() != null || mast.getFreeTo() != null) {
      Sector free =
          Sector.between(
              Inputs.number(mast, Literals.REFERENCE_MAST__FREE_FROM),
              Inputs.number(mast, Literals.REFERENCE_MAST__FREE_TO));
      records.keep("the mast is disturbed", row -> free.contains(records.get(DIRECTION, row)));
    }
    if (records.has(INFLOW)) {
      double limit = context.criterion(INFLOW_ERROR).value();
      records.keep(
          "the inflow is too steep (8)",
          row -> Math.abs(Math.tan(records.get(INFLOW, row)) * Math.tan(elevation)) <= limit);
    }
    return records;
  }

  private Bin bin(int index, List<Sample> members, ReferenceMast mast, double aim) {
    double scatter = Statistics.deviation(members, one -> one.los() - reference(one));
    var conditions =
        new Budget.Conditions(
            Statistics.mean(members, Sample::horizontal),
            Statistics.mean(members, one -> Sector.signed(one.direction() - direction.refined())),
            Statistics.mean(members, Sample::inflow),
            scatter / Math.sqrt(members.size()));
    return new Bin(
        index,
        members.size(),
        Statistics.mean(members, this::reference),
        Statistics.mean(members, Sample::los),
        scatter,
        Budget.of(mast, link, aim, conditions));
  }

  double reference(Sample sample) {
    return sample.reference(elevation, direction.refined());
  }

  BeamCalibration link() {
    return link;
  }

  double elevation() {
    return elevation;
  }

  boolean isInflowMeasured() {
    return inflowMeasured;
  }

  List<Sample> allDirections() {
    return allDirections;
  }

  BeamDirection direction() {
    return direction;
  }

  List<Sample> samples() {
    return samples;
  }

  /** The complete ones, by rising speed. */
  List<Bin> bins() {
    return bins;
  }

  List<String> notes() {
    return notes;
  }

  /** The line from the bins' lidar speeds to their reference speeds (7.7). */
  Line correction() {
    if (bins.size() < 2) {
      throw new NotAssessedException(link, "has fewer than two complete bins");
    }
    return correction;
  }

  boolean isCorrected() {
    return Boolean.TRUE.equals(link.getCorrected());
  }

  /** A speed of this beam as the reconstruction takes it. */
  double used(double los) {
    return isCorrected() ? correction().at(los) : los;
  }

  /** What is left of a bin's deviation in use (9.2.1). */
  double residual(Bin bin) {
    return used(bin.los()) - bin.reference();
  }
}
