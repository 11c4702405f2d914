package org.keelwind.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.site.Records.assertWarns;
import static org.keelwind.site.Records.number;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.api.Chart;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.testing.Shared;

/**
 * Real records against the figures that their publishers' files give when counted independently.
 */
class SharedRecordsTest {
  private static Result metocean(String file, String... options) {
    return Records.of(Shared.path("data/" + file)).run("metocean", options);
  }

  @Test
  void everyNdbcFileGivesItsCounts() {
    for (Map<String, String> row : Shared.rows("data/ndbc/expected.csv")) {
      String file = row.get("file");
      Result result = metocean("ndbc/" + file);
      Map.of(
              "rows",
              "records",
              "hs_valid",
              "hsCount",
              "hs_mean",
              "hsMean",
              "hs_max",
              "hsMax",
              "wspd_valid",
              "windCount",
              "wspd_mean",
              "windMean",
              "wspd_max",
              "windMax",
              "dpd_valid",
              "tpCount")
          .forEach(
              (column, key) -> {
                String expected = row.getOrDefault(column, "");
                double found = result.value(key).map(Value::number).orElse(0.0);
                assertEquals(
                    expected.isEmpty() ? 0 : Double.parseDouble(expected),
                    found,
                    6e-5,
                    file + " " + key);
              });
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ndbc/44005, 278478, 266414, 1.5324, 11.57",
    "ndbc/42040, 161971, 146812, 0.9979, 16.91",
    "hindcast/NORA3_wind_wave_lon1.32_lat53.324_20000101_20001231.csv, 8784, 8784, 1.15764, 4.67",
    "hindcast/ERA5_lon109.94_lat15.51_20000101_20101231.csv.gz, 96432, 96432, 1.32382, 8.07",
    "contour-benchmark/ec-benchmark_dataset_A.txt, 82805, 82805, 0.94442, 7.0994"
  })
  void wholeRecordsGiveTheirStatistics(String file, int rows, int valid, double mean, double max) {
    Result result = metocean(file);
    assertEquals(rows, number(result, "records"));
    assertEquals(valid, number(result, "hsCount"));
    assertEquals(mean, number(result, "hsMean"), 6e-5);
    assertEquals(max, number(result, "hsMax"), 1e-9);
    assertTrue(number(result, "hs1") < number(result, "hs50"));
    if (number(result, "hs50") < max) {
      assertWarns(result, "that was measured");
    }
  }

  @Test
  void nora3GivesEachHeightAndWavesThatRunWithTheWind() {
    String file = "hindcast/NORA3_wind_wave_lon1.32_lat53.324_20000101_20001231.csv";
    assertEquals(7.62999, number(metocean(file, "height", "10"), "windMean"), 6e-6);
    Result high = metocean(file, "height", "100");
    assertEquals(9.59111, number(high, "windMean"), 6e-6);
    assertEquals(32.03, number(high, "windMax"));
    assertTrue(number(high, "meanMisalignment") < 60);
    assertWarns(high, "too short for the 50-year Hs");
    assertTrue(high.value("hs500").isEmpty());
  }

  @Test
  void theBenchmarksFitIsReproducedAndFoundTooLight() {
    Result result =
        metocean("contour-benchmark/ec-benchmark_dataset_A.txt", "marginal", "likelihood");
    assertEquals(0.94446, number(result, "hsWeibullScale"), 1e-4);
    assertEquals(1.48173, number(result, "hsWeibullShape"), 1e-4);
    assertEquals(0.098088, number(result, "hsWeibullLocation"), 1e-5);
    Chart.Curve twenty =
        result.charts().stream()
            .filter(c -> c.key().equals("hsPeriodContour"))
            .findFirst()
            .orElseThrow()
            .curves()
            .get(1);
    assertEquals(5.172, twenty.x().get(0), 0.002);
    assertEquals(8.009, twenty.y().get(0), 0.002);
    // The benchmark takes the deviation in each class without Bessel's correction.
    assertEquals(15.727, twenty.y().get(25), 0.01);
    assertWarns(result, "its tail is too light");
  }

  @Test
  void sixWeeksGiveNoReturnValue() {
    Result result = metocean("ndbc/44013-realtime.txt");
    assertTrue(result.value("hs1").isEmpty());
    assertWarns(result, "too short for any");
  }

  @Test
  void bestTracksGiveTheirCountsAndSoudelorOffTaiwan() {
    Result result =
        Records.of(Shared.path("data/typhoon-jma/bst_2015-2021.txt"))
            .run("cyclones", "at", "24.1,122");
    assertEquals(169, number(result, "storms"));
    assertEquals(6154, number(result, "records"));
    assertEquals(89_000, number(result, "lowestPressure"));
    Table storms = result.tables().get(0);
    assertTrue(
        storms.rows().subList(0, 3).stream().anyMatch(row -> row.get(0).equals("1513 SOUDELOR")),
        storms.toString());
    assertWarns(result, "F.1 asks for 30");
  }
}
