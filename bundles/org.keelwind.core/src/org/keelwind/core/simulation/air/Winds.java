package org.keelwind.core.simulation.air;

import java.nio.file.Path;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.input.DiskFile;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.wind.Disc;
import org.keelwind.physics.wind.Gusts;
import org.keelwind.physics.wind.Profile;
import org.keelwind.physics.wind.TurbulentWind;
import org.keelwind.physics.wind.UniformWind;
import org.keelwind.physics.wind.WindField;

/** The wind that a scenario asks for. */
final class Winds {
  private Winds() {}

  static WindField of(Scenario scenario, Disc disc) {
    try {
      if (scenario.wind() instanceof WindCase.Modelled wind) {
        return wind.deviation() == 0
            ? UniformWind.of(disc, profile(wind))
            : new TurbulentWind(
                disc, profile(wind), wind.deviation(), scenario.duration(), scenario.seed());
      }
      if (scenario.wind() instanceof WindCase.Gusting wind) {
        return gust(wind, disc);
      }
      if (scenario.wind() instanceof WindCase.Recorded wind) {
        return read(Path.of(wind.file()), wind.heading(), scenario.duration(), disc);
      }
    } catch (InputException | IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    throw new IllegalArgumentException("A vacuum has no wind");
  }

  private static Profile profile(WindCase.Modelled wind) {
    return new Profile(wind.speed(), wind.heading(), wind.shear(), wind.inclination());
  }

  private static WindField gust(WindCase.Gusting wind, Disc disc) {
    var gusts = new Gusts(disc, profile(wind.base()), wind.start(), wind.sign(), wind.deviation());
    return switch (wind.gust()) {
      case EOG -> gusts.operating(wind.oneYearGust());
      case EDC -> gusts.directionChange();
      case ECD -> gusts.coherent();
      case EWS_VERTICAL -> gusts.verticalShear();
      case EWS_HORIZONTAL -> gusts.horizontalShear();
    };
  }

  private static WindField read(Path file, double heading, double duration, Disc disc)
      throws InputException {
    return TurbSimFile.isOne(file)
        ? TurbSimFile.read(file, duration, disc, heading)
        : UniformWindFile.read(DiskFile.open(file)).wind(disc, heading);
  }
}
