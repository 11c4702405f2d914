package org.keelwind.site.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.api.Verdict.FAIL;
import static org.keelwind.api.Verdict.NOT_APPLICABLE;
import static org.keelwind.api.Verdict.NOT_ASSESSED;
import static org.keelwind.api.Verdict.PASS;
import static org.keelwind.api.Verdict.WARNING;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.ColumnChoice;
import org.keelwind.model.Derivation;
import org.keelwind.model.DesignValues;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.ProbeKind;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Series;
import org.keelwind.model.Site;
import org.keelwind.model.SoilProbe;
import org.keelwind.model.SoilSurvey;
import org.keelwind.model.TurbulenceCategory;
import org.keelwind.model.Unit;
import org.keelwind.model.WindClass;
import org.keelwind.physics.sea.MarineWind;
import org.keelwind.site.records.Sites;
import org.keelwind.testing.designs.Design;

/** Each rule on each side of its limit. The example's winds are given at its hub height. */
class SiteChecksTest {
  private final Design design = Design.example("oc4");
  private final Site site = design.site();

  private void expect(Verdict verdict, String rule, Runnable change) {
    change.run();
    Check check = design.worst("site." + rule);
    assertEquals(verdict, check.verdict(), check.toString());
  }

  @BeforeEach
  void classOneB() {
    design.turbine().setWindClass(WindClass.CLASS_I);
    design.turbine().setTurbulenceCategory(TurbulenceCategory.CATEGORY_B);
  }

  @Test
  void extremeWind() {
    DesignValues fifty = design.extremes(ReturnPeriod.YEARS50);
    expect(PASS, "extreme-wind", () -> fifty.setWindSpeed(49.9));
    expect(FAIL, "extreme-wind", () -> site.setAirDensity(1.25));
    site.setAirDensity(1.0);
    expect(FAIL, "extreme-wind", () -> fifty.setWindSpeed(50.1));
    expect(PASS, "extreme-wind", () -> design.turbine().setTropical(true));
    expect(FAIL, "extreme-wind", () -> site.setWindHeight(10.0));
    expect(NOT_ASSESSED, "extreme-wind", () -> design.turbine().setWindClass(WindClass.CLASS_S));
  }

  @Test
  void meanWindAndInclination() {
    site.setWeibullShape(2.0);
    expect(FAIL, "mean-wind", () -> site.setMeanWindSpeed(10.1));
    expect(PASS, "mean-wind", () -> site.setMeanWindSpeed(9.9));
    expect(WARNING, "mean-wind", () -> site.setWeibullShape(1.5));
    expect(PASS, "inclination", () -> site.setFlowInclination(Math.toRadians(7.9)));
    expect(FAIL, "inclination", () -> site.setFlowInclination(Math.toRadians(-8.1)));
  }

  @Test
  void turbulenceFailsFromTheAirOrFromACloseNeighbour() {
    expect(FAIL, "turbulence", () -> site.setTurbulence(0.14));
    expect(PASS, "turbulence", () -> site.setTurbulence(0.08));
    Unit second = design.layout().getUnits().get(1);
    second.setY(design.unit().getY());
    expect(FAIL, "turbulence", () -> second.setX(design.unit().getX() + 2 * 126));
    assertTrue(design.worst("site.turbulence").message().contains("unverified"));
  }

  @Test
  void cyclonesNeedClassTAndADesignWindThatCoversThem() {
    expect(NOT_APPLICABLE, "cyclone-class", () -> site.setTropicalCyclones(false));
    expect(NOT_ASSESSED, "cyclone-class", () -> site.setTropicalCyclones(true));
    expect(FAIL, "cyclone-class", () -> site.setCycloneWindSpeed(55.0));
    expect(FAIL, "cyclone-class", () -> design.turbine().setTropical(true));
    expect(PASS, "cyclone-class", () -> design.extremes(ReturnPeriod.YEARS50).setWindSpeed(55.0));
  }

  @Test
  void variation() {
    expect(WARNING, "wind-variation", () -> site.setWindVariation(0.15));
    expect(PASS, "wind-variation", () -> site.setWindVariation(0.149));
    site.setTropicalCyclones(true);
    expect(WARNING, "wind-variation", () -> site.setCycloneWindVariation(0.3));
  }

  @Test
  void recordLengthDistanceAndDoubts() {
    Derivation derivation = site.getDerivations().get(0);
    expect(WARNING, "record-length", () -> derivation.setYears(9.9));
    expect(PASS, "record-length", () -> derivation.setYears(29.9));
    expect(FAIL, "record-length", () -> site.setTropicalCyclones(true));
    expect(PASS, "record-length", () -> derivation.setYears(30.0));
    MetoceanRecord record = site.getRecords().get(0);
    expect(PASS, "record-distance", () -> record.setLatitude(site.getLatitude() + 49.9 / 6371));
    expect(FAIL, "record-distance", () -> record.setLatitude(site.getLatitude() + 50.1 / 6371));
    expect(PASS, "estimates", () -> derivation.eUnset(Literals.DERIVATION__WARNINGS));
    expect(WARNING, "estimates", () -> derivation.setWarnings("too low."));
  }

