package org.keelwind.stability;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.ConditionLoading;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.FloaterType;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.LoadingCondition;
import org.keelwind.model.Phase;
import org.keelwind.model.TurbineAboard;
import org.keelwind.physics.rigid.NoSolutionException;

/** One design in one loading condition. Its parts are built on first use, once in a run. */
final class Condition {
  private record All(List<Condition> conditions) implements Lasting {}

  private record Variants(List<Variant> variants) implements Lasting {}

  private final UnitModel unit;
  private final LoadingCondition given;
  private final AnalysisContext context;
  private final Lazy<Loading> loading;
  private final Lazy<HeelingWind> wind;

  private Condition(UnitModel unit, LoadingCondition given, AnalysisContext context) {
    this.unit = unit;
    this.given = given;
    this.context = context;
    loading = new Lazy<>(() -> ConditionLoading.of(unit, given));
    wind = new Lazy<>(() -> HeelingWind.intact(this, context));
  }

  /** Those that the floater lists, with the unit as drawn for each phase that it leaves out. */
  static List<Condition> of(UnitModel unit, AnalysisContext context) {
    return context.shared(All.class, unit, () -> new All(list(unit, context))).conditions();
  }

  /** The unit as it is drawn, whatever conditions its floater lists. */
  static Condition operating(UnitModel unit, AnalysisContext context) {
    return new Condition(unit, asDrawn("operation", Phase.OPERATION), context);
  }

  /** Those that verdicts can rest on, in groups that differ in their wind alone. */
  static Collection<List<Condition>> loadedAlike(UnitModel unit, AnalysisContext context) {
    Map<Object, List<Condition>> groups = new LinkedHashMap<>();
    for (Condition condition : of(unit, context)) {
      if (!condition.isGuessed()) {
        Object key;
        try {
          key =
              condition.isOnTendons()
                  ? condition
                  : List.of(condition.variants(), condition.given().getTurbine());
        } catch (NotAssessedException | NoSolutionException e) {
          key = condition; // its checks give the reason
        }
        groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(condition);
      }
    }
    return groups.values();
  }

  private static List<Condition> list(UnitModel unit, AnalysisContext context) {
    List<LoadingCondition> all = new ArrayList<>(unit.hull().floater().getConditions());
    List<Phase> phases = all.stream().map(LoadingCondition::getPhase).toList();
    if (!phases.contains(Phase.OPERATION)) {
      all.add(asDrawn("operation", Phase.OPERATION));
    }
    if (!phases.contains(Phase.SURVIVAL)) {
      all.add(asDrawn("survival", Phase.SURVIVAL));
    }
    if (!phases.contains(Phase.TOW_OUT) && !phases.contains(Phase.INSTALLATION)) {
      all.add(asDrawn("tow-out", Phase.TOW_OUT));
    }
    all.sort(Comparator.comparing(LoadingCondition::getPhase));
    return all.stream().map(given -> new Condition(unit, given, context)).toList();
  }

  private static LoadingCondition asDrawn(String id, Phase phase) {
    LoadingCondition condition = KeelwindFactory.eINSTANCE.createLoadingCondition();
    condition.setId(id);
    condition.setPhase(phase);
    return condition;
  }

  UnitModel unit() {
    return unit;
  }

  LoadingCondition given() {
    return given;
  }

  String name() {
    return String.valueOf(given.getId());
  }

  /** A tow that the floater does not describe: good for a first look, but not for a verdict. */
  boolean isGuessed() {
    return given.eContainer() == null && given.getPhase() == Phase.TOW_OUT;
  }

  /** Whether tendons and not buoyancy keep it upright, so that 15.3 does not apply. */
  boolean isOnTendons() {
    FloaterType type = unit.hull().floater().getType();
    return unit.hasTendons()
        && given.getPhase() != Phase.UNSPECIFIED
        && ConditionLoading.isMoored(given)
        && (type == FloaterType.TENSION_LEG || type == FloaterType.UNSPECIFIED);
  }

  /** Whether the rules for surface units apply, and not those for column-stabilised ones. */
  boolean isSurfaceUnit() {
    return unit.hull().floater().getType() == FloaterType.BARGE;
  }

  /** Without the mass aloft, any floater would pass. */
  void requireTurbine() {
    if (given.getTurbine() != TurbineAboard.ABSENT) {
      unit.turbine();
    }
  }

  Loading loading() {
    return loading.get();
  }

  /** From the heaviest to the lightest; one list for all conditions that are loaded alike. */
  List<Variant> variants() {
    boolean moored = ConditionLoading.isMoored(given);
    return context
        .shared(
            Variants.class,
            List.of(unit, loading(), moored),
            () -> new Variants(Variant.all(this, loading())))
        .variants();
  }

  HeelingWind wind() {
    return wind.get();
  }
}
