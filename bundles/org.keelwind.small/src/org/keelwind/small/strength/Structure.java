package org.keelwind.small.strength;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Style;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.model.Elements;
import org.keelwind.small.Parts;
import org.keelwind.small.Sheet;
import org.keelwind.small.SmallAnalysis;
import org.keelwind.small.loads.Load;
import org.keelwind.small.loads.LoadCase;
import org.keelwind.small.loads.Machine;
import org.keelwind.small.loads.TowerLoads;
import org.keelwind.small.model.ExposedPart;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.model.SmallRotor;
import org.keelwind.small.model.SmallTurbine;
import org.keelwind.small.wind.WindConditions;

/** The simplified loads of a turbine that may use them, and its limit states. */
public final class Structure extends SmallAnalysis {
  private static final Rule METHOD =
      new Rule(
          "small.method",
          "IEC 61400-2, 7.4.1",
          "The simplified load model may be used",
          "A small propeller on a horizontal axis, with two or more cantilever blades on a rigid hub.");
  private static final Rule CLEARANCE =
      new Rule(
          "small.clearance",
          "IEC 61400-2, 7.9.3",
          "The blade clears the tower",
          "γf·MyB·R² / (3·EI) ≤ unloaded clearance, for the largest flapwise moment, taken as from a force at the tip and towards the tower");

  @Override
  public List<Rule> rules() {
    return List.of(METHOD, Resistance.STRENGTH, Resistance.FATIGUE, CLEARANCE);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(
        Factors.ULTIMATE_LOAD,
        Factors.FATIGUE_LOAD,
        Factors.ULTIMATE_FULL,
        Factors.ULTIMATE_MINIMAL,
        Factors.FATIGUE_FULL,
        Factors.FATIGUE_MINIMAL);
  }

  @Override
  protected void assess(AnalysisContext context, SmallTurbine turbine, Sheet sheet) {
    Check method = method(context, turbine);
    sheet.check(method);
    if (method.verdict() != Verdict.PASS) {
      throw new NotAssessedException(turbine, "needs aeroelastic or measured loads");
    }
    Machine machine = Machine.of(turbine);
    sheet
        .value("efficiency", machine.efficiency(), "")
        .value("designTorque", machine.torque(), "N m")
        .value("tipSpeedRatio", machine.tipSpeedRatio(), "")
        .value("yawRate", Math.toDegrees(machine.yawRate()), "deg/s");
    sheet.note(
        machine.isExposedToAnnualGust()
            ? "Case I uses Ve1, as (F.44) does."
            : "Case I uses Vref, as (45) does; (F.44) has Ve1, which is 5 % higher.");
    sheet.note(
        "Case C follows (31) as printed, and case F adds the blade's weight as (F.30) does. Buckling, guys, joints and the tower's fatigue are not checked.");
    Table.Builder loads =
        sheet
            .table("loads", "Loads without factors; ranges in case A")
            .column("Case", "")
            .column("Section", "")
            .column("Axial force", "N")
            .column("Bending or flapwise", "N m")
            .column("Edgewise", "N m")
            .column("Torsion", "N m");
    List<Curve> utilisations = new ArrayList<>();
    for (Place place : Place.values()) {
      utilisations.add(judge(context, machine, place, loads, sheet));
    }
    sheet.add(loads);
    sheet.chart(
        "utilisation",
        "Utilisation by load case",
        new Axis("Case, from A = 1 to J = 10", ""),
        new Axis("Utilisation; damage on an S-N curve", ""),
        utilisations);
    sheet.check(CLEARANCE, machine.rotor(), () -> clearance(context, machine));
    parts(machine, sheet);
  }