  private List<SoilProbe> probes(ProbeKind kind) {
    return site.getSoilSurvey().getProbes().stream()
        .filter(probe -> probe.getKind() == kind)
        .toList();
  }

  @Test
  void soilSurvey() {
    assertTrue(
        design
            .checks("site.soil-scope", "site.soil-borings", "site.soil-cpt", "site.soil-cover")
            .stream()
            .allMatch(c -> c.verdict() == PASS));
    SoilSurvey survey = site.getSoilSurvey();
    expect(NOT_ASSESSED, "soil-scope", () -> survey.eUnset(Literals.SOIL_SURVEY__GEOLOGICAL));
    expect(FAIL, "soil-scope", () -> survey.setLiquefactionAssessed(false));
    List<SoilProbe> borings = probes(ProbeKind.BORING);
    borings.get(1).setX(borings.get(0).getX());
    expect(FAIL, "soil-borings", () -> borings.get(1).setY(borings.get(0).getY()));
    expect(
        FAIL,
        "soil-cpt",
        () -> probes(ProbeKind.CONE_PENETRATION).forEach(test -> test.setX(test.getX() + 30)));
    expect(
        WARNING,
        "soil-cover",
        () -> survey.getProbes().removeAll(probes(ProbeKind.CONE_PENETRATION)));
  }

  @Test
  void tsunamiResonance() {
    Function<double[], Verdict> verdict =
        periods ->
            SiteAssessment.resonance(SiteAssessment.TSUNAMI.on(site), periods, 900).verdict();
    assertEquals(PASS, verdict.apply(new double[] {20, 299}));
    assertEquals(WARNING, verdict.apply(new double[] {20, 301}));
    assertEquals(NOT_ASSESSED, verdict.apply(new double[0]));
  }

  @Test
  void seaStatesMustBeOrderly() {
    site.getSeaStates().setSevereWaveHeights(Series.of(1));
    assertEquals(FAIL, design.worst("model.consistency").verdict());
  }

  @Test
  void theSeventhTurbineOfARowIsDeepInAFarm() {
    design.turbine().setController(null); // so that CT is 7/V
    site.setTurbulence(0.08);
    Unit first = design.unit();
    design.layout().getUnits().retainAll(List.of(first));
    for (int i = 1; i <= 6; i++) {
      Unit next = EcoreUtil.copy(first);
      next.setId("next-" + i);
      next.setX(first.getX() + i * 7 * 126);
      design.layout().getUnits().add(next);
      if (i == 5) {
        assertEffective(speed -> 0);
      }
    }
    assertEffective(speed -> 0.36 * speed / (1 + 0.2 * Math.sqrt(7 * 10 / (7 / speed))));
  }

  private void assertEffective(DoubleUnaryOperator farm) {
    double worst =
        DoubleStream.of(10, 12, 14, 16, 18, 20)
            .map(v -> effective(v, farm.applyAsDouble(v)) / (0.14 * (0.75 * v + 5.6)))
            .max()
            .orElseThrow();
    assertEquals(worst, design.checks("site.turbulence").get(0).utilisation().orElseThrow(), 1e-4);
  }

  /** Annex E by hand, for one wake at 7 diameters and the farm's own deviation. */
  private double effective(double speed, double farm) {
    DoubleUnaryOperator charnock =
        v ->
            MarineWind.meanDeviation(
                v, design.turbine().getHubHeight(), Sites.charnock(site), 9.80665);
    double free = charnock.applyAsDouble(speed) * 0.08 * 15 / charnock.applyAsDouble(15);
    double ambient = MarineWind.representativeDeviation((Math.hypot(farm, free) + free) / 2, 0.08);
    double wake = Math.hypot(ambient, speed / (1.5 + 0.8 * 7 / Math.sqrt(7 / speed)));
    return Math.pow(0.94 * Math.pow(ambient, 10) + 0.06 * Math.pow(wake, 10), 0.1);
  }

  static Stream<Consumer<Site>> contradictions() {
    return Stream.of(
        site -> site.setLongitude(null),
        site -> site.getRecords().get(0).setLatitude(null),
        site -> {
          site.setTropicalCyclones(false);
          site.setCycloneWindSpeed(40.0);
        },
        site -> {
          site.getTraffic().setTrackDeviation(500.0);
          site.getTraffic().setRadius(400.0);
        },
        site -> site.getTraffic().getColumns().addAll(List.of(choice("time"), choice("TIME"))));
  }

  private static ColumnChoice choice(String field) {
    ColumnChoice choice = KeelwindFactory.eINSTANCE.createColumnChoice();
    choice.setField(field);
    choice.setColumn("when");
    return choice;
  }

  @ParameterizedTest
  @MethodSource("contradictions")
  void aSiteMayNotContradictItself(Consumer<Site> change) {
    assertEquals(PASS, design.worst("model.consistency").verdict());
    change.accept(site);
    assertEquals(FAIL, design.worst("model.consistency").verdict());
  }
}
