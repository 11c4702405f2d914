package org.keelwind.core.validation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.DesignValues;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Site;
import org.keelwind.model.Statement;
import org.keelwind.model.Topic;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;

/** Names the items of Annex A that a project does not state. The annex is informative: it warns. */
public final class DesignBasisReview implements Analysis {
  static final Rule COMPLETE =
      new Rule(
          "basis.complete",
          "Annex A",
          "The design basis is complete",
          "Every item of A.1 to A.3 has a value or a statement. What the statements say is not judged.");

  private static final List<EStructuralFeature> OF_SITE =
      List.of(
          Literals.SITE__LATITUDE,
          Literals.SITE__LONGITUDE,
          Literals.SITE__WATER_DEPTH,
          Literals.SITE__WIND_HEIGHT,
          Literals.SITE__MEAN_WIND_SPEED,
          Literals.SITE__WEIBULL_SHAPE,
          Literals.SITE__TURBULENCE,
          Literals.SITE__FLOW_INCLINATION,
          Literals.SITE__HIGHEST_STILL_WATER,
          Literals.SITE__HIGHEST_TIDE,
          Literals.SITE__LOWEST_TIDE,
          Literals.SITE__LOWEST_STILL_WATER,
          Literals.SITE__MARINE_GROWTH_THICKNESS,
          Literals.SITE__MIN_AIR_TEMPERATURE,
          Literals.SITE__MAX_AIR_TEMPERATURE,
          Literals.SITE__MIN_WATER_TEMPERATURE,
          Literals.SITE__MAX_WATER_TEMPERATURE);
  private static final List<EStructuralFeature> OF_EACH_RETURN_PERIOD =
      List.of(
          Literals.DESIGN_VALUES__WIND_SPEED,
          Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT,
          Literals.DESIGN_VALUES__MIN_PEAK_PERIOD,
          Literals.DESIGN_VALUES__MAX_PEAK_PERIOD,
          Literals.DESIGN_VALUES__WAVE_HEIGHT,
          Literals.DESIGN_VALUES__MIN_WAVE_PERIOD,
          Literals.DESIGN_VALUES__MAX_WAVE_PERIOD,
          Literals.DESIGN_VALUES__CURRENT_SPEED);
  private static final List<EStructuralFeature> OF_BASIS =
      List.of(
          Literals.DESIGN_BASIS__DESIGN_LIFE,
          Literals.DESIGN_BASIS__MAX_OPERATING_TILT,
          Literals.DESIGN_BASIS__MAX_PARKED_TILT,
          Literals.DESIGN_BASIS__MAX_OPERATING_ACCELERATION,
          Literals.DESIGN_BASIS__MAX_PARKED_ACCELERATION,
          Literals.DESIGN_BASIS__MIN_DRAUGHT,
          Literals.DESIGN_BASIS__MAX_DRAUGHT,
          Literals.DESIGN_BASIS__MIN_OPERATING_MASS,
          Literals.DESIGN_BASIS__MAX_OPERATING_MASS,
          Literals.DESIGN_BASIS__CORROSION_ALLOWANCE,
          Literals.DESIGN_BASIS__ACCESS_PLATFORM_HEIGHT,
          Literals.DESIGN_BASIS__MAX_SCOUR,
          Literals.DESIGN_BASIS__GRID_VOLTAGE,
          Literals.DESIGN_BASIS__GRID_FREQUENCY,
          Literals.DESIGN_BASIS__GRID_LOSSES_PER_YEAR,
          Literals.DESIGN_BASIS__LONGEST_GRID_LOSS,
          Literals.DESIGN_BASIS__TRANSPORT_WIND_SPEED,
          Literals.DESIGN_BASIS__TRANSPORT_WAVE_HEIGHT,
          Literals.DESIGN_BASIS__MAINTENANCE_WIND_SPEED,
          Literals.DESIGN_BASIS__SERVICE_VESSEL_DISPLACEMENT);

  @Override
  public List<Rule> rules() {
    return List.of(COMPLETE);
  }

  @Override
  public Result run(AnalysisContext context) {
    Layout layout = Inputs.required(context.project(), Literals.PROJECT__LAYOUT, Layout.class);
    DesignBasis basis = Inputs.required(layout, Literals.LAYOUT__DESIGN_BASIS, DesignBasis.class);
    Site site = Inputs.required(layout, Literals.LAYOUT__SITE, Site.class);
    Set<String> missing = new LinkedHashSet<>();
    for (Unit unit : layout.getUnits()) {
      missing.addAll(
          unset(
              unit,
              List.of(Literals.UNIT__TURBINE, Literals.UNIT__FLOATER, Literals.UNIT__MOORING)));
      Turbine turbine = unit.getTurbine();
      if (turbine != null) {
        missing.addAll(
            unset(
                turbine,
                List.of(
                    Literals.TURBINE__HUB_HEIGHT,
                    Literals.TURBINE__ROTOR,
                    Literals.TURBINE__CONTROLLER)));
      }
    }
    missing.addAll(unset(site, OF_SITE));
    missing.addAll(missingExtremes(site));
    missing.addAll(unset(basis, OF_BASIS));
    missing.addAll(missingStatements(basis));
    return Result.builder()
        .check(
            missing.isEmpty()
                ? COMPLETE.on(basis).pass("Every item of Annex A is stated.")
                : COMPLETE.on(basis).warn("Not stated: " + String.join("; ", missing) + "."))
        .build();
  }

  private static List<String> unset(EObject owner, List<? extends EStructuralFeature> features) {
    List<String> names =
        features.stream().filter(feature -> !owner.eIsSet(feature)).map(Elements::words).toList();
    return names.isEmpty()
        ? names
        : List.of(String.join(", ", names) + " of '" + Elements.label(owner) + "'");
  }

  private static List<String> missingExtremes(Site site) {
    List<String> missing = new ArrayList<>();
    Set<ReturnPeriod> wanted =
        EnumSet.of(ReturnPeriod.YEARS1, ReturnPeriod.YEARS50, ReturnPeriod.YEARS500);
    for (DesignValues values : site.getExtremes()) {
      if (wanted.remove(values.getReturnPeriod())) {
        missing.addAll(unset(values, OF_EACH_RETURN_PERIOD));
      }
      if (values.getReturnPeriod() == ReturnPeriod.YEARS50) {
        missing.addAll(unset(values, List.of(Literals.DESIGN_VALUES__CREST_HEIGHT)));
      }
    }
    wanted.forEach(period -> missing.add("the " + period.getLiteral() + "-year design values"));
    return missing;
  }

  private static List<String> missingStatements(DesignBasis basis) {
    Set<Topic> topics = EnumSet.complementOf(EnumSet.of(Topic.UNSPECIFIED));
    for (Statement statement : basis.getStatements()) {
      String text = statement.getText();
      if (text != null && !text.isBlank()) {
        topics.remove(statement.getTopic());
      }
    }
    List<String> names =
        topics.stream()
            .map(topic -> topic.name().replace('_', ' ').toLowerCase(Locale.ROOT))
            .toList();
    return names.isEmpty() ? names : List.of("statements on " + String.join(", ", names));
  }
}
