package org.keelwind.report.html;

import static org.keelwind.report.html.Html.all;
import static org.keelwind.report.html.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Figures;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.DesignValues;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Project;
import org.keelwind.model.Quantity;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Rotor;
import org.keelwind.model.Site;
import org.keelwind.model.Topic;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;
import org.keelwind.report.review.Review;

/** The parameters that Annex A asks a design's documents to state, in its order. */
final class BasisChapter {
  private final Review review;
  private final Pages pages;
  private final List<Html> items = new ArrayList<>();
  private final Set<EStructuralFeature> shown = new HashSet<>();
  private final Site site;
  private final DesignBasis basis;

  BasisChapter(Review review, Pages pages) {
    this.review = review;
    this.pages = pages;
    site = review.site().orElseGet(KeelwindFactory.eINSTANCE::createSite);
    basis = review.basis().orElseGet(KeelwindFactory.eINSTANCE::createDesignBasis);
  }

  /** Returns the attributes that it has shown. */
  Set<EStructuralFeature> write() {
    pages.chapter("basis", "Design basis (Annex A)");
    statements(Topic.TURBINE_TYPE);
    values(site, Literals.SITE__LATITUDE, Literals.SITE__LONGITUDE);
    section("Identification (A.1.1)");
    machine();
    structure();
    windAndSea();
    gridAndOperations();
    pages.section("Further limits and choices");
    pages.add(ModelTables.attributes(basis, shown).orElse("The design basis states no more."));
    for (EReference part : basis.eClass().getEAllContainments()) {
      if (basis.eGet(part) instanceof EObject single) {
        pages.titled(ModelTables.title(part), ModelTables.attributes(single, List.of()));
      }
    }
    pages.titled("Evidence", ModelTables.rows(basis.getEvidence(), Literals.EVIDENCE));
    return shown;
  }

  private void machine() {
    values(
        basis,
        Literals.DESIGN_BASIS__DESIGN_LIFE,
        Literals.DESIGN_BASIS__MIN_OPERATING_MASS,
        Literals.DESIGN_BASIS__MAX_OPERATING_MASS,
        Literals.DESIGN_BASIS__MAX_OPERATING_TILT,
        Literals.DESIGN_BASIS__MAX_PARKED_TILT,
        Literals.DESIGN_BASIS__MAX_OPERATING_ACCELERATION,
        Literals.DESIGN_BASIS__MAX_PARKED_ACCELERATION);
    statements(Topic.POWER_REGULATION, Topic.TURBINE_CORROSION_PROTECTION);
    section("Rotor and nacelle (A.1.2)");
    List<Turbine> turbines = review.used(Unit::getTurbine, Project::getTurbines);
    if (turbines.isEmpty()) {
      pages.say("The project has no turbine.");
    }
    for (Turbine turbine : turbines) {
      values(
          turbine,
          Literals.TURBINE__WIND_CLASS,
          Literals.TURBINE__TURBULENCE_CATEGORY,
          Literals.TURBINE__HUB_HEIGHT);
      items.add(ModelTables.pair("Rotor diameter, unconed", diameter(turbine.getRotor())));
      values(
          Objects.requireNonNullElseGet(
              turbine.getController(), KeelwindFactory.eINSTANCE::createController),
          Literals.CONTROLLER__RATED_POWER,
          Literals.CONTROLLER__MIN_ROTOR_SPEED,
          Literals.CONTROLLER__RATED_ROTOR_SPEED,
          Literals.CONTROLLER__CUT_IN_WIND_SPEED,
          Literals.CONTROLLER__CUT_OUT_WIND_SPEED);
      pages.titled("Turbine '" + Elements.label(turbine) + "'", taken());
    }
  }

  private static Html diameter(@Nullable Rotor rotor) {
    Double hub = rotor == null ? null : rotor.getHubRadius();
    if (rotor == null || hub == null) {
      return ModelTables.NOT_STATED;
    }
    return rotor.getStations().stream()
        .flatMap(one -> Stream.ofNullable(one.getSpan()))
        .max(Comparator.naturalOrder())
        .map(span -> all(Figures.show(2 * (hub + span), "m")))
        .orElse(ModelTables.NOT_STATED);
  }

  private void structure() {
    values(
        basis,
        Literals.DESIGN_BASIS__MIN_DRAUGHT,
        Literals.DESIGN_BASIS__MAX_DRAUGHT,
        Literals.DESIGN_BASIS__CORROSION_ALLOWANCE,
        Literals.DESIGN_BASIS__ACCESS_PLATFORM_HEIGHT);
    values(site, Literals.SITE__WATER_DEPTH);
    statements(
        Topic.FLOATER_DESCRIPTION,
        Topic.STATION_KEEPING,
        Topic.POWER_CABLE,
        Topic.BATHYMETRY,
        Topic.SOIL,
        Topic.RESONANT_FREQUENCIES,
        Topic.RESPONSE_AMPLITUDES,
        Topic.STRUCTURE_CORROSION_PROTECTION,
        Topic.BALLAST_AND_BILGE);
    section("Support structure (A.1.3)");
  }

