package org.keelwind.blades.airfoil;

import static org.keelwind.blades.model.BladesPackage.Literals.POLAR_FILE__PATH;
import static org.keelwind.blades.model.BladesPackage.Literals.POLAR_FILE__RELATIVE_THICKNESS;
import static org.keelwind.blades.model.BladesPackage.Literals.POLAR_FILE__REYNOLDS_NUMBER;
import static org.keelwind.model.KeelwindPackage.Literals.AIRFOIL__RELATIVE_THICKNESS;
import static org.keelwind.model.KeelwindPackage.Literals.ROTOR__HUB_RADIUS;
import static org.keelwind.model.KeelwindPackage.Literals.TURBINE__AIRFOILS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Proposal;
import org.keelwind.api.Proposal.Edit;
import org.keelwind.api.Result;
import org.keelwind.api.SourceFile;
import org.keelwind.api.Table;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Planform;
import org.keelwind.blades.Plots;
import org.keelwind.blades.model.BladesFactory;
import org.keelwind.blades.model.PolarFile;
import org.keelwind.model.Airfoil;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.Rotor;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;

/** Reads polars, extends them to the full circle, and offers them to the turbine. */
public final class AirfoilLibrary implements Analysis {
  private static final Option<Path> POLAR =
      Option.file("polar", "A polar of AeroDyn or XFOIL, in place of the blade design's library.")
          .repeatable();
  private static final Option<Double> REYNOLDS =
      Option.number(
          "reynolds",
          "RE",
          1,
          1e9,
          "Use the table of each file that is nearest to this. Default: the first.");
  private static final Option<Double> ASPECT =
      Option.number(
          "aspect-ratio",
          "RATIO",
          1,
          1000,
          "Sets the drag at 90°. Default: the tip radius over the chord at three quarters of the blade.");
  private static final Axis ANGLE = new Axis("angle of attack", "deg");

  /** The best ratio of lift to drag and the greatest lift are sought within this, in degrees. */
  private static final double WORKING_RANGE = 30;

  private record Entry(String name, PolarFile link, Polar read, Polar whole) {}

