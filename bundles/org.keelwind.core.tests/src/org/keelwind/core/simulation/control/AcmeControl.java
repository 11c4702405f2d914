package org.keelwind.core.simulation.control;

import org.keelwind.api.Inputs;
import org.keelwind.api.TurbineController;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;

/** The controller of the manual. The description of the model's controller makes it misbehave. */
public final class AcmeControl implements TurbineController {
  @Override
  public Loop start(Turbine turbine, double step, Measurements first) {
    double rated = Inputs.number(turbine.getController(), Literals.CONTROLLER__RATED_ROTOR_SPEED);
    String whim = String.valueOf(turbine.getController().getDescription());
    double[] integral = {first.pitch(0)};
    return (now, demands) -> {
      double excess = now.generatorSpeed() - rated;
      integral[0] = Math.max(0, integral[0] + 0.03 * excess * step);
      demands.pitch(integral[0] + 0.2 * excess);
      demands.generatorTorque(3e6);
      if (now.time() > 5) {
        switch (whim) {
          case "throws" -> throw new IllegalStateException("out of order");
          case "NaN" -> demands.generatorTorque(Double.NaN);
          case "reckless" -> demands.pitch(-1);
          case "stops" -> demands.stop();
          case "yaws" -> demands.yawRate(1);
          default -> demands.yawRate(0);
        }
      }
    };
  }
}