  private static Check method(AnalysisContext context, SmallTurbine turbine) {
    SmallRotor rotor = Parts.rotor(turbine);
    Check.Builder check = METHOD.on(rotor);
    String refusal = "The simplified model does not hold: ";
    if (WindConditions.size(context, turbine).verdict() != Verdict.PASS) {
      return check.fail(refusal + "the rotor is too large.");
    }
    for (EAttribute condition :
        List.of(
            Literals.SMALL_ROTOR__HORIZONTAL_AXIS,
            Literals.SMALL_ROTOR__CANTILEVER_BLADES,
            Literals.SMALL_ROTOR__RIGID_HUB)) {
      if (!Parts.stated(rotor, condition)) {
        return check.fail(refusal + "the rotor has no " + Elements.words(condition) + ".");
      }
    }
    return Inputs.number(rotor, Literals.SMALL_ROTOR__BLADE_COUNT) < 2
        ? check.fail(refusal + "the rotor has one blade.")
        : check.pass("The rotor meets all four conditions.");
  }

  /** One check a case, and one finding for each input that is missing. */
  private static Curve judge(
      AnalysisContext context, Machine machine, Place place, Table.Builder table, Sheet sheet) {
    double[] utilisations = new double[LoadCase.values().length];
    Arrays.fill(utilisations, Double.NaN);
    Set<String> said = new HashSet<>();
    for (LoadCase loadCase : LoadCase.values()) {
      Rule rule = loadCase == LoadCase.A ? Resistance.FATIGUE : Resistance.STRENGTH;
      try {
        Optional<Load> found = place.load(machine, loadCase);
        if (found.isPresent()) {
          Load load = found.get();
          table.row(
              loadCase.describe(),
              place.title,
              load.axial(),
              load.bending(),
              load.edgewise(),
              load.torsion());
          double stress = place.stress(machine, load);
          Resistance resistance = Resistance.of(context, place.section(machine));
          Check check =
              loadCase == LoadCase.A
                  ? resistance.fatigue(stress, machine.cycles())
                  : resistance.ultimate(loadCase, stress);
          sheet.check(check);
          utilisations[loadCase.ordinal()] = check.utilisation().orElse(Double.NaN);
        }
      } catch (NotAssessedException e) {
        if (said.add(rule.id() + Sheet.reason(e))) {
          sheet.check(
              rule.on(machine.turbine())
                  .notAssessed("For the " + place.title + ": " + Sheet.reason(e)));
        }
      }
    }
    double[] numbers = IntStream.rangeClosed(1, utilisations.length).asDoubleStream().toArray();
    return Curve.of(place.title, Style.POINTS, numbers, utilisations);
  }

  private static Check clearance(AnalysisContext context, Machine machine) {
    double gap = Inputs.number(machine.rotor(), Literals.SMALL_ROTOR__TIP_CLEARANCE);
    double stiffness = Inputs.number(machine.rotor(), Literals.SMALL_ROTOR__FLAP_STIFFNESS);
    ToDoubleFunction<LoadCase> flapwise =
        one -> Place.BLADE_ROOT.load(machine, one).map(Load::bending).orElse(0.0);
    LoadCase worst =
        Stream.of(LoadCase.B, LoadCase.C, LoadCase.D, LoadCase.H, LoadCase.I)
            .max(Comparator.comparingDouble(flapwise))
            .orElseThrow();
    double moment = flapwise.applyAsDouble(worst);
    Criterion factor = context.criterion(Factors.ULTIMATE_LOAD);
    double deflection = factor.value() * moment * Math.pow(machine.radius(), 2) / (3 * stiffness);
    return CLEARANCE
        .on(machine.rotor())
        .using(factor)
        .input("MyB", moment, "N m")
        .input("EI", stiffness, "N m²")
        .compare(deflection, gap, "m")
        .judge(
            "In case %s the factored deflection is %s, in a gap of %s."
                .formatted(
                    worst.describe(), Figures.show(deflection, "m"), Figures.show(gap, "m")));
  }

  private static void parts(Machine machine, Sheet sheet) {
    var loads = new TowerLoads(machine);
    Table.Builder table =
        sheet
            .table("parts", "Wind on exposed parts")
            .column("Part", "")
            .column("Case H", "N")
            .column("Case I", "N");
    for (ExposedPart part : machine.turbine().getParts()) {
      table.row(Elements.label(part), loads.force(part, LoadCase.H), loads.force(part, LoadCase.I));
    }
    sheet.add(table);
  }
}
