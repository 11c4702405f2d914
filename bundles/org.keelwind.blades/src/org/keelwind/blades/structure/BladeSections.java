package org.keelwind.blades.structure;

import static org.keelwind.model.KeelwindPackage.Literals.ROTOR__BLADE_MASS;
import static org.keelwind.model.KeelwindPackage.Literals.ROTOR__SECTIONS;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Kind;
import org.keelwind.api.Inputs;
import org.keelwind.api.Option;
import org.keelwind.api.Proposal;
import org.keelwind.api.Proposal.Edit;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Plots;
import org.keelwind.blades.laminate.Materials;
import org.keelwind.blades.laminate.Stack;
import org.keelwind.model.BladeSection;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Project;
import org.keelwind.model.Rotor;

/** The laminates, and the stiffness and mass of the sections that they make. */
public final class BladeSections implements Analysis {
  /** Where zones meet, the model gets two sections this share of the length apart. */
  private static final double STEP_WIDTH = 1e-4;

  @Override
  public boolean concerns(Project project) {
    return Blade.designs(project).stream().anyMatch(Beam::isDescribed);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Blade.TURBINE);
  }

  @Override
  public Result run(AnalysisContext context) {
    Blade blade = Blade.chosen(context);
    Result.Builder result = blade.result();
    List<Stack> stacks =
        blade.design().getLaminates().stream().map(new Materials()::stack).toList();
    result.table(laminates(stacks)).table(matrices(stacks));
    if (blade.design().getZones().isEmpty() && !stacks.isEmpty()) {
      return result
          .note("There are no sections, since the blade design has no layup zones.")
          .build();
    }
    var beam = new Beam(blade);
    List<Beam.Cut> cuts = beam.cuts();
    double moment =
        Resultant.outboard(0, beam.inertia(radius -> new Beam.Field(1, 0, 0))).normalMoment();
    return result
        .value("mass", beam.mass(), "kg")
        .value("centreOfMass", moment / beam.mass(), "m")
        .table(sections(cuts))
        .chart(
            new Chart(
                "stiffness",
                "Stiffness",
                Kind.LOG_Y,
                Plots.SPAN,
                new Axis("stiffness", "N m²"),
                List.of(
                    stiffness("flap", cuts, Section.MOMENT_Y),
                    stiffness("edge", cuts, Section.MOMENT_X),
                    stiffness("torsion", cuts, Section.TORQUE))))
        .chart(
            Plots.chart(
                "mass",
                "Mass",
                Plots.SPAN,
                new Axis("mass", "kg/m"),
                Plots.line("mass", cuts, Beam.Cut::span, cut -> cut.section().mass())))
        .note(
            "The mass is that of the laminates, without glue, paint, bolts or lightning protection.")
        .propose(proposal(blade.hub(), beam))
        .build();
  }

  private static Curve stiffness(String name, List<Beam.Cut> cuts, int load) {
    return Plots.line(name, cuts, Beam.Cut::span, cut -> cut.section().stiffness(load));
  }

  private static Table laminates(List<Stack> stacks) {
    Table.Builder table =
        Table.builder("laminates", "Laminates")
            .column("laminate", "")
            .column("thickness", "m")
            .column("mass", "kg/m²")
            .column("modulus", "Pa")
            .column("transverse modulus", "Pa")
            .column("shear modulus", "Pa")
            .column("Poisson ratio", "");
    stacks.forEach(
        stack ->
            table.row(
                stack.name(),
                stack.thickness(),
                stack.mass(),
                stack.modulus(0),
                stack.modulus(1),
                stack.modulus(2),
                stack.poissonRatio()));
    return table.build();
  }

  private static Table matrices(List<Stack> stacks) {
    Table.Builder table =
        Table.builder("matrices", "Stiffness matrices of the laminates")
            .column("laminate", "")
            .column("matrix", "");
    List.of("11", "12", "16", "22", "26", "66").forEach(entry -> table.column(entry, ""));
    List<String> names = List.of("A, N/m", "B, N", "D, N m");
    for (Stack stack : stacks) {
      for (int order = 0; order < names.size(); order++) {
        double noise =
            1e-12 * stack.stiffness(0).getEntry(0, 0) * Math.pow(stack.thickness(), order);
        double[][] matrix =
            stack.stiffness(order).map(entry -> Math.abs(entry) < noise ? 0 : entry).getData();
        table.row(
            stack.name(),
            names.get(order),
            matrix[0][0],
            matrix[0][1],
            matrix[0][2],
            matrix[1][1],
            matrix[1][2],
            matrix[2][2]);
      }
    }
    return table.build();
  }

  private static Table sections(List<Beam.Cut> cuts) {
    Table.Builder table =
        Table.builder("sections", "Sections")
            .column("span", "m")
            .column("mass", "kg/m")
            .column("flap stiffness", "N m²")
            .column("edge stiffness", "N m²")
            .column("torsion stiffness", "N m²")
            .column("axial stiffness", "N")
            .column("shear centre", "m")
            .column("coupling", "");
    for (Beam.Cut cut : cuts) {
      Section section = cut.section();
      table.row(
          cut.span(),
          section.mass(),
          section.stiffness(Section.MOMENT_Y),
          section.stiffness(Section.MOMENT_X),
          section.stiffness(Section.TORQUE),
          section.stiffness(Section.PULL),
          Math.rint(section.shearCentre() * 1e4) / 1e4,
          Math.rint(section.coupling() * 1e4) / 1e4);
    }
    return table.build();
  }

  /** A stated blade mass would hide the sections', so it is unset; 0 has a meaning of its own. */
  private static Proposal proposal(Rotor hub, Beam beam) {
    List<BladeSection> sections = new ArrayList<>();
    double previous = Double.NaN;
    for (Beam.Cut cut : beam.cuts()) {
      BladeSection section = KeelwindFactory.eINSTANCE.createBladeSection();
      section.setSpan(
          cut.span() == previous ? previous + STEP_WIDTH * beam.planform().length() : cut.span());
      section.setMassPerLength(cut.section().mass());
      section.setFlapStiffness(cut.section().stiffness(Section.MOMENT_Y));
      section.setEdgeStiffness(cut.section().stiffness(Section.MOMENT_X));
      section.setTwist(cut.twist());
      sections.add(section);
      previous = cut.span();
    }
    List<Edit> edits = new ArrayList<>(List.of(new Edit(hub, ROTOR__SECTIONS, sections)));
    if (Inputs.number(hub, ROTOR__BLADE_MASS, 0) > 0) {
      edits.add(new Edit(hub, ROTOR__BLADE_MASS, null));
    }
    return new Proposal("Give the blade this mass and stiffness", edits);
  }
}
