package org.keelwind.lidar;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Inputs;
import org.keelwind.lidar.model.BeamCalibration;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.ReferenceMast;

/** The uncertainty of a beam's speed in one bin, by term, in m/s along the beam (7.6). */
record Budget(Map<Term, Double> terms) {
  /** The means of a bin, in m/s and radians, with the standard error of its deviation. */
  record Conditions(double speed, double relativeDirection, double inflow, double standardError) {}

  static Budget of(
      ReferenceMast mast, BeamCalibration beam, double directionUncertainty, Conditions bin) {
    ToDoubleFunction<EAttribute> given = feature -> Inputs.number(mast, feature);
    double elevation = Inputs.number(beam, Literals.BEAM_CALIBRATION__ELEVATION);
    double speed = bin.speed();
    double bySpeed = Math.cos(elevation) * Math.cos(bin.relativeDirection()); // (13)
    double byElevation = speed * Math.sin(elevation) * Math.cos(bin.relativeDirection()); // (14)
    double byDirection = speed * Math.sin(bin.relativeDirection()) * Math.cos(elevation); // (15)
    double byHeight =
        speed
            * given.applyAsDouble(Literals.REFERENCE_MAST__SHEAR_EXPONENT)
            / given.applyAsDouble(Literals.REFERENCE_MAST__HEIGHT);
    Map<Term, Double> terms = new EnumMap<>(Term.class);
    terms.put(
        Term.CALIBRATION, given.applyAsDouble(Literals.REFERENCE_MAST__CALIBRATION_UNCERTAINTY));
    terms.put(
        Term.OPERATION,
        given.applyAsDouble(Literals.REFERENCE_MAST__OPERATION_UNCERTAINTY)
            + speed * given.applyAsDouble(Literals.REFERENCE_MAST__OPERATION_SHARE));
    terms.put(Term.MOUNTING, speed * given.applyAsDouble(Literals.REFERENCE_MAST__MOUNTING_SHARE));
    terms.put(Term.FINIAL, speed * Inputs.number(mast, Literals.REFERENCE_MAST__FINIAL_SHARE, 0));
    terms.put(
        Term.ACQUISITION, given.applyAsDouble(Literals.REFERENCE_MAST__ACQUISITION_UNCERTAINTY));
    terms.put(Term.PROBE, speed * given.applyAsDouble(Literals.REFERENCE_MAST__PROBE_SHARE));
    double rangeError = given.applyAsDouble(Literals.REFERENCE_MAST__RANGE_UNCERTAINTY);
    terms.put(Term.RANGE, byHeight * Math.sin(elevation) * rangeError); // (19)
    double heightError = Inputs.number(beam, Literals.BEAM_CALIBRATION__HEIGHT_UNCERTAINTY);
    terms.put(Term.HEIGHT, byHeight * heightError); // (20)
    terms.replaceAll((term, horizontal) -> horizontal * bySpeed);
    terms.put(
        Term.VANE, byDirection * given.applyAsDouble(Literals.REFERENCE_MAST__VANE_UNCERTAINTY));
    terms.put(Term.DIRECTION, byDirection * directionUncertainty);
    terms.put(
        Term.ELEVATION,
        byElevation * Inputs.number(beam, Literals.BEAM_CALIBRATION__ELEVATION_UNCERTAINTY));
    // (22) is a speed already, so it is not scaled again as (23) prints it.
    terms.put(Term.INFLOW, speed * Math.tan(bin.inflow()) * Math.sin(elevation));
    terms.put(Term.STATISTICS, bin.standardError());
    terms.replaceAll((term, signed) -> Math.abs(signed));
    return new Budget(terms);
  }

  double get(Term term) {
    return Objects.requireNonNull(terms.get(term));
  }

  private double of(Predicate<Term> chosen) {
    return Statistics.quadrature(
        Stream.of(Term.values()).filter(chosen).mapToDouble(this::get).toArray());
  }

  /** Equation (12). */
  double reference() {
    return of(term -> term != Term.INFLOW && term != Term.STATISTICS);
  }

  /** Equation (23). */
  double total() {
    return of(term -> true);
  }

  double correlated() {
    return of(Term::isCorrelated);
  }

  double uncorrelated() {
    return of(term -> !term.isCorrelated());
  }
}
