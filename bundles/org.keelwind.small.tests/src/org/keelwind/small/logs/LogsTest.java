package org.keelwind.small.logs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.small.Small;
import org.keelwind.small.wind.Climate;

class LogsTest {
  private static final String HEADER = "time,wind speed,power,status,rpm\n";
  private static final Instant START = Instant.parse("2023-01-01T00:00:00Z");

  @TempDir Path folder;

  /** The cells after the time of each row; an empty text leaves the row out. */
  private Small log(int rows, int seconds, IntFunction<String> cells) throws IOException {
    var text = new StringBuilder(HEADER);
    for (int i = 0; i < rows; i++) {
      if (!cells.apply(i).isEmpty()) {
        text.append(START.plusSeconds((long) i * seconds))
            .append(',')
            .append(cells.apply(i))
            .append('\n');
      }
    }
    return Small.logging(folder, text);
  }

  /** 130 minutes at each bin's centre up to 25 m/s. */
  private Small sweep(DoubleUnaryOperator power) throws IOException {
    return log(
        6500,
        60,
        i -> {
          double wind = 0.5 + 0.5 * (i % 50);
          return wind + "," + power.applyAsDouble(wind) + ",0," + 20 * wind;
        });
  }

  private static double ramp(double wind) {
    return 100 * Math.min(wind, 12);
  }

  @Test
  void timeIsCountedAsIn52() throws IOException {
    List<String> day =
        List.of(
            "18,900,0,1",
            "12,500,0,1",
            "16,0,0,1",
            "2,-3,0,1",
            "20,5,7,1",
            "20,0,2,1",
            "20,9,3,1",
            "20,9,,1",
            "",
            "11.9,400,0,1");
    Small small = log(600, 600, i -> day.get(i % 10));
    Result result = small.design().run("small-duration");
    Map.of(
            "totalHours",
            100.0,
            "faultHours",
            10.0,
            "excludedHours",
            10.0,
            "unknownHours",
            30.0,
            "operatingFraction",
            50.0 / 60,
            "productionHours",
            30.0,
            "moderateWindHours",
            20.0,
            "strongWindHours",
            10.0,
            "highWindHours",
            20.0,
            "months",
            100.0 / 744)
        .forEach((key, value) -> Small.near(value, Small.value(result, key)));
    small.expect("small.availability", Verdict.FAIL, "83.33");
    small.expect("small.duration", Verdict.FAIL, "");
    small.expect("small.degradation", Verdict.NOT_ASSESSED, "three months");
  }

  @Test
  void sixCalendarMonthsAndALossOfATenth() throws IOException {
    int rows = 181 * 144;
    Result result =
        log(rows, 600, i -> 6 + i % 3 + "," + (6 + i % 3) * (105 - 10.0 * i / rows) + ",0,1")
            .design()
            .run("small-duration");
    assertEquals(6, Small.value(result, "months"));
    assertEquals(0.1, Small.value(result, "powerLoss"), 1e-3);
    assertTrue(
        result.checks().stream()
            .anyMatch(one -> one.rule() == Degradation.RULE && one.verdict() == Verdict.WARNING));
  }

  @Test
  void repeatedAndShuffledRowsAddNoTimeAndHideNoFault() throws IOException {
    Small small =
        Small.logging(
            folder,
            HEADER
                + "2023-01-01 00:20,9,5,0,1\n2023-01-01 00:00,9,5,0,1\n2023-01-01 00:10,9,5,0,1\n2023-01-01 00:10,9,5,1,1\n2023-01-01 00:00,9,5,0,1\n");
    Small.near(2.0 / 3, Small.value(small.design().run("small-duration"), "operatingFraction"));
  }

  @Test
  void whatALogCannotShowIsNoPass() throws IOException {
    log(50, 600, i -> i % 5 == 4 ? "9,0,E12,1" : "9,5,0,1")
        .expect("small.availability", Verdict.NOT_ASSESSED, "no number");
    log(2, 600, i -> "9,5,0,1").expect("small.availability", Verdict.NOT_ASSESSED, "too little");
    log(9, 3600, i -> "9,5,0,1").expect("small.duration", Verdict.NOT_ASSESSED, "3600 s");
    Small small =
        Small.logging(folder, "time,wind,power\n2023-01-01 00:00,9,5\n2023-01-01 00:10,9,5\n");
    small.expect("small.availability", Verdict.NOT_ASSESSED, "no status");
    small.turbine().getDurationTest().setSignificantWear(null);
    small.expect("small.inspection", Verdict.NOT_ASSESSED, "significant wear");
    small.turbine().getDurationTest().setMajorFailure(true);
    small.expect("small.inspection", Verdict.FAIL, "major failure");
  }

