package org.keelwind.testing.designs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.model.CriterionOverride;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.DesignValues;
import org.keelwind.model.Element;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Layout;
import org.keelwind.model.MassBasis;
import org.keelwind.model.Member;
import org.keelwind.model.MemberShape;
import org.keelwind.model.MemberStation;
import org.keelwind.model.Mooring;
import org.keelwind.model.PointMass;
import org.keelwind.model.Project;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Site;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;
import org.keelwind.testing.Checkout;

/** A project with short ways to its first unit's parts and to results. */
public record Design(Project project) {
  private static final KeelwindFactory MAKE = KeelwindFactory.eINSTANCE;

  /** One of {@code examples/}, in memory only. */
  public static Design example(String name) {
    try {
      return new Design(
          new ProjectSources(PlugIns.installed())
              .openOne(Checkout.path("examples/" + name), new ExchangeNotes()));
    } catch (InputException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A site 200 m deep with g = 10 and water of 1000 kg/m³, and a unit with an empty floater. */
  public static Design bare() {
    Project project = named(MAKE.createProject(), "test");
    Site site = named(MAKE.createSite(), "site");
    site.setWaterDepth(200.0);
    site.setGravity(10.0);
    site.setWaterDensity(1000.0);
    Floater floater = named(MAKE.createFloater(), "floater");
    floater.setMassBasis(MassBasis.STATED);
    Unit unit = named(MAKE.createUnit(), "unit");
    unit.setX(0.0);
    unit.setY(0.0);
    unit.setFloater(floater);
    Layout layout = named(MAKE.createLayout(), "layout");
    layout.setSite(site);
    layout.setDesignBasis(named(MAKE.createDesignBasis(), "basis"));
    layout.getUnits().add(unit);
    project.setLayout(layout);
    project.getSites().add(site);
    project.getFloaters().add(floater);
    project.getDesignBases().add(layout.getDesignBasis());
    return new Design(project);
  }

  public static <T extends Element> T named(T element, String id) {
    element.setId(id);
    return element;
  }

  public Layout layout() {
    return Objects.requireNonNull(project.getLayout());
  }

  public Site site() {
    return Objects.requireNonNull(layout().getSite());
  }

  public DesignBasis basis() {
    return Objects.requireNonNull(layout().getDesignBasis());
  }

  public Unit unit() {
    return layout().getUnits().get(0);
  }

  public Floater floater() {
    return Objects.requireNonNull(unit().getFloater());
  }

  public Mooring mooring() {
    return Objects.requireNonNull(unit().getMooring());
  }

  public Turbine turbine() {
    return Objects.requireNonNull(unit().getTurbine());
  }

  public DesignValues extremes(ReturnPeriod period) {
    return new SiteModel(site()).extremes(period);
  }

  /** Adds a vertical cylinder on the axis. */
  public Member cylinder(String id, double diameter, double bottom, double top) {
    Member member = upright(id, bottom, top);
    member.getStations().get(0).setDiameter(diameter);
    return member;
  }

  /** Adds an upright box on the axis, with its length along x. */
  public Member box(String id, double length, double breadth, double bottom, double top) {
    Member member = upright(id, bottom, top);
    member.setShape(MemberShape.RECTANGULAR);
    member.getStations().get(0).setWidth(length);
    member.getStations().get(0).setHeight(breadth);
    return member;
  }

  private Member upright(String id, double bottom, double top) {
    Member member = named(MAKE.createMember(), id);
    member.setStartX(0.0);
    member.setStartY(0.0);
    member.setStartZ(bottom);
    member.setEndX(0.0);
    member.setEndY(0.0);
    member.setEndZ(top);
    MemberStation station = MAKE.createMemberStation();
    station.setPosition(0.0);
    member.getStations().add(station);
    floater().getMembers().add(member);
    return member;
  }

  /** Adds a point mass on the axis. */
  public PointMass mass(String id, double kilograms, double z) {
    PointMass mass = named(MAKE.createPointMass(), id);
    mass.setMass(kilograms);
    mass.setX(0.0);
    mass.setY(0.0);
    mass.setZ(z);
    floater().getMasses().add(mass);
    return mass;
  }

  /** Sets a criterion in the design basis. */
  public void override(String criterion, double value) {
    CriterionOverride override = MAKE.createCriterionOverride();
    override.setCriterion(criterion);
    override.setValue(value);
    override.setReason("a test");
    basis().getOverrides().add(override);
  }

  /** The result of an analysis that must give one; options are names and values in turn. */
  public Result run(String analysis, String... options) {
    Outcome outcome = outcome(analysis, options);
    if (outcome.obstacle().isPresent()) {
      throw new AssertionError(outcome.obstacle().get());
    }
    return outcome.result();
  }

  public Outcome outcome(String analysis, String... options) {
    Map<String, List<String>> typed = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      typed.computeIfAbsent(options[i], name -> new ArrayList<>()).add(options[i + 1]);
    }
    try (Run run = new Run(PlugIns.installed(), project, Progress.NONE)) {
      return run.analyse(analysis, new Options(typed));
    }
  }

  /** The checks that {@code --only} would give; no analysis may break. */
  public List<Check> checks(String... only) {
    PlugIns plugIns = PlugIns.installed();
    try (Run run = new Run(plugIns, project, Progress.NONE)) {
      List<Outcome> outcomes = run.check(RuleSelection.of(List.of(only), plugIns));
      for (Outcome outcome : outcomes) {
        if (outcome.broke()) {
          throw new AssertionError(outcome.obstacle().orElseThrow());
        }
      }
      return outcomes.stream().flatMap(outcome -> outcome.result().checks().stream()).toList();
    }
  }

  /** The worst check of a rule or group of rules: by verdict, then by utilisation. */
  public Check worst(String only) {
    return Collections.min(
        checks(only),
        Comparator.comparing(Check::verdict)
            .thenComparing(check -> -check.utilisation().orElse(0)));
  }

  /** What a function makes of the context of a run, for tests of code below an analysis. */
  public <T> T inRun(Function<AnalysisContext, T> function) {
    List<T> made = new ArrayList<>();
    Analysis probe =
        context -> {
          made.add(function.apply(context));
          return Result.builder().build();
        };
    var plugIns =
        new PlugIns(
            List.of(new Contribution<>("probe", "probe", "test", () -> probe)),
            List.of(),
            List.of());
    try (Run run = new Run(plugIns, project, Progress.NONE)) {
      Optional<Exception> obstacle = run.analyse("probe", Options.NONE).obstacle();
      if (obstacle.isPresent()) {
        throw obstacle.get() instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(obstacle.get());
      }
    }
    return made.get(0);
  }
}
