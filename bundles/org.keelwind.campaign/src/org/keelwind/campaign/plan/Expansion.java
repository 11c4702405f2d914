package org.keelwind.campaign.plan;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.keelwind.api.Inputs;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;

/** Table 2 and Table G.1, row by row. */
final class Expansion {
  private final Setting setting;
  private final Production production;
  private final StartsAndStops cycles;
  private final Parked parked;
  private final Lifetime lifetime;
  private final Damages damages;

  Expansion(Setting setting) {
    this.setting = setting;
    var climates = new Climates(setting);
    Winds winds = climates.winds();
    production = new Production(setting, climates, winds);
    cycles = new StartsAndStops(setting, climates, winds, production);
    parked = new Parked(setting, climates, winds);
    lifetime = new Lifetime(setting, climates, winds, production);
    damages = new Damages(setting, climates, winds);
  }

  /** Why a case does not apply; empty if it does. */
  Optional<String> exemption(Dlc dlc) {
    return switch (dlc) {
      case D8_3 ->
          when(
              setting.basis(Literals.DESIGN_BASIS__DAYS_BEFORE_GRID) == 0,
              "The design basis has the grid connected from the first day.");
      case D8_4 ->
          when(
              setting.basis(Literals.DESIGN_BASIS__MAINTENANCE_DAYS_PER_YEAR) == 0,
              "The design basis has no days with the rotor locked.");
      case F1_1, F1_2, F2_1, F2_2 -> damages.lineExemption();
      case F1_3, F2_3 -> damages.floodExemption();
      case G_1, G_2 ->
          when(
              !Inputs.required(setting.site(), Literals.SITE__TROPICAL_CYCLONES, Boolean.class),
              "The site has no tropical cyclones.");
      default -> Optional.empty();
    };
  }

  private static Optional<String> when(boolean holds, String reason) {
    return holds ? Optional.of(reason) : Optional.empty();
  }

  Sweep sweep(Dlc dlc) {
    Map<Dlc, Supplier<Sweep>> rows =
        Map.ofEntries(
            row(Dlc.D1_1, production::extrapolated),
            row(Dlc.D1_2, lifetime::running),
            row(Dlc.D1_3, production::extremeTurbulence),
            row(Dlc.D1_4, production::coherentGust),
            row(Dlc.D1_5, production::extremeShear),
            row(Dlc.D1_6, production::severeSea),
            row(Dlc.D2_1, production::controlFaults),
            row(Dlc.D2_2, production::protectionFaults),
            row(Dlc.D2_3, production::gridLossInGust),
            row(Dlc.D2_4, lifetime::faults),
            row(Dlc.D2_5, production::voltageDip),
            row(Dlc.D2_6, production::unprotected),
            row(Dlc.D3_1, () -> lifetime.cycles(cycles.start())),
            row(Dlc.D3_2, cycles::startInGust),
            row(Dlc.D3_3, cycles::startInTurn),
            row(Dlc.D4_1, () -> lifetime.cycles(cycles.stop())),
            row(Dlc.D4_2, cycles::stopInGust),
            row(Dlc.D4_3, cycles::stopAtSeaLimit),
            row(Dlc.D5_1, production::emergencyStop),
            row(Dlc.D6_1, parked::fiftyYears),
            row(Dlc.D6_2, () -> parked.withoutGrid(ReturnPeriod.YEARS50)),
            row(Dlc.D6_3, parked::extremeYaw),
            row(Dlc.D6_4, lifetime::parked),
            row(Dlc.D6_5, parked::robustness),
            row(Dlc.D7_1, parked::faults),
            row(Dlc.D7_2, lifetime::faulted),
            row(Dlc.D8_1, parked::work),
            row(Dlc.D8_2, parked::stormDuringWork),
            row(Dlc.D8_3, lifetime::beforeGrid),
            row(Dlc.D8_4, () -> lifetime.maintenance(parked.maintenanceWind())),
            row(Dlc.F1_1, () -> damages.intact(damages.producing())),
            row(Dlc.F1_2, () -> damages.lineLost(damages.producing())),
            row(Dlc.F1_3, () -> damages.flooded(damages.producing())),
            row(Dlc.F2_1, () -> damages.intact(damages.parked())),
            row(Dlc.F2_2, () -> damages.lineLost(damages.parked())),
            row(Dlc.F2_3, () -> damages.flooded(damages.parked())),
            row(Dlc.G_1, parked::cyclone),
            row(Dlc.G_2, parked::cycloneWithoutGrid));
    return Objects.requireNonNull(rows.get(dlc)).get();
  }

  private static Map.Entry<Dlc, Supplier<Sweep>> row(Dlc dlc, Supplier<Sweep> sweep) {
    return Map.entry(dlc, sweep);
  }
}
