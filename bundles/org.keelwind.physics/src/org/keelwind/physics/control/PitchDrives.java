package org.keelwind.physics.control;

import java.util.Arrays;

/** Moves the blades after their commands, within rates and end stops, and with their faults. */
final class PitchDrives {
  private final Machinery.Pitch drive;
  private final double step;
  private final FilterChain[] responses;
  private final double[] commands;

  /** Where each blade would be without a fault. */
  private final double[] sound;

  private double error;
  private double errorNow;
  private boolean seized;
  private double seizedAt;

  PitchDrives(Machinery.Pitch drive, int blades, double step) {
    this.drive = drive;
    this.step = step;
    responses = new FilterChain[blades];
    Arrays.setAll(responses, blade -> new FilterChain(drive.response(), step));
    commands = new double[blades];
    sound = new double[blades];
  }

  /** The first blade runs to this pitch and stays; at NaN it stays where it is. */
  void seize(double pitch) {
    seized = true;
    seizedAt = pitch;
  }

  void offset(double pitch) {
    error = pitch;
  }

  /** At rest at a collective pitch, with the faults so far fully grown. */
  void rest(double collective, double[] pitch) {
    Arrays.fill(commands, collective);
    Arrays.fill(sound, collective);
    Arrays.fill(pitch, collective);
    for (FilterChain response : responses) {
      response.reset(collective);
    }
    errorNow = error;
    pitch[0] = seized && !Double.isNaN(seizedAt) ? seizedAt : collective + error;
  }

  /** The collective pitch that a fault of the first blade does not change. */
  double collective(double[] pitch) {
    return pitch.length > 1 ? pitch[pitch.length - 1] : pitch[0] - errorNow;
  }

  void move(double[] wanted, double rate, double[] pitch) {
    double before = pitch[0];
    double most = step * Math.max(rate, drive.rate());
    for (int blade = 0; blade < pitch.length; blade++) {
      commands[blade] = Limits.towards(commands[blade], withinStops(wanted[blade]), step * rate);
      double followed = withinStops(responses[blade].next(commands[blade]));
      sound[blade] = Limits.towards(sound[blade], followed, most);
      pitch[blade] = sound[blade];
    }
    if (seized) {
      pitch[0] =
          Double.isNaN(seizedAt) ? before : Limits.towards(before, seizedAt, step * drive.rate());
    } else if (error != 0 || errorNow != 0) {
      pitch[0] = Limits.towards(before, sound[0] + error, most);
      errorNow = pitch[0] - sound[0];
    }
  }

  private double withinStops(double pitch) {
    return Limits.clamp(pitch, drive.least(), drive.feather());
  }

  /** The largest distance of a blade from where its command should have brought it. */
  double deviation(double[] pitch) {
    return Math.abs(pitch[0] - sound[0]);
  }

  boolean isFeathered() {
    for (double command : commands) {
      if (command < drive.feather()) {
        return false;
      }
    }
    return true;
  }
}
