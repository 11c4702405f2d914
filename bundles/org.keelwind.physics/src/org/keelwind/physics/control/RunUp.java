package org.keelwind.physics.control;

import java.util.Arrays;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Sensors;
import org.keelwind.physics.rotor.Controller;

/**
 * A start. Pitch leaves feather so that the rotor speeds up evenly and does not stall. Then the
 * control law takes over, while the generator's torque is let in.
 */
final class RunUp {
  /** In s: from rest to rated speed at the wanted acceleration, and to let the torque in. */
  private static final double RUN_UP_TIME = 60;

  private static final double LOADING_TIME = 10;

  /** The generator connects at its least speed, or at this share of rated if that is more. */
  private static final double CONNECTING_SHARE = 0.4;

  private static final double NEARLY = 0.95;
  private static final double TYPICAL_RADIUS = 0.75;
  private static final double MOST_ATTACK = Math.toRadians(12);
  private static final double CORNER = 2;

  private final Production production;
  private final Controller envelope;
  private final double step;
  private final double rate;
  private final FilterChain acceleration;
  private double lastSpeed;
  private double pitch;
  private double loaded;
  private boolean connected;

  RunUp(Production production, double rate, double step) {
    this.production = production;
    this.rate = rate;
    this.step = step;
    envelope = production.envelope();
    acceleration = new FilterChain(Filter.lowPass(CORNER), step);
  }

  void begin(double speed, double collective) {
    lastSpeed = speed;
    pitch = collective;
    loaded = 0;
    connected = false;
    acceleration.reset(0);
  }

  /** Sets the demand, and tells whether the start is over. */
  boolean advance(Sensors sensors, Actuation actuation, Demand demand) {
    double speed = sensors.generatorSpeed;
    double rated = envelope.ratedSpeed();
    if (!connected && speed >= Math.max(NEARLY * envelope.leastSpeed(), CONNECTING_SHARE * rated)) {
      connected = true;
      production.law().start(sensors, actuation);
    }
    if (!connected) {
      speedUp(sensors);
      Arrays.fill(demand.pitch, pitch);
      demand.torque = 0;
      return false;
    }
    production.law().advance(sensors, actuation, demand);
    loaded = Math.min(1, loaded + step / LOADING_TIME);
    return loaded == 1 && (demand.torque <= mostTorque(speed) || speed >= NEARLY * rated);
  }

  /** A law that finds the blades pitched asks for full torque, which would stall the rotor. */
  double mostTorque(double speed) {
    double share = speed / envelope.ratedSpeed();
    return loaded * TorqueLaw.ratedTorque(envelope) * share * share;
  }

  private void speedUp(Sensors sensors) {
    double speed = sensors.generatorSpeed;
    double share =
        acceleration.next((speed - lastSpeed) / step) * RUN_UP_TIME / envelope.ratedSpeed();
    lastSpeed = speed;
    double inflow =
        Math.atan2(sensors.windSpeed, TYPICAL_RADIUS * production.radius() * Math.max(0, speed));
    double floor = Math.max(envelope.pitchFloor(sensors.windSpeed), inflow - MOST_ATTACK);
    double wanted = pitch + step * rate * Limits.clamp(share - 1, -1, 1);
    pitch = Limits.clamp(wanted, Math.min(pitch, floor), Math.max(pitch, Math.PI / 2));
  }
}
