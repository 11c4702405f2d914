package org.keelwind.site.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.api.Verdict.FAIL;
import static org.keelwind.api.Verdict.NOT_APPLICABLE;
import static org.keelwind.api.Verdict.NOT_ASSESSED;
import static org.keelwind.api.Verdict.PASS;
import static org.keelwind.api.Verdict.WARNING;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.Derivation;
import org.keelwind.model.DesignValues;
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
}
