package org.keelwind.core.simulation.water;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.Models;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.engine.Lazy;
import org.keelwind.core.steady.DriftSources;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.DriftModel;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.Turbine;
import org.keelwind.physics.hydro.Additions;
import org.keelwind.physics.hydro.BuoyancyTable;
import org.keelwind.physics.hydro.DragElement;
import org.keelwind.physics.hydro.Excitation;
import org.keelwind.physics.hydro.Qtf;
import org.keelwind.physics.hydro.Radiation;
import org.keelwind.physics.hydro.RadiationFit;
import org.keelwind.physics.hydro.Seaway;
import org.keelwind.physics.hydro.StripHull;
import org.keelwind.physics.hydro.WetHull;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.sea.Water;

/**
 * What the water does to a floater, by frequency and heading and whatever the sea. Each part is
 * built on first use, once for all runs and threads. A faulty file makes a part not assessed.
 */
public final class Hydrodynamics implements Lasting {
  /** Above this, as a share of the added mass, a model of radiation is too poor to use. */
  private static final double WORST_FIT = 0.25;

  /** A fifth of the length of a 9 s wave, in m. */
  private static final double SLENDER = 25;

  private final UnitModel unit;
  private final Water water;
  private final Optional<CoefficientFiles> files;
  private final StripHull strips;
  private final Lazy<Radiation> radiation = new Lazy<>(this::buildRadiation);
  private final Lazy<RadiationFit> fit = new Lazy<>(() -> RadiationFit.of(radiation()));
  private final Lazy<Excitation> excitation = new Lazy<>(this::buildExcitation);
  private final Lazy<Optional<Qtf>> drift = new Lazy<>(this::buildDrift);
  private final Lazy<WetHull> wetHull = new Lazy<>(this::buildWetHull);

  private Hydrodynamics(
      AnalysisContext context, UnitModel unit, boolean coefficients, Fouling fouling) {
    this.unit = unit;
    Floater floater = floater();
    SiteModel site = unit.site();
    water = new Water(unit.seabed().depth(), site.gravity());
    files =
        flow()
            .filter(flow -> coefficients && flow.getFiles() != null)
            .map(
                flow ->
                    context.shared(
                        CoefficientFiles.class,
                        flow,
                        () -> new CoefficientFiles(floater, flow, site)));
    if (files.isEmpty() && !unit.hull().hasGeometry()) {
      throw new NotAssessedException(
          floater,
          coefficients
              ? "has neither hull members nor coefficient files for the wave loads"
              : "has no hull members for strip theory");
    }
    strips =
        new StripHull(
            floater.getMembers().stream()
                .map(m -> SlenderMembers.of(m, files.isPresent()))
                .toList(),
            site.waterDensity(),
            fouling == Fouling.CLEAN
                ? StripHull.Growth.NONE
                : new StripHull.Growth(
                    Inputs.number(site.site(), Literals.SITE__MARINE_GROWTH_THICKNESS, 0),
                    Inputs.number(site.site(), Literals.SITE__MARINE_GROWTH_DEPTH, water.depth())));
  }

  /** From the floater's coefficients if it has any and they are wanted, else by strip theory. */
  public static Hydrodynamics of(
      AnalysisContext context, UnitModel unit, boolean coefficients, Fouling fouling) {
    return context.shared(
        Hydrodynamics.class,
        List.of(unit, coefficients, fouling),
        () -> new Hydrodynamics(context, unit, coefficients, fouling));
  }

  private Floater floater() {
    return unit.hull().floater();
  }

  private Optional<PotentialFlow> flow() {
    return Optional.ofNullable(floater().getCoefficients());
  }

  /** Added mass and damping. */
  public Radiation radiation() {
    return radiation.get();
  }

  private Radiation buildRadiation() {
    double[] own = strips.addedMass();
    return files.map(read -> read.radiation().plus(own)).orElse(Radiation.constant(own));
  }

  /** Its states in time, with how well they fit. */
  public RadiationFit radiationFit() {
    return fit.get();
  }

  public Excitation excitation() {
    return excitation.get();
  }

  private Excitation buildExcitation() {
    if (files.isEmpty()) {
      return strips.excitation(water);
    }
    Excitation read = files.get().excitation();
    return strips.isInertial() ? read.plus(strips.excitation(water)) : read;
  }

  /** The strips and faces that take drag, wet and dry. */
  public List<DragElement> drag() {
    return strips.drag();
  }

