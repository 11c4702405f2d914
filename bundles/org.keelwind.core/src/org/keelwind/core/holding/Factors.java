package org.keelwind.core.holding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.holding.MooringCriteria.LoadFactors;
import org.keelwind.core.holding.MooringCriteria.Pair;
import org.keelwind.model.ConsequenceClass;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MooringRules;

/**
 * What lines and anchors may take in one state of the mooring, by the design basis's criteria set.
 */
public record Factors(AnalysisContext context, State state) {
  /** Decides which factors apply. */
  public enum State {
    REDUNDANT(""),
    NON_REDUNDANT(" The factors are raised because the mooring is not redundant (14.1)."),
    UNKNOWN(" The factors are raised because the mooring is not shown to be redundant (14.1)."),
    /** One line is lost. */
    DAMAGED(""),
    /** All lines hold, in weather that takes the factors of an accident, and none may fail. */
    SURVIVAL(UNKNOWN.remark);

    private final String remark;

    State(String remark) {
      this.remark = remark;
    }
  }

  /**
   * A load that is allowed.
   *
   * @param load in N
   * @param account how it was found; it ends a sentence, with its full stop
   */
  public record Allowance(double load, String account, List<Criterion> criteria) {}

  /** The factors on mean and dynamic tension, and what their weighted sum may reach. */
  public record Weighted(double mean, double dynamic, Allowance allowed) {}

  public Allowance ofAnchor(double capacity, Pair factors) {
    List<Criterion> used = new ArrayList<>();
    double factor = read(factors, used) * raise(used);
    return new Allowance(
        capacity / factor, over("capacity", capacity, factor) + state.remark, used);
  }

  /** API RP 2T's values could not be verified, so the tendon's type states its own. */
  public Allowance ofTendon(LineSection section) {
    List<Criterion> used = new ArrayList<>();
    double stated = Inputs.number(section.type(), Literals.LINE_TYPE__ALLOWABLE_TENSION);
    double raise = raise(used);
    return new Allowance(stated / raise, asStated(raise), used);
  }

  public Allowance ofLine(LineSection section) {
    List<Criterion> used = new ArrayList<>();
    double raise = raise(used);
    double factor = read(MooringCriteria.LINE, used) * raise;
    String remark = "";
    Optional<DesignBasis> dnv =
        basis(context).filter(basis -> basis.getMooringRules() == MooringRules.DNV_ST0119);
    if (dnv.isPresent()) {
      double own = dnvFactor(dnv.get(), used);
      remark = dnvRemark(dnv.get(), own, factor);
      factor = Math.max(factor, own);
    }
    return allowance(section, factor, raise, remark, used);
  }

  /** With the safety factor that fits the analysis, before it is raised. */
  public Allowance ofLine(LineSection section, Criterion safety) {
    List<Criterion> used = new ArrayList<>();
    double raise = raise(used);
    return allowance(section, read(safety, used) * raise, raise, "", used);
  }

  private Allowance allowance(
      LineSection section, double safety, double raise, String remark, List<Criterion> used) {
    double factor = safety * fibre(section, used);
    double breaking = section.breakingStrength();
    used.addAll(section.strengthSource());
    double stated =
        Inputs.number(
                section.type(), Literals.LINE_TYPE__ALLOWABLE_TENSION, Double.POSITIVE_INFINITY)
            / raise;
    return stated < breaking / factor
        ? new Allowance(stated, asStated(raise), used)
        : new Allowance(
            breaking / factor, over("strength", breaking, factor) + remark + state.remark, used);
  }

  /** γmean·Tmean + γdyn·Tdyn ≤ 0.95·strength, as a factor on the mean tension. */
  private double dnvFactor(DesignBasis basis, List<Criterion> used) {
    LoadFactors factors = dnvFactors(basis, used);
    double share = Inputs.number(basis, Literals.DESIGN_BASIS__DYNAMIC_TENSION_SHARE, 0);
    return (read(factors.mean(), used) + read(factors.dynamic(), used) * share)
        / read(MooringCriteria.DNV_STRENGTH, used);
  }

  /** DNV-ST-0119 for a simulated tension; empty unless the design basis chooses it. */
  public Optional<Weighted> weighted(LineSection section) {
    return basis(context)
        .filter(basis -> basis.getMooringRules() == MooringRules.DNV_ST0119)
        .map(
            basis -> {
              List<Criterion> used = new ArrayList<>(section.strengthSource());
              LoadFactors factors = dnvFactors(basis, used);
              double mean = read(factors.mean(), used);
              double dynamic = read(factors.dynamic(), used);
              double factor = fibre(section, used) / read(MooringCriteria.DNV_STRENGTH, used);
              double breaking = section.breakingStrength();
              return new Weighted(
                  mean,
                  dynamic,
                  new Allowance(breaking / factor, over("strength", breaking, factor), used));
            });
  }

  private LoadFactors dnvFactors(DesignBasis basis, List<Criterion> used) {
    return isSecondClass(basis, used) ? MooringCriteria.DNV_CLASS_2 : MooringCriteria.DNV_CLASS_1;
  }

  /** Whether DNV's consequence class 2 applies; the criteria that decide it are added. */
  public boolean isSecondClass(DesignBasis basis, List<Criterion> used) {
    return basis.getConsequenceClass() != ConsequenceClass.CLASS1
        || isRaised() && read(MooringCriteria.DNV_CLASS, used) > 1;
  }

  private double fibre(LineSection section, List<Criterion> used) {
    return section.isFibre() ? read(MooringCriteria.FIBRE, used) : 1;
  }

  private static String dnvRemark(DesignBasis basis, double dnv, double iso) {
    String found =
        basis.getDynamicTensionShare() == null
            ? " DNV-ST-0119 needs a dynamic tension, which this screening lacks; its factor on the mean alone is "
            : " With the stated share of dynamic tension, DNV-ST-0119's factor is ";
    return found
        + Figures.show(dnv)
        + (dnv < iso ? ", so ISO 19901-7's quasi-static factor governs." : ".");
  }

  private String asStated(double raise) {
    return "as its type states"
        + (isRaised() ? ", over " + Figures.show(raise) : "")
        + "."
        + state.remark;
  }

  private static String over(String name, double load, double factor) {
    return "the " + name + " of " + Figures.show(load, "N") + " over " + Figures.show(factor) + ".";
  }

  private boolean isRaised() {
    return state != State.REDUNDANT && state != State.DAMAGED;
  }

  private double raise(List<Criterion> used) {
    return isRaised() ? read(MooringCriteria.NON_REDUNDANT, used) : 1;
  }

  private double read(Pair pair, List<Criterion> used) {
    boolean accident = state == State.DAMAGED || state == State.SURVIVAL;
    return read(accident ? pair.damaged() : pair.intact(), used);
  }

  private double read(Criterion standard, List<Criterion> used) {
    Criterion criterion = context.criterion(standard);
    used.add(criterion);
    return criterion.value();
  }

  public static Optional<DesignBasis> basis(AnalysisContext context) {
    return Optional.ofNullable(Farm.of(context).layout().getDesignBasis());
  }
}