  private void windAndSea() {
    values(
        site,
        Literals.SITE__WIND_HEIGHT,
        Literals.SITE__MEAN_WIND_SPEED,
        Literals.SITE__WEIBULL_SHAPE,
        Literals.SITE__TURBULENCE,
        Literals.SITE__FLOW_INCLINATION,
        Literals.SITE__SHEAR_EXPONENT,
        Literals.SITE__EXTREME_SHEAR_EXPONENT);
    statements(Topic.TURBULENCE_MODEL, Topic.GUST_MODELS, Topic.WIND_ROSE);
    section("Wind (A.1.4)");
    extremes(Literals.DESIGN_VALUES__WIND_SPEED);
    values(
        site,
        Literals.SITE__HIGHEST_STILL_WATER,
        Literals.SITE__LOWEST_STILL_WATER,
        Literals.SITE__HIGHEST_TIDE,
        Literals.SITE__LOWEST_TIDE,
        Literals.SITE__MARINE_GROWTH_THICKNESS);
    values(basis, Literals.DESIGN_BASIS__MAX_SCOUR);
    statements(Topic.JOINT_WIND_AND_WAVES, Topic.WAVE_SPECTRUM, Topic.WAVE_MODELS, Topic.SEA_ICE);
    section("Sea (A.1.5)");
    extremes(
        Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT,
        Literals.DESIGN_VALUES__MIN_PEAK_PERIOD,
        Literals.DESIGN_VALUES__MAX_PEAK_PERIOD,
        Literals.DESIGN_VALUES__WAVE_HEIGHT,
        Literals.DESIGN_VALUES__MIN_WAVE_PERIOD,
        Literals.DESIGN_VALUES__MAX_WAVE_PERIOD,
        Literals.DESIGN_VALUES__CREST_HEIGHT,
        Literals.DESIGN_VALUES__CURRENT_SPEED);
  }

  private void extremes(EAttribute... quantities) {
    List<String> headings = new ArrayList<>(List.of("Return period"));
    List<DesignValues> columns = new ArrayList<>();
    for (ReturnPeriod period : ReturnPeriod.VALUES) {
      Optional<DesignValues> stated =
          site.getExtremes().stream().filter(one -> one.getReturnPeriod() == period).findFirst();
      if (period != ReturnPeriod.UNSPECIFIED
          && (stated.isPresent() || period != ReturnPeriod.YEARS5)) {
        headings.add("#" + Words.count(Integer.parseInt(period.getLiteral()), "year", "years"));
        columns.add(stated.orElseGet(KeelwindFactory.eINSTANCE::createDesignValues));
      }
    }
    pages.add(
        Html.table(
            "wide.even",
            headings,
            Stream.of(quantities)
                .map(
                    one ->
                        tag(
                            "tr",
                            tag("td", ModelTables.title(one)),
                            columns.stream()
                                .map(values -> Html.number(ModelTables.value(values, one)))))
                .toList()));
  }

  private void gridAndOperations() {
    values(
        basis,
        Literals.DESIGN_BASIS__GRID_VOLTAGE,
        Literals.DESIGN_BASIS__GRID_FREQUENCY,
        Literals.DESIGN_BASIS__GRID_LOSSES_PER_YEAR,
        Literals.DESIGN_BASIS__LONGEST_GRID_LOSS);
    statements(Topic.GRID_TOLERANCES, Topic.GRID_FAULTS);
    section("Grid (A.1.6)");
    values(
        site,
        Literals.SITE__MIN_AIR_TEMPERATURE,
        Literals.SITE__MAX_AIR_TEMPERATURE,
        Literals.SITE__MIN_WATER_TEMPERATURE,
        Literals.SITE__MAX_WATER_TEMPERATURE,
        Literals.SITE__AIR_DENSITY,
        Literals.SITE__WATER_DENSITY);
    statements(
        Topic.NORMAL_TEMPERATURES,
        Topic.CLIMATE,
        Topic.LIGHTNING,
        Topic.EARTHQUAKE,
        Topic.TSUNAMI,
        Topic.SALINITY,
        Topic.FAULT_AND_IDLE_DURATIONS);
    section("Other conditions (A.2)");
    values(
        basis,
        Literals.DESIGN_BASIS__TRANSPORT_WIND_SPEED,
        Literals.DESIGN_BASIS__TRANSPORT_WAVE_HEIGHT,
        Literals.DESIGN_BASIS__MAINTENANCE_WIND_SPEED,
        Literals.DESIGN_BASIS__SERVICE_VESSEL_DISPLACEMENT);
    statements(Topic.TRANSPORT_LIMITS);
    section("Transport, installation and maintenance (A.3)");
  }

  private void values(EObject owner, EAttribute... attributes) {
    for (EAttribute attribute : attributes) {
      shown.add(attribute);
      items.add(
          ModelTables.pair(
              ModelTables.title(attribute),
              all(
                  ModelTables.value(owner, attribute),
                  owner.eIsSet(attribute) ? "" : assumed(attribute))));
    }
  }

  /** The standard's default, where the analyses take one. */
  private String assumed(EAttribute attribute) {
    var model = new SiteModel(site);
    Map<EAttribute, Supplier<Double>> defaults =
        Map.of(
            Literals.SITE__AIR_DENSITY,
            model::airDensity,
            Literals.SITE__WATER_DENSITY,
            model::waterDensity,
            Literals.SITE__SHEAR_EXPONENT,
            model::normalShear,
            Literals.SITE__EXTREME_SHEAR_EXPONENT,
            model::extremeShear);
    Supplier<Double> value = defaults.get(attribute);
    return value == null
        ? ""
        : "; "
            + Figures.show(value.get(), Quantity.of(attribute).map(Quantity::unit).orElse(""))
            + " is used";
  }

  private void statements(Topic... topics) {
    for (Topic topic : topics) {
      String text =
          basis.getStatements().stream()
              .filter(one -> one.getTopic() == topic)
              .flatMap(one -> Stream.ofNullable(one.getText()))
              .collect(Collectors.joining("\n"));
      items.add(
          tag(
              "div.whole",
              tag("dt", Words.capitalised(Words.of(topic))),
              tag("dd", text.isBlank() ? ModelTables.NOT_STATED : text)));
    }
  }

  private void section(String title) {
    pages.section(title);
    pages.add(taken());
  }

  private Html taken() {
    Html list = ModelTables.pairs(List.copyOf(items));
    items.clear();
    return list;
  }
}
