package org.keelwind.core.design;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Inputs;
import org.keelwind.model.Airfoil;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Rotor;
import org.keelwind.model.Turbine;
import org.keelwind.physics.rotor.BladeStation;
import org.keelwind.physics.rotor.Controller;
import org.keelwind.physics.rotor.Curve;
import org.keelwind.physics.rotor.Polar;
import org.keelwind.physics.rotor.RotorShape;
import org.keelwind.physics.rotor.SpeedLaw;

/** A turbine's rotor and controller as the blade-element solver takes them. */
public final class RotorModels {
  private RotorModels() {}

  public static RotorShape shape(Turbine turbine) {
    Rotor rotor = Inputs.required(turbine, Literals.TURBINE__ROTOR, Rotor.class);
    Map<Airfoil, Polar> polars = new HashMap<>();
    Function<Airfoil, Polar> polarOf =
        airfoil -> polars.computeIfAbsent(airfoil, RotorModels::polar);
    return Models.usable(
        rotor,
        () ->
            new RotorShape(
                Inputs.required(rotor, Literals.ROTOR__BLADE_COUNT, Integer.class),
                Inputs.number(rotor, Literals.ROTOR__HUB_RADIUS),
                Inputs.number(turbine, Literals.TURBINE__HUB_HEIGHT),
                Inputs.number(rotor, Literals.ROTOR__TILT, 0),
                Inputs.number(rotor, Literals.ROTOR__CONE, 0),
                rotor.getStations().stream().map(row -> station(row, polarOf)).toList()));
  }

  private static BladeStation station(EObject row, Function<Airfoil, Polar> polarOf) {
    Polar polar =
        polarOf.apply(Inputs.required(row, Literals.BLADE_STATION__AIRFOIL, Airfoil.class));
    Optional<Airfoil> second =
        Inputs.optional(row, Literals.BLADE_STATION__SECOND_AIRFOIL, Airfoil.class);
    if (second.isPresent()) {
      polar =
          polar.blend(
              polarOf.apply(second.get()), Inputs.number(row, Literals.BLADE_STATION__BLEND));
    }
    return new BladeStation(
        Inputs.number(row, Literals.BLADE_STATION__SPAN),
        Inputs.number(row, Literals.BLADE_STATION__CHORD),
        Inputs.number(row, Literals.BLADE_STATION__TWIST),
        Inputs.number(row, Literals.BLADE_STATION__PREBEND, 0),
        polar);
  }

  private static Polar polar(Airfoil airfoil) {
    return Models.usable(
        airfoil,
        () -> {
          double[] angles = Models.series(airfoil, Literals.AIRFOIL__ANGLES);
          Polar polar =
              Polar.of(
                  angles,
                  Models.series(airfoil, Literals.AIRFOIL__LIFT),
                  Models.series(airfoil, Literals.AIRFOIL__DRAG));
          if (airfoil.eIsSet(Literals.AIRFOIL__ATTACHED_SLOPE)) {
            polar =
                polar.withAttachedFlow(
                    Inputs.number(airfoil, Literals.AIRFOIL__ATTACHED_SLOPE),
                    Inputs.number(airfoil, Literals.AIRFOIL__ZERO_LIFT_ANGLE));
          }
          return airfoil.eIsSet(Literals.AIRFOIL__MOMENT)
              ? polar.withMoment(angles, Models.series(airfoil, Literals.AIRFOIL__MOMENT))
              : polar;
        });
  }

  static Controller controller(Turbine turbine) {
    EObject settings = Inputs.required(turbine, Literals.TURBINE__CONTROLLER, EObject.class);
    return Models.usable(
        settings,
        () ->
            new Controller(
                Inputs.number(settings, Literals.CONTROLLER__CUT_IN_WIND_SPEED),
                Inputs.number(settings, Literals.CONTROLLER__CUT_OUT_WIND_SPEED),
                Inputs.number(settings, Literals.CONTROLLER__RATED_POWER),
                Inputs.number(settings, Literals.CONTROLLER__EFFICIENCY),
                Inputs.number(settings, Literals.CONTROLLER__MIN_ROTOR_SPEED, 0),
                Inputs.number(settings, Literals.CONTROLLER__RATED_ROTOR_SPEED),
                speedLaw(settings),
                Inputs.number(settings, Literals.CONTROLLER__FINE_PITCH, 0),
                leastPitch(settings)));
  }

  private static SpeedLaw speedLaw(EObject settings) {
    if (settings.eIsSet(Literals.CONTROLLER__TIP_SPEED_RATIO)) {
      return new SpeedLaw.TipSpeedRatio(
          Inputs.number(settings, Literals.CONTROLLER__TIP_SPEED_RATIO));
    }
    return settings.eIsSet(Literals.CONTROLLER__TORQUE_CONSTANT)
        ? new SpeedLaw.TorqueConstant(
            Inputs.number(settings, Literals.CONTROLLER__TORQUE_CONSTANT),
            Inputs.number(settings, Literals.CONTROLLER__TORQUE_RAMP_END, 0))
        : new SpeedLaw.BestPower();
  }

  private static @Nullable Curve leastPitch(EObject settings) {
    return settings.eIsSet(Literals.CONTROLLER__MIN_PITCHES)
        ? new Curve(
            Models.series(settings, Literals.CONTROLLER__MIN_PITCH_WIND_SPEEDS),
            Models.series(settings, Literals.CONTROLLER__MIN_PITCHES))
        : null;
  }
}
