package org.keelwind.physics.control;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.rotor.Controller;

/**
 * All that sets Keelwind's own control of pitch and torque, with nothing left to tune.
 *
 * @param inertia of rotor and generator about the shaft
 * @param speedFilters on the measured speed: a low-pass filter, then any notches
 * @param pitchDrive how the blades follow their command; empty for at once
 */
public record ControlSettings(
    double radius,
    double inertia,
    double featherPitch,
    List<Filter> speedFilters,
    GainSchedule pitchGains,
    List<Filter> pitchDrive,
    TorqueLaw torque,
    Smoother smoother,
    FloatingFeedback floating,
    WindSensing wind) {
  /**
   * Moves the set points apart, so that only one loop works at a time.
   *
   * @param pitchGain share of the rated speed for 30° above the least pitch
   * @param powerGain share of the rated speed for a lack of all power
   */
  public record Smoother(double pitchGain, double powerGain, double corner) {}

  /** Pitch towards feather for the nacelle's nodding rate and speed, both downwind. */
  public record FloatingFeedback(double noddingGain, double speedGain, List<Filter> filters) {
    public static final FloatingFeedback NONE = new FloatingFeedback(0, 0, List.of());
  }

  /**
   * How the controller knows the wind.
   *
   * @param surface of its estimator; null for an anemometer
   * @param corner of the filter on the wind that sets the least pitch
   */
  public record WindSensing(
      @Nullable PowerSurface surface, double inertia, double density, double corner) {}

  public Controller envelope() {
    return torque.envelope();
  }

  public ControlSettings with(FloatingFeedback feedback) {
    return new ControlSettings(
        radius,
        inertia,
        featherPitch,
        speedFilters,
        pitchGains,
        pitchDrive,
        torque,
        smoother,
        feedback,
        wind);
  }

  public ControlSettings with(GainSchedule gains) {
    return new ControlSettings(
        radius,
        inertia,
        featherPitch,
        speedFilters,
        gains,
        pitchDrive,
        torque,
        smoother,
        floating,
        wind);
  }
}
