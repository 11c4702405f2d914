package org.keelwind.core.design;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.SteadyRotor;
import org.keelwind.model.Turbine;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rotor.AxialRotor;
import org.keelwind.physics.rotor.AxialRotor.StripLoad;

/** The blade-element solver as plug-ins see it. */
public record PlugInRotor(AxialRotor solver) implements SteadyRotor {
  public static SteadyRotor of(Turbine turbine) {
    return new PlugInRotor(
        Models.usable(turbine, () -> new AxialRotor(RotorModels.shape(turbine))));
  }

  @Override
  public int bladeCount() {
    return solver.blades();
  }

  @Override
  public double tipRadius() {
    return solver.tipRadius();
  }

  @Override
  public double bladeLength() {
    return solver.bladeLength();
  }

  @Override
  public Loads loads(double windSpeed, double airDensity, double rotorSpeed, double pitch) {
    List<StripLoad> blade;
    try {
      blade = solver.strips(windSpeed, airDensity, rotorSpeed, pitch);
    } catch (NoSolutionException e) {
      throw new NotAssessedException(e.getMessage() + ".");
    }
    double thrust = 0;
    double torque = 0;
    for (StripLoad strip : blade) {
      thrust += bladeCount() * strip.thrust();
      torque += bladeCount() * strip.torque();
    }
    if (!Double.isFinite(thrust + torque)) {
      throw new NotAssessedException("The rotor's load is not finite at " + windSpeed + " m/s.");
    }
    return new Sum(thrust, torque, torque * rotorSpeed, blade);
  }

  @Override
  public SteadyRotor reshaped(
      double bladeLength, DoubleUnaryOperator chord, DoubleUnaryOperator twist) {
    return new PlugInRotor(solver.reshaped(bladeLength, chord, twist));
  }

  private record Sum(double thrust, double torque, double power, List<StripLoad> blade)
      implements Loads {
    @Override
    public List<Strip> strips() {
      return blade.stream().<Strip>map(Piece::new).toList();
    }
  }

  private record Piece(StripLoad load) implements Strip {
    @Override
    public double span() {
      return load.span();
    }

    @Override
    public double length() {
      return load.length();
    }

    @Override
    public double angleOfAttack() {
      return load.attack();
    }

    @Override
    public double normalForce() {
      return load.normal();
    }

    @Override
    public double drivingForce() {
      return load.driving();
    }

    @Override
    public double pitchingMoment() {
      return load.moment();
    }
  }
}
