package org.keelwind.core.simulation.water;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Inputs;
import org.keelwind.api.Location;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.SourceFile;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.engine.Lazy;
import org.keelwind.core.input.DiskFile;
import org.keelwind.model.DriftModel;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hydro.Excitation;
import org.keelwind.physics.hydro.HullSymmetry;
import org.keelwind.physics.hydro.Qtf;
import org.keelwind.physics.hydro.Radiation;

/** A floater's WAMIT files, each read when it is first needed and then kept. */
final class CoefficientFiles {
  private static final List<String> DRIFT = List.of("12d", "11d", "10d", "9", "8", "7");
  private static final List<String> SUM = List.of("12s", "11s", "10s");

  private final PotentialFlow flow;
  private final Lazy<Radiation> radiation;
  private final Lazy<Excitation> excitation;
  private final Lazy<Optional<Qtf>> drift;
  private final Lazy<Optional<Qtf>> sum;

  CoefficientFiles(Floater floater, PotentialFlow flow, SiteModel site) {
    this.flow = flow;
    double length = Inputs.number(flow, Literals.POTENTIAL_FLOW__LENGTH_SCALE, 1);
    var first = new WamitFirstOrder(length, site.waterDensity(), site.gravity());
    // Members that only stand in for drag say nothing of the hull's real shape.
    var symmetries =
        new Lazy<>(
            () -> HullSymmetry.of(Members.ofHull(floater).stream().map(Members::shape).toList()));
    Supplier<WamitSecondOrder> second =
        () -> new WamitSecondOrder(length, site.specificWeight(), symmetries.get());
    radiation = lazily(() -> first.radiation(open("1")));
    excitation = lazily(() -> first.excitation(open("3"), symmetries.get()));
    drift =
        lazily(() -> read(second.get(), flow.getDriftFile(), DRIFT, kind(flow.getDrift()), false));
    boolean asked = Boolean.TRUE.equals(flow.getSumFrequency());
    sum = lazily(() -> read(second.get(), flow.getSumFrequencyFile(), SUM, Qtf.Kind.SUM, asked));
  }

  private static <T> Lazy<T> lazily(UnreadableFile.Reader<T> reader) {
    return new Lazy<>(() -> UnreadableFile.wrapping(reader));
  }

  private static Qtf.Kind kind(DriftModel model) {
    return switch (model) {
      case MEAN -> Qtf.Kind.MEAN;
      case NEWMAN -> Qtf.Kind.NEWMAN;
      default -> Qtf.Kind.DIFFERENCE;
    };
  }

  Radiation radiation() {
    return radiation.get();
  }

  Excitation excitation() {
    return excitation.get();
  }

  Optional<Qtf> drift() {
    return drift.get();
  }

  Optional<Qtf> sumFrequency() {
    return Boolean.FALSE.equals(flow.getSumFrequency()) ? Optional.empty() : sum.get();
  }

  /** A file that the model names or asks for must be there. */
  private Optional<Qtf> read(
      WamitSecondOrder reader,
      @Nullable String named,
      List<String> endings,
      Qtf.Kind kind,
      boolean asked)
      throws InputException {
    Optional<String> ending =
        named == null
            ? endings.stream().filter(this::exists).findFirst()
            : Optional.of(named.strip().toLowerCase(Locale.ROOT).replaceFirst("^\\.", ""));
    if (ending.isEmpty() && !asked) {
      return Optional.empty();
    }
    String chosen = ending.orElse(endings.get(0));
    if (!endings.contains(chosen)) {
      throw new NotAssessedException(
          flow, "names the ending '" + named + "'; expected one of " + String.join(", ", endings));
    }
    return Optional.of(reader.read(open(chosen), chosen.length() > 1, kind));
  }

  private Path owner() {
    return Location.of(flow).file().orElse(Path.of("project")).toAbsolutePath();
  }

  /** A file that is there but faulty counts, so that its fault is told. */
  private boolean exists(String ending) {
    try {
      open(ending);
      return true;
    } catch (InputException e) {
      return !e.file().equals(owner());
    }
  }

  private SourceFile open(String ending) throws InputException {
    return new DiskFile(owner(), "")
        .linked(flow.getFiles() + "." + ending, Location.of(flow).line());
  }
}
