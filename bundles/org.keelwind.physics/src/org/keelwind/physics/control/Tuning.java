package org.keelwind.physics.control;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rotor.Controller;
import org.keelwind.physics.rotor.Rotor;
import org.keelwind.physics.rotor.Schedule;

/** Gains from the rotor's sensitivities, by placing the poles of its speed. */
public final class Tuning {
  private static final int POINTS = 8;

  /** The pitch loop's bandwidth lies between these shares of the floater's pitch frequency. */
  private static final double MOST_SHARE = 0.8;

  private static final double LEAST_SHARE = 0.35;
  private static final double LOWERING = 0.95;

  /** The bandwidth stays under this share of the corner of each filter in the loop. */
  private static final double FILTER_SHARE = 0.4;

  /**
   * The damping to keep, as a share of that of a rotor without control. It covers the lag of the
   * wake and the limits of pitch, which a linear steady rotor leaves out.
   */
  private static final double MARGIN = 0.3;

  /** The floater's frequency is known to within about this share. */
  private static final double DOUBT = 0.15;

  private static final int FEEDBACK_STEPS = 8;
  private static final double HIGH_PASS_SHARE = 0.05;

  private Tuning() {}

  /** The natural frequency, in rad/s, and the least share of critical damping of a loop. */
  public record Target(double frequency, double damping) {}

  /** The floater's pitching: its frequency in rad/s, and the hub's height above its centre. */
  public record Pitching(double frequency, double lever) {}

  /** The air's own damping, Q / Ω at the best ratio, stands in for up to half of the gain. */
  public static Gains torque(Controller envelope, double inertia, Target target) {
    double wanted = 2 * target.damping() * target.frequency() * inertia;
    double air = TorqueLaw.ratedTorque(envelope) / envelope.ratedSpeed();
    return new Gains(
        Math.max(wanted / 2, wanted - air), inertia * target.frequency() * target.frequency());
  }

  /** The rotor from just above rated wind to cut-out, or at cut-out if it never reaches rated. */
  public static List<Sensitivities> aboveRated(Rotor rotor, Schedule schedule, double density) {
    double cutOut = schedule.controller().cutOut();
    double rated = schedule.ratedWindSpeed().orElse(cutOut);
    return IntStream.rangeClosed(1, POINTS)
        .mapToDouble(i -> (double) (i * i + 1) / (POINTS * POINTS + 1))
        .map(share -> Math.min(cutOut, rated + share * (cutOut - rated)))
        .distinct()
        .mapToObj(wind -> Sensitivities.of(rotor, density, schedule.at(wind)))
        .toList();
  }

  /**
   * The least feedback of the nodding rate that damps the floater at the widest bandwidth, or else
   * the one that comes nearest. The most tried moves the torque as much as the motion itself does.
   */
  public static ControlSettings.FloatingFeedback floating(
      ControlSettings settings, List<Sensitivities> points, Target target, Pitching floater) {
    List<Sensitivities> usable = usable(points);
    Sensitivities.Slopes torque = usable.get(usable.size() / 2).torque();
    double most = floater.lever() * torque.wind() / -torque.pitch();
    List<Filter> filters =
        List.of(
            Filter.lowPass(floater.frequency(), 1),
            Filter.highPass(HIGH_PASS_SHARE * floater.frequency()));
    double frequency = widest(settings, target, floater);
    ControlSettings.FloatingFeedback best = ControlSettings.FloatingFeedback.NONE;
    double bestShare = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= FEEDBACK_STEPS && bestShare < MARGIN; i++) {
      var feedback = new ControlSettings.FloatingFeedback(most * i / FEEDBACK_STEPS, 0, filters);
      double share = Double.POSITIVE_INFINITY;
      for (Sensitivities rotor : usable) {
        Gains gains = placed(settings, rotor, frequency, target.damping());
        share = Math.min(share, dampingShare(settings.with(feedback), gains, rotor, floater));
      }
      if (share > bestShare) {
        best = feedback;
        bestShare = share;
      }
    }
    return best;
  }

  private static List<Sensitivities> usable(List<Sensitivities> points) {
    List<Sensitivities> usable =
        points.stream()
            .filter(rotor -> rotor.torque().pitch() < 0)
            .sorted(Comparator.comparingDouble(rotor -> rotor.point().pitch()))
            .toList();
    if (usable.isEmpty()) {
      throw new NoSolutionException("Pitch does not lower the rotor's torque, so no gains follow");
    }
    return usable;
  }

  /**
   * At each point, the widest bandwidth up to the target with which the rotor still damps the
   * floater's pitching, through whatever floating feedback the settings have.
   */
  public static GainSchedule pitch(
      ControlSettings settings, List<Sensitivities> points, Target target, Pitching floater) {
    List<Sensitivities> usable = usable(points);
    List<Gains> gains = usable.stream().map(rotor -> at(settings, rotor, target, floater)).toList();
    return new GainSchedule(
        usable.stream().mapToDouble(rotor -> rotor.point().pitch()).toArray(),
        gains.stream().mapToDouble(Gains::proportional).toArray(),
        gains.stream().mapToDouble(Gains::integral).toArray(),
        false);
  }

  private static Gains at(
      ControlSettings settings, Sensitivities rotor, Target target, Pitching floater) {
    for (double frequency = widest(settings, target, floater); ; frequency *= LOWERING) {
      Gains gains = placed(settings, rotor, frequency, target.damping());
      if (frequency <= LEAST_SHARE * floater.frequency()
          || dampingShare(settings, gains, rotor, floater) >= MARGIN) {
        return gains;
      }
    }
  }

  private static double widest(ControlSettings settings, Target target, Pitching floater) {
    double frequency = Math.min(target.frequency(), MOST_SHARE * floater.frequency());
    frequency = Math.min(frequency, FILTER_SHARE * settings.speedFilters().get(0).corner());
    for (Filter drive : settings.pitchDrive()) {
      frequency = Math.min(frequency, FILTER_SHARE * drive.corner());
    }
    return frequency;
  }

  private static double dampingShare(
      ControlSettings settings, Gains gains, Sensitivities rotor, Pitching floater) {
    var loop = new LinearControl(settings.with(GainSchedule.constant(gains)), rotor);
    double slow = loop.damping((1 - DOUBT) * floater.frequency(), floater.lever());
    double fast = loop.damping((1 + DOUBT) * floater.frequency(), floater.lever());
    return Math.min(slow, fast) / rotor.thrust().wind();
  }

  /** J s² + (damping − Qβ kp) s − Qβ ki = 0, taking no credit for damping that is there anyway. */
  private static Gains placed(
      ControlSettings settings, Sensitivities rotor, double frequency, double damping) {
    double generator = new LinearControl(settings, rotor).torqueGains().proportional();
    double feeding = Math.max(0, rotor.torque().speed() - generator);
    double authority = -rotor.torque().pitch();
    return new Gains(
        (2 * damping * frequency * settings.inertia() + feeding) / authority,
        frequency * frequency * settings.inertia() / authority);
  }
}
