package org.keelwind.core.simulation.control;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.TurbineController;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.PlugInFault;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;
import org.keelwind.physics.control.ControlLaw;
import org.keelwind.physics.control.Demand;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Sensors;

/** Runs a company's controller, and blames it for what it throws or asks in vain. */
final class PlugInLaw
    implements ControlLaw, TurbineController.Measurements, TurbineController.Demands {
  private final Contribution<TurbineController> contribution;
  private final Turbine turbine;
  private final double step;
  private final Demand asked;
  private TurbineController.Loop loop = (now, demands) -> {};
  private Sensors sensors;
  private Actuation actuation;

  PlugInLaw(
      Contribution<TurbineController> contribution, Turbine turbine, int blades, double step) {
    this.contribution = contribution;
    this.turbine = turbine;
    this.step = step;
    asked = new Demand(blades);
    sensors = new Sensors(blades);
    actuation = new Actuation(blades);
  }

  static Contribution<TurbineController> find(EObject settings, String id) {
    List<Contribution<TurbineController>> all = PlugIns.controllers();
    String installed = all.stream().map(Contribution::id).collect(Collectors.joining(", "));
    return all.stream()
        .filter(contribution -> contribution.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new NotAssessedException(
                    settings,
                    "names the plug-in controller '%s', which is not installed or does not resolve; installed: %s"
                        .formatted(id, all.isEmpty() ? "none" : installed)));
  }

  @Override
  public void start(Sensors measured, Actuation acting) {
    sensors = measured;
    actuation = acting;
    Arrays.fill(asked.pitch, acting.pitch[acting.pitch.length - 1]);
    asked.torque = acting.generatorTorque;
    asked.yawRate = 0;
    TurbineController controller = contribution.get();
    try {
      loop = requireNonNull(controller.start(turbine, step, this), "start gave no loop");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw blamed(e);
    }
  }

  @Override
  public void advance(Sensors measured, Actuation acting, Demand demand) {
    sensors = measured;
    actuation = acting;
    asked.stop = false;
    try {
      loop.advance(this, this);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw blamed(e);
    }
    System.arraycopy(asked.pitch, 0, demand.pitch, 0, asked.pitch.length);
    demand.torque = asked.torque;
    demand.yawRate = asked.yawRate;
    demand.stop = asked.stop;
  }

  private RuntimeException blamed(Throwable thrown) {
    return thrown instanceof NotAssessedException || thrown instanceof CancellationException
        ? (RuntimeException) thrown
        : new PlugInFault(contribution, thrown);
  }

  private double finite(double value, String what) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "at %.2f s it asked for a %s of %s", time(), what, value));
    }
    return value;
  }

  @Override
  public void pitch(double angle) {
    Arrays.fill(asked.pitch, finite(angle, "pitch"));
  }

  @Override
  public void pitch(int blade, double angle) {
    asked.pitch[blade] = finite(angle, "pitch");
  }

  @Override
  public double pitch(int blade) {
    return actuation.pitch[blade];
  }

  @Override
  public void generatorTorque(double torque) {
    asked.torque = finite(torque, "torque");
  }

  @Override
  public double generatorTorque() {
    return actuation.generatorTorque;
  }

  @Override
  public void yawRate(double rate) {
    if (finite(rate, "yaw rate") != 0) {
      Inputs.number(ControlModel.settingsOf(turbine), Literals.CONTROLLER__YAW_RATE);
    }
    asked.yawRate = rate;
  }

  @Override
  public void stop() {
    asked.stop = true;
  }

  @Override
  public int blades() {
    return asked.pitch.length;
  }

  @Override
  public double rootMoment(int blade) {
    return sensors.rootMoment[blade];
  }

  @Override
  public double time() {
    return sensors.time;
  }

  @Override
  public double rotorSpeed() {
    return sensors.rotorSpeed;
  }

  @Override
  public double generatorSpeed() {
    return sensors.generatorSpeed;
  }

  @Override
  public double azimuth() {
    return sensors.azimuth;
  }

  @Override
  public double windSpeed() {
    return sensors.windSpeed;
  }

  @Override
  public double yawError() {
    return sensors.yawError;
  }

  @Override
  public double foreAftAcceleration() {
    return sensors.foreAftAcceleration;
  }

  @Override
  public double sideAcceleration() {
    return sensors.sideAcceleration;
  }

  @Override
  public double noddingRate() {
    return sensors.noddingRate;
  }

  @Override
  public double noddingAcceleration() {
    return sensors.noddingAcceleration;
  }

  @Override
  public double tilt() {
    return sensors.tilt;
  }

  @Override
  public double offset() {
    return sensors.offset;
  }
}
