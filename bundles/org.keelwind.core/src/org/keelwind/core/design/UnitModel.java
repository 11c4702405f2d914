package org.keelwind.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.Cable;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.LineRole;
import org.keelwind.model.Mooring;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;

/**
 * Units that are alike in parts and seabed, as physics in their own axes. Each part is built on
 * first use, so that an analysis needs only the inputs that it really reads.
 */
public final class UnitModel {
  private final AnalysisContext context;
  private final SiteModel site;
  private final Layout layout;
  private final List<Unit> units;
  private final Map<List<?>, Lazy<MooringModel>> moorings = new ConcurrentHashMap<>();
  private final Lazy<Loading> loading;
  private final Lazy<List<BodyLoad>> hullLoads;

  UnitModel(AnalysisContext context, Layout layout, SiteModel site, List<Unit> units) {
    this.context = context;
    this.layout = layout;
    this.site = site;
    this.units = List.copyOf(units);
    loading = new Lazy<>(this::buildLoading);
    hullLoads = new Lazy<>(this::buildHullLoads);
  }

  public List<Unit> units() {
    return units;
  }

  /** The first of the units, which stands for all. */
  public Unit unit() {
    return units.get(0);
  }

  public SiteModel site() {
    return site;
  }

  public DesignBasis basis() {
    return Inputs.required(layout, Literals.LAYOUT__DESIGN_BASIS, DesignBasis.class);
  }

  public Optional<DesignBasis> basisIfAny() {
    return Optional.ofNullable(layout.getDesignBasis());
  }

  public Seabed seabed() {
    return site.seabedAt(unit());
  }

  public HullModel hull() {
    Floater floater = Inputs.required(unit(), Literals.UNIT__FLOATER, Floater.class);
    return context.shared(HullModel.class, floater, () -> new HullModel(floater, site));
  }

  public TurbineModel turbine() {
    Turbine turbine = Inputs.required(unit(), Literals.UNIT__TURBINE, Turbine.class);
    return context.shared(TurbineModel.class, turbine, () -> new TurbineModel(turbine, site));
  }

  /** Empty for a bare floater. */
  public Optional<TurbineModel> turbineIfAny() {
    return unit().getTurbine() == null ? Optional.empty() : Optional.of(turbine());
  }

  /** With clean lines and the water this far above its mean level, in m. */
  public MooringModel mooring(double level) {
    return mooring(level, Fouling.CLEAN);
  }

  public MooringModel mooring(double level, Fouling fouling) {
    return network(Inputs.required(unit(), Literals.UNIT__MOORING, Mooring.class), level, fouling);
  }

  /** The power cable as a network of its own: it follows the floater and does not hold it. */
  public MooringModel cable(double level, Fouling fouling) {
    return network(Inputs.required(unit(), Literals.UNIT__CABLE, Cable.class), level, fouling);
  }

  private MooringModel network(Element part, double level, Fouling fouling) {
    Supplier<MooringModel> build =
        () -> {
          Mooring lines = part instanceof Cable cable ? CableLine.of(cable) : (Mooring) part;
          Optional<LineGrowth> growth =
              fouling == Fouling.GROWN ? LineGrowth.at(site, context) : Optional.empty();
          return new MooringModel(lines, site, seabed(), level, growth);
        };
    return moorings.computeIfAbsent(List.of(part, level, fouling), key -> new Lazy<>(build)).get();
  }

  /** The states that its lines pass through, the end of life last. */
  public List<Fouling> foulings() {
    return LineGrowth.at(site, context).isPresent()
        ? List.of(Fouling.values())
        : List.of(Fouling.CLEAN);
  }

  /** For a message: names the unit where the layout has others that differ from it. */
  public String distinction() {
    return units.size() < layout.getUnits().size() ? "at '" + Elements.label(unit()) + "'" : "";
  }

  /** Empty for a unit that floats free. */
  public Optional<MooringModel> mooringIfAny() {
    return unit().getMooring() == null ? Optional.empty() : Optional.of(mooring(0));
  }

  /** Whether tendons hold it down, so that they and not its buoyancy keep it upright. */
  public boolean hasTendons() {
    Mooring mooring = unit().getMooring();
    return mooring != null
        && mooring.getLines().stream().anyMatch(line -> line.getRole() == LineRole.TENDON);
  }

  /** As it operates. */
  public Loading loading() {
    return loading.get();
  }

  private Loading buildLoading() {
    return ballasted(Loading.of(hull(), turbineIfAny()));
  }

  /** The floater with its ballast as it operates, without the turbine. */
  public Loading floaterLoading() {
    return Loading.of(hull(), Optional.empty()).withTanks(loading().tanks());
  }

  /** Floater and tower alone, for a first look where the model lacks the masses aloft. */
  public Loading loadingWithoutHead() {
    Loading bare = Loading.of(hull(), Optional.empty());
    var onFloater = new Pose(bare.towerBase(), Rotation.NONE);
    return ballasted(bare.plus(turbine().towerLabel(), turbine().towerMass().moved(onFloater)));
  }

  private Loading ballasted(Loading parts) {
    return hull().floater().getBallasts().stream().anyMatch(Tank::isAutomatic)
        ? parts.trimmedTo(massToFloatAt(Pose.REST))
        : parts;
  }

  /** The mass, in kg, that buoyancy and mooring carry at a pose, once the lines balance in plan. */
  public double massToFloatAt(Pose pose) {
    List<BodyLoad> holds = new ArrayList<>(hull().extraLoads());
    mooringIfAny().ifPresent(mooring -> holds.add(mooring.network().warmStarting()));
    Pose rest =
        unit().getMooring() == null
            ? pose
            : Equilibrium.find(holds, Freedom.HORIZONTAL, pose).pose();
    double held = holds.stream().mapToDouble(load -> load.at(rest).wrench().force().z()).sum();
    return (hull().buoyancy().at(pose).wrench().force().z() + held) / site.gravity();
  }

  private List<BodyLoad> buildHullLoads() {
    List<BodyLoad> loads = new ArrayList<>(loading().hullWeights(site.gravity()));
    loads.add(hull().buoyancy());
    return loads;
  }

  /**
   * Buoyancy and weight, without mooring; the rotor faces a wind that blows towards the heading.
   */
  public List<BodyLoad> floatingLoads(double heading) {
    List<BodyLoad> loads = buoyancyAndWeights(heading);
    loads.addAll(hull().extraLoads());
    return loads;
  }

  /** As {@link #floatingLoads}, without the load and the spring that coefficients may add. */
  public List<BodyLoad> buoyancyAndWeights(double heading) {
    List<BodyLoad> loads = new ArrayList<>(hullLoads.get());
    loads.add(loading().headWeight(site.gravity(), heading));
    return loads;
  }

  /** Where it rests in still water and air, moored if it has a mooring, in the given freedoms. */
  public Pose restingPose(Set<Freedom> free) {
    List<BodyLoad> loads = floatingLoads(0);
    mooringIfAny().ifPresent(mooring -> loads.add(mooring.network().warmStarting()));
    return Equilibrium.find(loads, free, Pose.REST).pose();
  }
}
