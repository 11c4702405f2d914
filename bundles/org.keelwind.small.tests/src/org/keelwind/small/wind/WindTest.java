package org.keelwind.small.wind;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.small.Small;
import org.keelwind.small.model.SmallClass;
import org.keelwind.small.model.SmallTurbine;

class WindTest {
  private final Small small = Small.sample();

  /** The standard's own illustration: D = 5 m, a hub at 20 m and 25 m/s. */
  private final WindModels wind = new WindModels(Climate.of(small.turbine()), 20, 5, 25);

  @Test
  void classesFollowTable1() {
    Map.of(
            SmallClass.CLASS_I,
            new double[] {70, 52.5, 14},
            SmallClass.CLASS_II,
            new double[] {59.5, 44.625, 11.9},
            SmallClass.CLASS_III,
            new double[] {52.5, 39.375, 10.5},
            SmallClass.CLASS_IV,
            new double[] {42, 31.5, 8.4})
        .forEach(
            (name, speeds) -> {
              small.turbine().setWindClass(name);
              Climate climate = Climate.of(small.turbine());
              assertArrayEquals(
                  speeds,
                  new double[] {climate.gust50(), climate.gust1(), climate.design()},
                  1e-12);
            });
  }

  @Test
  void normalWind() {
    Small.near(0.544062, Climate.rayleigh(5, 5));
    Small.near(28.7175, wind.profile(40));
    Small.near(2.7, wind.climate().deviation(15));
    Small.near(3.9, wind.climate().deviation(25));
    Small.near(14, wind.scale());
    Small.near(21, new WindModels(wind.climate(), 50, 5, 25).scale());
    Small.near(0.7605 * 1.471887 / 32, wind.spectrum(8));
  }

  @Test
  void gusts() {
    Small.near(75.546, wind.extremeProfile(40));
    Small.near(18.0745, wind.gust(Recurrence.ONE_YEAR));
    Small.near(24.0993, wind.gust(Recurrence.FIFTY_YEARS));
    Small.near(25 + 0.74 * 18.0745, wind.operatingGust(Recurrence.ONE_YEAR, 5.25));
    Small.near(25 - 0.185 * 24.0993, wind.operatingGust(Recurrence.FIFTY_YEARS, 14.0 / 6));
    Small.near(25, wind.operatingGust(Recurrence.ONE_YEAR, 12));
    Small.near(28.75, wind.coherentGust(10.0 / 3));
    Small.near(40, wind.coherentGust(13));
  }

  @Test
  void changesOfDirection() {
    Small.near(0.956784, wind.turn(Recurrence.FIFTY_YEARS));
    Small.near(0.956784 / 4, wind.direction(Recurrence.FIFTY_YEARS, 2));
    Small.near(28.8, Math.toDegrees(wind.coherentTurn()));
    Small.near(14.4, Math.toDegrees(wind.coherentDirection(5)));
    var light = new WindModels(wind.climate(), 20, 5, 1);
    Small.near(Math.PI, light.turn(Recurrence.FIFTY_YEARS));
    Small.near(Math.PI, light.coherentTurn());
  }

  @Test
  void offshoreAndTyphoonSitesNeedAWholeClassS() {
    SmallTurbine turbine = small.turbine();
    turbine.setOffshoreOrTropical(true);
    small.expect("small.class", Verdict.FAIL, "class S");
    turbine.setReferenceWindSpeed(60.0);
    small.expect("small.class", Verdict.NOT_ASSESSED, "only class S");
    turbine.setWindClass(SmallClass.CLASS_S);
    small.expect("small.class", Verdict.NOT_ASSESSED, "annual mean");
    turbine.setAnnualMeanWindSpeed(8.0);
    turbine.setTurbulence(0.2);
    turbine.setTurbulenceSlope(3.0);
    Result result = small.design().run("small-wind", "wind", "5");
    Small.near(84, Small.value(result, "extremeWindSpeed50"));
    Small.near(1.5, Small.value(result, "standardDeviation"));
  }
}
