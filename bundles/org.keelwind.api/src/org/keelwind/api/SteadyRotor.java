package org.keelwind.api;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A rigid rotor in a steady, uniform wind along its shaft, by blade-element momentum. It is
 * immutable, in SI units and radians. Keelwind implements it.
 */
public interface SteadyRotor {
  int bladeCount();

  /** From the rotor's centre to the tip along the pitch axis: the radius of a tip-speed ratio. */
  double tipRadius();

  /** From the root to the tip. */
  double bladeLength();

  /**
   * The loads at one operating point.
   *
   * @param rotorSpeed in rad/s; at 0 there is no induction
   * @param pitch towards feather
   * @throws NotAssessedException if no flow balances a strip, or a polar lacks an angle that is met
   */
  Loads loads(double windSpeed, double airDensity, double rotorSpeed, double pitch);

  /**
   * The rotor with another blade, in which each airfoil keeps its share of the length. This is far
   * cheaper than changing a model, so a search can call it for every candidate.
   *
   * @param chord by the distance from the new blade's root
   * @param twist towards feather, by the same distance
   */
  SteadyRotor reshaped(double bladeLength, DoubleUnaryOperator chord, DoubleUnaryOperator twist);

  /** The air's load on the whole rotor and on one blade. Keelwind implements it. */
  interface Loads {
    double thrust();

    double torque();

    /** At the shaft. */
    double power();

    /** One blade, from root to tip. */
    List<Strip> strips();
  }

  /** A short piece of a blade and the air's load on it. Keelwind implements it. */
  interface Strip {
    /** Of its middle, from the root. */
    double span();

    double length();

    double angleOfAttack();

    /** Square to the blade and its motion, positive downwind. */
    double normalForce();

    /** Along the blade's motion. */
    double drivingForce();

    /** About the quarter chord, nose up, which is away from feather; 0 if the polar has none. */
    double pitchingMoment();
  }
}