  @Override
  public boolean concerns(Project project) {
    return Blade.designs(project).stream().anyMatch(design -> !design.getPolars().isEmpty());
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Blade.TURBINE, POLAR, REYNOLDS, ASPECT);
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Blade blade = Blade.chosen(context);
    Result.Builder result = blade.result();
    List<PolarFile> links =
        context.values(POLAR).isEmpty()
            ? blade.design().getPolars()
            : context.values(POLAR).stream().map(AirfoilLibrary::link).toList();
    if (links.isEmpty()) {
      throw new NotAssessedException(blade.owner(), "has no polar files; give --polar FILE");
    }
    List<Entry> entries = new ArrayList<>();
    for (PolarFile link : links) {
      entries.add(entry(blade, link, result));
    }
    return result
        .table(table(entries))
        .chart(chart("lift", entries, Polar.Row::lift))
        .chart(chart("drag", entries, Polar.Row::drag))
        .chart(chart("moment", entries, Polar.Row::moment))
        .propose(proposal(blade.turbine(), entries))
        .build();
  }

  private static PolarFile link(Path file) {
    PolarFile link = BladesFactory.eINSTANCE.createPolarFile();
    link.setPath(file.toAbsolutePath().toString());
    return link;
  }

  private static Entry entry(Blade blade, PolarFile link, Result.Builder result)
      throws InputException {
    AnalysisContext context = blade.context();
    SourceFile file =
        context.open(
            ProjectFiles.resolve(link, Inputs.required(link, POLAR_FILE__PATH, String.class)));
    String name = String.valueOf(file.path().getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
    double wanted =
        context
            .option(REYNOLDS)
            .orElse(Inputs.number(link, POLAR_FILE__REYNOLDS_NUMBER, Double.NaN));
    List<Polar> tables = PolarReader.read(file);
    Polar read =
        Collections.min(
            tables,
            Comparator.comparingDouble(polar -> Math.abs(Math.log(polar.reynolds() / wanted))));
    if (tables.size() > 1) {
      result.note(
          "%s has %d tables; number %d is used."
              .formatted(name, tables.size(), tables.indexOf(read) + 1));
    }
    if (Boolean.TRUE.equals(link.getSynthetic())) {
      result.note(name + " is synthetic.");
    }
    if (read.isWhole()) {
      return new Entry(name, link, read, read);
    }
    if (!Viterna.canExtend(read)) {
      throw file.fault(
          0,
          "the polar runs from %s° to %s°; expected the full circle, or a table within ±85° that ends with positive lift at 5° or more"
              .formatted(Figures.show(read.first().angle()), Figures.show(read.last().angle())));
    }
    if (read.rows().stream().noneMatch(row -> row.lift() > read.last().lift())) {
      result.note(name + " ends before it stalls, so its greatest lift may be too low.");
    }
    double aspect = context.option(ASPECT).orElseGet(() -> aspectRatio(blade.hub()));
    result.note(
        "Polars are extended by Viterna's method, with a drag coefficient of "
            + Figures.show(Viterna.maxDrag(aspect))
            + " at 90°.");
    return new Entry(name, link, read, Viterna.extend(read, aspect));
  }

  private static double aspectRatio(Rotor rotor) {
    Planform shape = Planform.of(rotor);
    return (Inputs.number(rotor, ROTOR__HUB_RADIUS) + shape.length())
        / shape.chord().applyAsDouble(0.75 * shape.length());
  }

  private static Table table(List<Entry> entries) {
    Table.Builder table =
        Table.builder("airfoils", "Polars")
            .column("airfoil", "")
            .column("Reynolds number", "")
            .column("rows", "")
            .column("from", "deg")
            .column("to", "deg")
            .column("greatest lift", "")
            .column("best lift over drag", "")
            .column("best at", "deg");
    for (Entry entry : entries) {
      Polar read = entry.read;
      List<Polar.Row> working =
          read.rows().stream().filter(row -> Math.abs(row.angle()) <= WORKING_RANGE).toList();
      Optional<Polar.Row> best =
          working.stream()
              .filter(row -> row.drag() > 0)
              .max(Comparator.comparingDouble(row -> row.lift() / row.drag()));
      table.row(
          entry.name,
          read.reynolds(),
          read.rows().size(),
          read.first().angle(),
          read.last().angle(),
          working.stream().mapToDouble(Polar.Row::lift).max().orElse(Double.NaN),
          best.map(row -> row.lift() / row.drag()).orElse(Double.NaN),
          best.map(Polar.Row::angle).orElse(Double.NaN));
    }
    return table.build();
  }

  private static Chart chart(String key, List<Entry> entries, ToDoubleFunction<Polar.Row> value) {
    return Plots.chart(
        key,
        "Coefficient of " + key,
        ANGLE,
        new Axis(key + " coefficient", ""),
        entries.stream()
            .map(entry -> Plots.line(entry.name, entry.whole.rows(), Polar.Row::angle, value))
            .toArray(Curve[]::new));
  }

  /** An airfoil that is there keeps its identity, so that the stations' links to it hold. */
  private static Proposal proposal(Turbine turbine, List<Entry> entries) {
    Set<String> taken = new HashSet<>();
    EcoreUtil.getRootContainer(turbine)
        .eAllContents()
        .forEachRemaining(object -> taken.add(EcoreUtil.getID(object)));
    List<Airfoil> airfoils = new ArrayList<>(turbine.getAirfoils());
    Set<Airfoil> changed = new HashSet<>();
    List<Edit> edits = new ArrayList<>();
    for (Entry entry : entries) {
      Airfoil fresh = entry.whole.toAirfoil();
      Inputs.optional(entry.link, POLAR_FILE__RELATIVE_THICKNESS, Double.class)
          .ifPresent(fresh::setRelativeThickness);
      String id = Elements.claimId(entry.name, new HashSet<>());
      Optional<Airfoil> old =
          Optional.ofNullable(entry.link.getAirfoil())
              .or(
                  () ->
                      turbine.getAirfoils().stream()
                          .filter(airfoil -> id.equals(airfoil.getId()))
                          .findFirst());
      if (old.isEmpty()) {
        fresh.setId(Elements.claimId(id, taken));
        airfoils.add(fresh);
      } else if (changed.add(old.get())) {
        edits.addAll(update(old.get(), fresh));
      } else {
        throw new NotAssessedException(old.get(), "is given two polars");
      }
    }
    edits.add(new Edit(turbine, TURBINE__AIRFOILS, airfoils));
    return new Proposal("Give the turbine these polars", edits);
  }

  /** The attached flow of the old polar is unset with it. */
  private static List<Edit> update(Airfoil old, Airfoil fresh) {
    return old.eClass().getEAttributes().stream()
        .filter(attribute -> attribute != AIRFOIL__RELATIVE_THICKNESS || fresh.eIsSet(attribute))
        .map(attribute -> new Edit(old, attribute, fresh.eGet(attribute)))
        .toList();
  }
}
