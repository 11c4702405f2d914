package org.keelwind.core.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.DesignValues;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.drift.DriftTable;
import org.keelwind.physics.drift.Reflector;
import org.keelwind.physics.drift.SeaSpectrum;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Wrench;

/** The mean wave drift load on a floater: of several seas, that which pushes hardest. */
public final class WaveDrift {
  /** The closed form is tabulated at this many headings. */
  private static final int HEADINGS = 36;

  /** Beyond its headings a file's load gives way to the geometry's over this angle, in radians. */
  private static final double FADE = Math.toRadians(5);

  /** The shortest period of equation (11), as a multiple of √(Hs/g). */
  private static final double SHORTEST = 11.1;

  private static final double LONGEST = 14.3;

  private record InSea(Optional<DriftTable> file, Optional<DriftTable> geometry) {
    Wrench alongWaves(double heading) {
      if (file.isEmpty() || geometry.isEmpty()) {
        return file.or(() -> geometry).orElseThrow().alongWaves(heading);
      }
      double fade = Math.min(1, file.get().distanceTo(heading) / FADE);
      return file.get()
          .alongWaves(heading)
          .times(1 - fade)
          .plus(geometry.get().alongWaves(heading).times(fade));
    }
  }

  private final List<InSea> seas = new ArrayList<>();
  private final double specificWeight;

  private WaveDrift(UnitModel unit, List<SeaSpectrum> spectra, AnalysisContext context) {
    DriftSources sources = DriftSources.of(unit.hull(), context);
    if (sources.reflectors().isEmpty() && sources.coefficients().isEmpty()) {
      throw new NotAssessedException(
          unit.hull().floater(), "has neither hull members nor a .12d file for the wave drift");
    }
    specificWeight = unit.site().specificWeight();
    for (SeaSpectrum sea : spectra) {
      seas.add(
          new InSea(
              sources.coefficients().map(file -> file.in(sea)),
              sources.reflectors().map(parts -> table(parts, sea, unit))));
    }
  }

  private static DriftTable table(List<Reflector> parts, SeaSpectrum sea, UnitModel unit) {
    DoubleFunction<Wrench> load =
        Reflector.meanLoad(parts, sea, unit.seabed().depth(), unit.site().gravity());
    Map<Double, Wrench> loads = new TreeMap<>();
    for (int i = 0; i < HEADINGS / 2; i++) {
      double heading = 2 * Math.PI * i / HEADINGS;
      Wrench found = load.apply(heading);
      loads.put(heading, found);
      loads.put(heading + Math.PI, found.times(-1));
    }
    return new DriftTable(loads);
  }

  /** In the extreme sea of a return period, at both ends of its range of peak periods. */
  public static WaveDrift extreme(UnitModel unit, ReturnPeriod period, AnalysisContext context) {
    DesignValues values = unit.site().extremes(period);
    double height = Inputs.number(values, Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT);
    double scale = height > 0 ? Math.sqrt(height / unit.site().gravity()) : 1;
    return new WaveDrift(
        unit,
        DoubleStream.of(
                Inputs.number(values, Literals.DESIGN_VALUES__MIN_PEAK_PERIOD, SHORTEST * scale),
                Inputs.number(values, Literals.DESIGN_VALUES__MAX_PEAK_PERIOD, LONGEST * scale))
            .distinct()
            .mapToObj(peak -> new SeaSpectrum(height, peak))
            .toList(),
        context);
  }

  /** In the normal sea state that goes with a wind. */
  public static WaveDrift normal(UnitModel unit, WindProfile wind, AnalysisContext context) {
    double height = Inputs.number(unit.site().site(), Literals.SITE__WIND_HEIGHT);
    return new WaveDrift(unit, List.of(unit.site().normalSea(wind.speedAt(height))), context);
  }

  /** Whether some headings rest on nothing but a file's values for other headings. */
  public boolean isExtrapolated() {
    InSea sea = seas.get(0);
    return sea.geometry().isEmpty() && !sea.file().orElseThrow().isComplete();
  }

  /** For a message: where the load comes from. */
  public String source() {
    InSea sea = seas.get(0);
    if (sea.file().isEmpty()) {
      return "the waterline's shape";
    }
    return sea.geometry().isEmpty() || sea.file().get().isComplete()
        ? "the .12d file"
        : "the .12d file at its headings, else the waterline's shape";
  }

  public Wrench at(Pose pose, double heading) {
    double relative = heading - pose.rotation().yaw();
    Wrench largest = seas.get(0).alongWaves(relative);
    for (int i = 1; i < seas.size(); i++) {
      Wrench load = seas.get(i).alongWaves(relative);
      largest = load.force().length() > largest.force().length() ? load : largest;
    }
    return DriftTable.turned(largest, heading).times(specificWeight);
  }
}