  /** The load, stiffness and damping that the model adds. */
  public Additions additions() {
    return flow()
        .map(
            flow ->
                new Additions(
                    Models.series(flow, Literals.POTENTIAL_FLOW__EXTRA_LOAD, 6),
                    Models.series(flow, Literals.POTENTIAL_FLOW__EXTRA_STIFFNESS, 36),
                    Models.series(flow, Literals.POTENTIAL_FLOW__LINEAR_DAMPING, 36),
                    Models.series(flow, Literals.POTENTIAL_FLOW__QUADRATIC_DAMPING, 36)))
        .orElse(Additions.NONE);
  }

  /** From a file, or else from the waterline's shape; empty if the model turns it off. */
  public Optional<Qtf> drift() {
    return drift.get();
  }

  private Optional<Qtf> buildDrift() {
    DriftModel model = flow().map(PotentialFlow::getDrift).orElse(DriftModel.FULL);
    if (model == DriftModel.NONE) {
      return Optional.empty();
    }
    Optional<Qtf> read = files.flatMap(CoefficientFiles::drift);
    if (read.isPresent()) {
      return read;
    }
    if (!unit.hull().hasGeometry()) {
      throw new NotAssessedException(
          floater(),
          "has neither hull members nor a file for the wave drift: add one, or set the drift to 'none'");
    }
    return Optional.of(
        Qtf.ofWaterline(
            model == DriftModel.MEAN ? Qtf.Kind.MEAN : Qtf.Kind.NEWMAN,
            DriftSources.reflectors(unit.hull()),
            water,
            unit.site().waterDensity()));
  }

  /** Empty without a file, or if the model turns it off. */
  public Optional<Qtf> sumFrequency() {
    return files.flatMap(CoefficientFiles::sumFrequency);
  }

  /**
   * What 7.3.5 keeps clear of the waves: decks, unprotected openings, tower and access platform.
   */
  public List<Vec3> dryPoints() {
    List<Vec3> points = SlenderMembers.dryPoints(floater(), strips);
    DoubleStream.Builder heights = DoubleStream.builder();
    Turbine turbine = unit.unit().getTurbine();
    if (turbine != null && turbine.getTower() != null) {
      heights.add(
          Inputs.number(
              TurbineModel.stations(turbine.getTower()).get(0), Literals.TOWER_STATION__HEIGHT));
    }
    unit.basisIfAny().map(DesignBasis::getAccessPlatformHeight).ifPresent(heights::add);
    Vec3 tower = Loading.towerBase(floater());
    heights.build().filter(z -> z > 0).forEach(z -> points.add(tower.plus(Vec3.Z.times(z))));
    return points;
  }

  Optional<Seaway.Grid> wavesAtHull() {
    Seaway.Grid fine = Seaway.Grid.FINE;
    return flow()
        .filter(flow -> Boolean.TRUE.equals(flow.getWavesAtHull()))
        .map(
            flow ->
                new Seaway.Grid(
                    Inputs.number(flow, Literals.POTENTIAL_FLOW__WAVE_GRID_SPACING, fine.spacing()),
                    Inputs.number(flow, Literals.POTENTIAL_FLOW__WAVE_GRID_REACH, fine.reach())));
  }

  WetHull wetHull() {
    return wetHull.get();
  }

  private WetHull buildWetHull() {
    if (!(radiationFit().error() <= WORST_FIT)) {
      throw new NotAssessedException(
          floater(),
          "has a .1 file whose added mass and damping no causal model comes within 25 % of");
    }
    return new WetHull(
        new BuoyancyTable(unit.hull().buoyancy()),
        radiationFit().model(),
        additions(),
        drag(),
        flow().map(PotentialFlow::getDragToWaveSurface).orElse(true),
        dryPoints(),
        Loading.towerBase(floater()));
  }

  /** What is assumed whatever the sea, as sentences. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (floater().getMembers().stream().anyMatch(member -> member.getDragCoefficient() == null)) {
      notes.add("Members without a drag coefficient take 1, or 2 if they are rectangular.");
    }
    if (strips.widestWaterline() > SLENDER) {
      notes.add(
          "The hull is too wide at the waterline for strip theory, which has no wave damping: give it coefficient files.");
    }
    if (radiationFit().smoothed()) {
      notes.add(
          "The .1 file has no close passive fit. Its damping is smoothed, which misses by %d %% of the added mass."
              .formatted(Math.round(100 * radiationFit().error())));
    }
    return notes;
  }
}
