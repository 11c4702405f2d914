package org.keelwind.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.response.DesignSeas;
import org.keelwind.core.response.Modes;
import org.keelwind.core.response.Response;
import org.keelwind.core.response.ResponseCase;
import org.keelwind.core.simulation.control.ControlModel;
import org.keelwind.core.simulation.water.Hydrodynamics;
import org.keelwind.core.steady.Rigging;
import org.keelwind.core.steady.Weather;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.frequency.Bands;
import org.keelwind.physics.frequency.Impedance;
import org.keelwind.physics.hydro.Qtf;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;
import org.keelwind.physics.waves.Flow;
import org.keelwind.physics.waves.Jonswap;

/** {@code run response}: RAOs and statistics in a given sea, or in the site's 50-year seas. */
public final class WaveResponse implements Analysis {
  private static final Option<Double> HS =
      Option.number("hs", "M", 0.01, 40, "Significant wave height. Default: the 50-year storm.");
  private static final Option<Double> TP = Option.number("tp", "S", 1, 40, "Peak period.");
  private static final Option<Double> GAMMA =
      Option.number("gamma", "X", 1, 10, "Peak factor. Default: from height and period.");
  private static final Option<Double> WIND =
      Option.number("wind", "V", 0, 100, "With --hs: a steady hub wind in m/s. Default: no air.");
  private static final Option<Double> HEADING =
      Option.number("wave-heading", "DEG", -360, 360, "Where waves and wind go. Default: 0.");
  private static final int BANDS = 64;

  @Override
  public List<Option<?>> options() {
    return List.of(HS, TP, GAMMA, WIND, HEADING, Farm.UNIT);
  }

  @Override
  public Result run(AnalysisContext context) {
    UnitModel unit = Farm.chosen(context);
    double heading = Math.toRadians(context.option(HEADING).orElse(0.0));
    Result.Builder result = Result.builder();
    List<ResponseCase> cases;
    if (Stream.of(HS, TP, GAMMA, WIND).allMatch(option -> context.option(option).isEmpty())) {
      cases = storm(context, unit, heading, result);
    } else {
      Supplier<UsageException> incomplete = () -> new UsageException("a sea needs --hs and --tp");
      var sea =
          new Jonswap(
              context.option(HS).orElseThrow(incomplete),
              context.option(TP).orElseThrow(incomplete),
              context.option(GAMMA).orElse(0.0),
              heading,
              0);
      cases = List.of(given(context, unit, sea, context.option(WIND).orElse(0.0), result));
    }
    if (unit.mooringIfAny().isPresent() && !cases.get(0).hasDynamicLines()) {
      result.note("The lines are quasi-static for want of input, which understates their tension.");
    }
    ResponseReport.add(cases, result);
    return result.note("The turbine is rigid, the wind steady and the sea long-crested.").build();
  }

  private static List<ResponseCase> storm(
      AnalysisContext context, UnitModel unit, double heading, Result.Builder result) {
    ReturnPeriod period = ReturnPeriod.YEARS50;
    List<Jonswap> seas = DesignSeas.extreme(unit.site(), period, heading);
    Rigging rigging =
        Rigging.of(
            unit, Weather.parked(period, unit, context), 0, Fouling.CLEAN, Optional.empty(), "");
    var stance = Response.Stance.of(unit, rigging.settle(heading, rigging.asDrawn()), period);
    result.note("Parked in the 50-year wind, sea and current, at the mean water level.");
    return seas.stream()
        .map(sea -> ResponseCase.of(context, unit, stance, sea, Impedance.NONE, BANDS))
        .toList();
  }

  private static ResponseCase given(
      AnalysisContext context, UnitModel unit, Jonswap sea, double wind, Result.Builder result) {
    double heading = sea.heading();
    List<BodyLoad> loads = Modes.floatingLoads(unit, heading);
    Optional<MooringModel> mooring = unit.mooringIfAny();
    if (mooring.isPresent()) {
      loads.add(mooring.get().network().warmStarting());
      Hydrodynamics.of(context, unit, true, Fouling.CLEAN)
          .drift()
          .ifPresent(drift -> loads.add(meanDrift(drift, sea)));
    }
    if (wind > 0) {
      unit.mooring(0); // nothing else stands up to a steady wind
      Weather weather = Weather.inWind(wind, unit, context);
      loads.add(weather.towards(heading));
      if (!weather.omitted().isEmpty()) {
        result.note("Left out for lack of input: " + String.join(", ", weather.omitted()) + ".");
      }
    }
    Pose pose = Equilibrium.find(loads, Freedom.ALL, Pose.REST).pose();
    var stance =
        new Response.Stance(
            pose, mooring.map(model -> model.network().solve(pose)), heading, Flow.STILL);
    List<Impedance> rotor = new ArrayList<>(List.of(Impedance.NONE));
    if (wind > 0 && Weather.produces(wind, unit)) {
      Assessment.part(
          result,
          "The rotor's damping is",
          () ->
              rotor.set(
                  0,
                  Impedance.ofRotor(
                      ControlModel.of(context, unit).linearAt(wind),
                      Response.hub(unit, stance),
                      heading)));
    }
    return ResponseCase.of(context, unit, stance, sea, rotor.get(0), BANDS);
  }

  /** That of the hull as drawn, whatever its yaw. */
  private static BodyLoad meanDrift(Qtf drift, Jonswap sea) {
    Bands bands = Bands.of(sea, BANDS);
    double[] sum = new double[Matrix6.SIZE];
    for (int f = 0; f < bands.count(); f++) {
      double[] load = drift.mean(bands.frequencies()[f], sea.heading());
      for (int i = 0; i < sum.length; i++) {
        sum[i] += load[i] * bands.amplitudes()[f] * bands.amplitudes()[f];
      }
    }
    var wrench = new Wrench(new Vec3(sum[0], sum[1], sum[2]), new Vec3(sum[3], sum[4], sum[5]));
    return pose -> new LoadState(wrench, Matrix6.ZERO);
  }
}
