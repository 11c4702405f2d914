package org.keelwind.campaign.plan;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Inputs;
import org.keelwind.core.scenario.Event.Kind;
import org.keelwind.core.scenario.Operation.State;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;

/** The ultimate cases of a parked turbine (7.4.7 to 7.4.9, Annex G). Yaw errors are in degrees. */
record Parked(Setting setting, Climates climates, Winds winds) {
  private static final double YAW = 8;
  private static final double EXTREME_YAW = 20;

  /** 7.4.8: without data, every misalignment up to the one that loads most. */
  private static final double WORST_MISALIGNMENT = 90;

  private static final double BACKUP_TIME = 6 * Setting.HOUR;

  /** By 10° where feathered blades have lift, from ahead and from astern. */
  private static final List<Double> ALL_ROUND =
      DoubleStream.of(0, 10, 20, 30, 40, 60, 90, 120, 140, 150, 160, 170, 180)
          .flatMap(
              angle -> angle % 180 == 0 ? DoubleStream.of(angle) : DoubleStream.of(-angle, angle))
          .sorted()
          .boxed()
          .toList();

  private List<Double> usualYaw() {
    return setting.pick(List.of(-YAW, 0.0, YAW), List.of(YAW));
  }

  private List<Double> anyYaw() {
    return setting.pick(ALL_ROUND, List.of(30.0, 90.0));
  }

  Sweep fiftyYears() {
    Directions directions = setting.directions();
    return climates
        .storm(ReturnPeriod.YEARS50)
        .headings(setting.pick(directions.sector(), directions.onAndBetweenLines()))
        .misaligned()
        .yawErrors(usualYaw())
        .surges()
        .foulings()
        .seeds(setting.seeds(3));
  }

  Sweep withoutGrid(ReturnPeriod period) {
    boolean backup =
        Inputs.number(setting.unit().basis(), Literals.DESIGN_BASIS__YAW_BACKUP_TIME, 0)
            >= BACKUP_TIME;
    if (backup) {
      setting.note("Backup power keeps the nacelle facing the wind for 6 hours or more (7.4.7).");
    }
    return climates
        .storm(period)
        .variants(List.of(new Sweep.Variant("no-grid", sketch -> sketch.add(0, Kind.GRID_LOSS, 0))))
        .headings()
        .misaligned()
        .yawErrors(backup ? usualYaw() : anyYaw())
        .surges()
        .seeds(setting.seeds(1));
  }

  Sweep extremeYaw() {
    List<Double> all = List.of(-EXTREME_YAW, -EXTREME_YAW / 2, 0.0, EXTREME_YAW / 2, EXTREME_YAW);
    return climates
        .storm(ReturnPeriod.YEARS1)
        .headings()
        .misaligned()
        .yawErrors(setting.pick(all, List.of(EXTREME_YAW)))
        .tides()
        .seeds(setting.seeds(1));
  }

  /** The three combinations of the note to Table 2. */
  Sweep robustness() {
    return facing(
        climates
            .storm(ReturnPeriod.YEARS500, ReturnPeriod.YEARS50, ReturnPeriod.YEARS5)
            .and(climates.storm(ReturnPeriod.YEARS50, ReturnPeriod.YEARS500, ReturnPeriod.YEARS5))
            .and(climates.storm(ReturnPeriod.YEARS5, ReturnPeriod.YEARS5, ReturnPeriod.YEARS500)));
  }

  Sweep cyclone() {
    return facing(climates.storm(ReturnPeriod.YEARS500));
  }

  Sweep cycloneWithoutGrid() {
    return withoutGrid(
        Inputs.optional(
                setting.unit().basis(),
                Literals.DESIGN_BASIS__CYCLONE_GRID_LOSS_PERIOD,
                ReturnPeriod.class)
            .orElse(ReturnPeriod.YEARS500));
  }

  private Sweep facing(Sweep storms) {
    return storms.headings().misaligned().yawErrors(usualYaw()).surges().seeds(setting.seeds(1));
  }

  /** The waves go all the way round only with the nacelle facing the wind. */
  Sweep faults() {
    double fine = winds.finePitch();
    var pitch =
        new Sweep.Variant("blade-at-fine", sketch -> sketch.add(0, Kind.PITCH_RUNAWAY, fine));
    var brake = new Sweep.Variant("brake-on", sketch -> sketch.state = State.PARKED);
    Sweep sweep =
        climates
            .storm(ReturnPeriod.YEARS1)
            .variants(setting.pick(List.of(pitch, brake), List.of(pitch)))
            .misalignments(setting.pick(setting.misalignments(WORST_MISALIGNMENT), List.of(0.0)))
            .yawErrors(setting.pick(List.of(-YAW, YAW), List.of(YAW)));
    Sweep yaw =
        climates
            .storm(ReturnPeriod.YEARS1)
            .each(sketch -> sketch.tag("yaw-fault"))
            .misaligned()
            .yawErrors(setting.pick(ALL_ROUND, List.of(30.0)));
    return sweep.and(yaw).headings().tides().seeds(setting.seeds(1));
  }

  Sweep stormDuringWork() {
    return climates
        .storm(ReturnPeriod.YEARS1)
        .variants(List.of(locked("locked")))
        .headings()
        .misaligned()
        .yawErrors(usualYaw())
        .tides()
        .seeds(setting.seeds(1));
  }

  static Sweep.Variant locked(String name) {
    return new Sweep.Variant(name, sketch -> sketch.state = State.PARKED);
  }

  /** The limits of the design basis, with the margin of 7.4.9.1 on the wind. */
  Sweep work() {
    setting.note(
        "The unit is complete and moored in these runs: towing, lifting and helicopters are not simulated, and boat-impact judges the service boat.");
    double toHub = winds.toHub(setting.unit().site().normalShear());
    return work(
            "installation",
            toHub * setting.basis(Literals.DESIGN_BASIS__TRANSPORT_WIND_SPEED),
            Literals.DESIGN_BASIS__TRANSPORT_WAVE_HEIGHT)
        .and(work("maintenance", maintenanceWind(), Literals.DESIGN_BASIS__MAINTENANCE_WAVE_HEIGHT))
        .headings()
        .misaligned()
        .yawErrors(setting.pick(List.of(-90.0, -30.0, 0.0, 30.0, 90.0, 180.0), List.of(30.0)))
        .seeds(setting.seeds(1));
  }

  /** At the hub, in m/s. */
  double maintenanceWind() {
    return setting.basis(Literals.DESIGN_BASIS__MAINTENANCE_WIND_SPEED)
        * Math.max(1, winds.toHub(setting.unit().site().normalShear()));
  }

  private Sweep work(String name, double wind, EAttribute waveHeight) {
    double height = setting.basis(waveHeight);
    List<Double> periods = climates.seas().periods(height);
    return climates
        .turbulent(List.of(wind + setting.value(PlanCriteria.WIND_MARGIN, 0, 50)))
        .variants(List.of(locked(name)))
        .over(
            setting.pick(periods, periods.subList(1, 2)),
            (sketch, period) -> {
              sketch.tag("tp", period);
              sketch.waveHeight = height;
              sketch.peakPeriod = period;
            });
  }
}
