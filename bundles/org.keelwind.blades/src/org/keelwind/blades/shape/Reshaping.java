package org.keelwind.blades.shape;

import static org.keelwind.model.KeelwindPackage.Literals.BLADE_SECTION__SPAN;
import static org.keelwind.model.KeelwindPackage.Literals.BLADE_STATION__CHORD;
import static org.keelwind.model.KeelwindPackage.Literals.BLADE_STATION__PREBEND;
import static org.keelwind.model.KeelwindPackage.Literals.BLADE_STATION__SPAN;
import static org.keelwind.model.KeelwindPackage.Literals.BLADE_STATION__TWIST;
import static org.keelwind.model.KeelwindPackage.Literals.ROTOR__STATIONS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Inputs;
import org.keelwind.api.Proposal;
import org.keelwind.api.Proposal.Edit;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Planform;
import org.keelwind.blades.Plots;
import org.keelwind.model.BladeStation;
import org.keelwind.model.Rotor;

/** Turns a new planform into stations, and into the proposal that gives them to the turbine. */
final class Reshaping {
  /** Stations are added until none is further from the next than this share of the blade. */
  private static final double WIDEST_GAP = 0.08;

  private static final int DIGITS = 5;

  private final Blade blade;
  private final Planform present;
  private final Rotor rotor;
  private final double scale;

  Reshaping(Blade blade, Planform wanted) {
    this.blade = blade;
    present = Planform.of(blade.hub());
    scale = wanted.length() / present.length();
    rotor = refined(blade.hub());
    for (BladeStation station : rotor.getStations()) {
      double span = scaled(Planform.span(station));
      station.setSpan(span);
      station.setChord(rounded(wanted.chord().applyAsDouble(span)));
      station.setTwist(Math.toRadians(rounded(Math.toDegrees(wanted.twist().applyAsDouble(span)))));
      Inputs.optionalNumber(station, BLADE_STATION__PREBEND)
          .ifPresent(bend -> station.setPrebend(scaled(bend)));
    }
  }

  /** A copy with enough stations to follow a curve. Where blends meet, none can be added. */
  static Rotor refined(Rotor original) {
    Rotor copy = EcoreUtil.copy(original);
    List<BladeStation> stations = copy.getStations();
    double widest = WIDEST_GAP * Planform.of(original).length();
    for (int i = stations.size() - 1; i > 0; i--) {
      BladeStation inner = stations.get(i - 1);
      BladeStation outer = stations.get(i);
      int parts = (int) Math.ceil((Planform.span(outer) - Planform.span(inner)) / widest);
      for (int part = parts - 1;
          part > 0 && inner.getSecondAirfoil() == null && outer.getSecondAirfoil() == null;
          part--) {
        stations.add(i, between(inner, outer, (double) part / parts));
      }
    }
    return copy;
  }

  private static BladeStation between(BladeStation inner, BladeStation outer, double share) {
    BladeStation station = EcoreUtil.copy(inner);
    for (EAttribute value :
        List.of(
            BLADE_STATION__SPAN,
            BLADE_STATION__CHORD,
            BLADE_STATION__TWIST,
            BLADE_STATION__PREBEND)) {
      double from = Inputs.number(inner, value, 0);
      station.eSet(value, rounded(from + share * (Inputs.number(outer, value, 0) - from)));
    }
    if (outer.getAirfoil() != inner.getAirfoil()) {
      station.setSecondAirfoil(outer.getAirfoil());
      station.setBlend(rounded(share));
    }
    return station;
  }

  private double scaled(double length) {
    return scale == 1 ? length : rounded(scale * length);
  }

  private static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(DIGITS)).doubleValue();
  }

  /** The blade as the proposal leaves it. */
  Planform planform() {
    return Planform.of(rotor);
  }

  Proposal proposal(String title) {
    Rotor hub = blade.hub();
    List<Edit> edits =
        new ArrayList<>(
            List.of(
                new Edit(
                    hub, ROTOR__STATIONS, List.copyOf(EcoreUtil.copyAll(rotor.getStations())))));
    if (scale != 1) {
      hub.getSections()
          .forEach(
              section ->
                  edits.add(
                      new Edit(
                          section,
                          BLADE_SECTION__SPAN,
                          scaled(Inputs.number(section, BLADE_SECTION__SPAN)))));
    }
    return new Proposal(title, edits);
  }

  void show(Result.Builder result) {
    List<Double> before = blade.hub().getStations().stream().map(Planform::span).toList();
    List<Double> after = rotor.getStations().stream().map(Planform::span).toList();
    Planform shape = planform();
    Table.Builder table =
        Table.builder("stations", "The new blade")
            .column("span", "m")
            .column("chord", "m")
            .column("twist", "deg");
    after.forEach(
        span ->
            table.row(
                span,
                shape.chord().applyAsDouble(span),
                Math.toDegrees(shape.twist().applyAsDouble(span))));
    result
        .table(table.build())
        .chart(
            Plots.chart(
                "chord",
                "Chord",
                Plots.SPAN,
                new Axis("chord", "m"),
                Plots.line("new", after, span -> span, shape.chord()::applyAsDouble),
                Plots.line("present", before, span -> span, present.chord()::applyAsDouble)))
        .chart(
            Plots.chart(
                "twist",
                "Twist",
                Plots.SPAN,
                new Axis("twist", "deg"),
                Plots.line(
                    "new",
                    after,
                    span -> span,
                    span -> Math.toDegrees(shape.twist().applyAsDouble(span))),
                Plots.line(
                    "present",
                    before,
                    span -> span,
                    span -> Math.toDegrees(present.twist().applyAsDouble(span)))))
        .note(
            "A new shape leaves the blade's mass and stiffness and the controller as they are; blade-sections renews the first two.");
  }
}
