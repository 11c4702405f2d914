package org.keelwind.blades;

import static org.keelwind.model.KeelwindPackage.Literals.BLADE_STATION__AIRFOIL;
import static org.keelwind.model.KeelwindPackage.Literals.BLADE_STATION__BLEND;
import static org.keelwind.model.KeelwindPackage.Literals.BLADE_STATION__CHORD;
import static org.keelwind.model.KeelwindPackage.Literals.BLADE_STATION__SPAN;
import static org.keelwind.model.KeelwindPackage.Literals.BLADE_STATION__TWIST;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.SteadyRotor;
import org.keelwind.model.Airfoil;
import org.keelwind.model.BladeStation;
import org.keelwind.model.Rotor;

/** A blade's chord in m and twist in radians, by the distance from its root. */
public record Planform(double length, DoubleUnaryOperator chord, DoubleUnaryOperator twist) {
  private static final int AREA_STEPS = 60;

  /** Linear between the stations. */
  public static Planform of(Rotor rotor) {
    Polyline chord = along(rotor, station -> Inputs.number(station, BLADE_STATION__CHORD));
    Polyline twist = along(rotor, station -> Inputs.number(station, BLADE_STATION__TWIST));
    return new Planform(chord.lastX(), chord::at, twist::at);
  }

  /** A value of the stations, by their span. */
  public static Polyline along(Rotor rotor, ToDoubleFunction<BladeStation> value) {
    Polyline line = Polyline.of(rotor.getStations(), Planform::span, value);
    if (rotor.getStations().size() < 2 || !line.isInOrder() || line.lastX() <= 0) {
      throw new NotAssessedException(rotor, "needs two stations or more, from root to tip");
    }
    return line;
  }

  public static double span(BladeStation station) {
    return Inputs.number(station, BLADE_STATION__SPAN);
  }

  /** A value of a station's airfoil, or of the blend of its two. */
  public static double blended(BladeStation station, ToDoubleFunction<Airfoil> value) {
    double first =
        value.applyAsDouble(Inputs.required(station, BLADE_STATION__AIRFOIL, Airfoil.class));
    Airfoil second = station.getSecondAirfoil();
    return second == null
        ? first
        : first
            + Inputs.number(station, BLADE_STATION__BLEND) * (value.applyAsDouble(second) - first);
  }

  /** In m². */
  public double area() {
    double sum = 0;
    for (int i = 0; i < AREA_STEPS; i++) {
      sum += chord.applyAsDouble(length * (i + 0.5) / AREA_STEPS);
    }
    return sum * length / AREA_STEPS;
  }

  /** The rotor with this blade. */
  public SteadyRotor on(SteadyRotor rotor) {
    return rotor.reshaped(length, chord, twist);
  }
}