  @Test
  void theLabelOfARampAgreesWithItsIntegral() throws IOException {
    Result result = sweep(LogsTest::ramp).design().run("small-power");
    Small.near(1100, Small.value(result, "ratedPower"));
    // The mean of min(V, 12) is 5·erf(1.2·√π) = 4.98685 m/s.
    assertEquals(876 * 4.98685, Small.value(result, "ratedAnnualEnergy"), 1);
    Small.near(84.7651 - 46.5551, Small.value(result, "ratedSoundLevel"));
  }

  @Test
  void energyAboveTheLastBinIsOnlyExtrapolated() {
    var curve =
        new PowerCurve(List.of(new Sample(0, 600, Sample.State.NORMAL, 10, 1000, 0, 0, 0, 0)));
    double below = Math.exp(-Math.PI * 0.9025) - Math.exp(-Math.PI);
    Small.near(8760.0 * 3600 * 500 * below, curve.measuredEnergy(5, 25));
    Small.near(
        8760.0 * 3600 * (500 * below + 1000 * (Math.exp(-Math.PI) - Math.exp(-2.25 * Math.PI))),
        curve.extrapolatedEnergy(5, 15));
  }

  @Test
  void theCurveIsForStandardAir() throws IOException {
    Small small = sweep(LogsTest::ramp);
    small.turbine().getPowerTest().setAirDensity(1.225 * 0.729);
    Small.near(
        1100,
        ((Number)
                small.design().run("small-power").tables().get(0).rows().stream()
                    .filter(row -> row.get(0).equals(10.0))
                    .findFirst()
                    .orElseThrow()
                    .get(2))
            .doubleValue());
    small.turbine().getPowerTest().setStallRegulated(true);
    small.turbine().getPowerTest().setAirDensity(1.225 * 1.25);
    Small.near(1100 / 1.25, Small.value(small.design().run("small-power"), "ratedPower"));
    small.turbine().getPowerTest().setAirDensity(null);
    small.expect("small.database", Verdict.NOT_ASSESSED, "density");
  }

  @Test
  void anIncompleteOrImpossibleTestGivesNoLabel() throws IOException {
    Small gap = sweep(wind -> wind == 16.5 ? -999 : ramp(wind));
    gap.expect("small.database", Verdict.FAIL, "16.5 m/s");
    gap.expect("small.label", Verdict.NOT_ASSESSED, "incomplete");
    Small brief = log(1000, 60, i -> 0.5 * (i % 50) + "," + ramp(0.5 * (i % 50)) + ",0,1");
    brief.expect("small.database", Verdict.FAIL, "10 h");
    double ideal = 16.0 / 27 * 0.5 * 1.225 * 4 * Math.PI;
    sweep(wind -> 1.001 * ideal * Math.pow(Math.min(wind, 12), 3))
        .expect("small.label", Verdict.NOT_ASSESSED, "Betz");
    sweep(wind -> 0.999 * ideal * Math.pow(Math.min(wind, 12), 3))
        .expect("small.label", Verdict.PASS, "");
    sweep(wind -> ramp(wind) / 1000).expect("small.label", Verdict.NOT_ASSESSED, "no unit");
    sweep(wind -> ramp(wind) / 1000).expect("small.data", Verdict.NOT_ASSESSED, "no unit");
  }

  @Test
  void designDataAreHeldAgainstTheLog() throws IOException {
    Small small = sweep(LogsTest::ramp);
    small.expect("small.data", Verdict.PASS, "1200 W and 280 rpm");
    small.drive().setDesignPower(1200.0);
    small.expect("small.data", Verdict.FAIL, "1200 W");
    small.drive().setMaxSpeed(50.0);
    small.expect("small.data", Verdict.FAIL, "500 rpm");
  }

  @Test
  void soundSpreadsAndAdds() {
    Small.near(0.95, Climate.rayleigh(Sound.RATED_WIND, 5));
    Small.near(46.0206, Sound.at(40, 30));
    Small.near(43.0103, Sound.overall(40, 40));
  }
}
