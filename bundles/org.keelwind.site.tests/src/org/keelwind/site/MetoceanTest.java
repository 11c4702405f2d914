package org.keelwind.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.site.Records.assertWarns;
import static org.keelwind.site.Records.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Proposals;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.Imports;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.file.InputException;
import org.keelwind.testing.designs.Design;

class MetoceanTest {
  @TempDir Path folder;

  private Result run(String text, String... options) throws IOException {
    return Records.written(folder, text.replace('|', '\n')).run("metocean", options);
  }

  private static String hourly(
      String header, int hours, java.util.function.IntFunction<String> row) {
    LocalDateTime start = LocalDateTime.of(2001, 1, 1, 0, 0);
    return header
        + IntStream.range(0, hours)
            .mapToObj(h -> "\n" + start.plusHours(h) + "," + row.apply(h))
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,hs|2020-01-01 00:00,1.5|2020-01-01 01:00,2.5|2020-01-01 02:00,-999",
        "Buoy 7||Date;Time;Hm0 [cm]|2020-01-01;00:00;150|2020-01-01;01:00;250|2020-01-01;02:00;",
        "valid_time,latitude,swh|2020-01-01T01:00:00Z,3,2.5|2020-01-01T00:00:00Z,3,1.5|2020-01-01T02:00:00Z,3,NaN",
        "year,month,day,hour,VHM0|2020,1,1,0,1.5|2020,1,1,1,2.5|2020,1,1,2,9999",
        "YY MM DD hh WD WSPD WVHT|85 01 01 00 99 99.0 1.50|85 01 01 01 999 3.0 2.5|85 01 01 02 10 3.0 99.00",
        "#YY MM DD hh mm WSPD WVHT|#yr mo dy hr mn m/s m|2022 06 05 13 00 3.0 MM|2022 06 05 12 00 MM 1.5|2022 06 05 12 00 MM 2.5"
      })
  void tablesOfManyKindsGiveTheSameWaves(String text) throws IOException {
    Result result = run(text);
    assertEquals(3, number(result, "records"));
    assertEquals(2, number(result, "hsCount"));
    assertEquals(2, number(result, "hsMean"), 1e-12);
  }

  @Test
  void aColumnCanBeNamedWithItsUnit() throws IOException {
    Result result =
        run(
            "time,golf,vind,hs|2020-01-01 00:00,10,36,1",
            "column",
            "hs=golf [ft]",
            "column",
            "wind=vind [km/h]");
    assertEquals(3.048, number(result, "hsMax"), 1e-12);
    assertEquals(10, number(result, "windMax"), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,hs [s]|2020-01-01 00:00,1",
        "time,golf,tp|2020-01-01 00:00,1,8",
        "time,hs,swh|2020-01-01 00:00,1,2",
        "time,hs|2020-01-01 00:00,150|2020-01-01 01:00,250"
      })
  void whatCannotBeUnderstoodIsRefused(String text) throws IOException {
    assertTrue(Records.written(folder, text.replace('|', '\n')).outcome("metocean").hadBadInput());
  }

  @Test
  void windComponentsGiveSpeedAndShear() throws IOException {
    Result result = run("time,u10,v10,u100,v100|2020-01-01 00:00,3,4,6,8", "height", "100");
    assertEquals(10, number(result, "windMean"), 1e-12);
    assertEquals(Math.log10(2), number(result, "shearExponent"), 1e-12);
  }

  @Test
  void extremeWindIsConvertedInHeightAndAveragingTime() throws IOException {
    String text = SyntheticHindcast.text(5, 6000);
    double plain = number(run(text, "averaging", "600"), "wind50");
    assertEquals(
        plain * Math.pow(1.5, 0.11) / 0.9,
        number(run(text, "averaging", "10800", "hub-height", "150"), "wind50"),
        1e-6);
  }

  @Test
  void yearsWithoutDataDoNotDiluteTheStorms() throws IOException {
    String text = SyntheticHindcast.text(5, 2 * 365 * 8);
    Result whole = run(text);
    Result apart = run(text.replace("\n2012-", "\n2032-"));
    assertEquals(number(whole, "hsYears"), number(apart, "hsYears"), 1e-9);
    assertEquals(number(whole, "hs50"), number(apart, "hs50"), 0.02 * number(whole, "hs50"));
  }

  @Test
  void aStuckGaugeSaysThatItsFitFailed() throws IOException {
    Result result = run(hourly("time,hs,tp,wind speed", 9000, hour -> "2,8,7"));
    assertWarns(result, "storms above the threshold");
    assertWarns(result, "Weibull");
    assertTrue(result.value("hs1").isEmpty());
  }

  @Test
  void measuredTurbulenceAndTideAreRecovered() throws IOException {
    Result result =
        run(
            hourly(
                "time,wind speed,wind speed std,water level",
                2000,
                h ->
                    h % 20
                        + ","
                        + 0.07 * (h % 20)
                        + ","
                        + (float) (2 + Math.cos(2 * Math.PI * h / 12.4206012))));
    assertEquals(0.07, number(result, "turbulence"), 1e-9);
    assertEquals(1, number(result, "highestTide"), 1e-3);
    assertEquals(2, number(result, "meanSeaLevel"), 1e-3);
  }

  /** σ of 0.2 and 1.9 m/s in turn at 15 m/s: a mean of 1.05 and a deviation of 0.85. */
  @Test
  void widelyScatteredTurbulenceIsStoredHighEnoughForItsQuantile() throws IOException {
    Result result =
        run(
            hourly(
                "time,wind speed,wind speed std",
                2000,
                h -> (h % 4 < 2 ? 15 : 3 + h % 9) + "," + (h % 2 == 0 ? 0.2 : 1.9)),
            "height",
            "100");
    assertEquals(0.07, number(result, "turbulence"), 1e-9);
    Object stored =
        result.proposals().get(0).edits().stream()
            .filter(edit -> edit.feature() == Literals.SITE__TURBULENCE)
            .findFirst()
            .orElseThrow()
            .value();
    assertEquals((1.05 + 1.28 * 0.85) / (15 + 1.28 * 4), (Double) stored, 5e-4);
  }

  @Test
  void aTsunamiGrowsByGreensLaw() {
    Result result = Design.bare().run("tsunami", "elevation", "1", "source-depth", "3200");
    assertEquals(2, number(result, "elevation"), 1e-12);
    assertEquals(2 * Math.sqrt(10.0 / 200), number(result, "current"), 1e-12);
    assertWarns(
        Design.bare().run("tsunami", "elevation", "1", "source-depth", "3200", "depth", "20"),
        "too shallow");
  }

  @Test
  void aSurfaceWithoutBoundWavesGivesADoubtfulSpreading() throws IOException {
    var random = new Random(1);
    String text =
        "time (s),elevation (m)"
            + IntStream.range(0, 4000)
                .mapToObj(
                    i ->
                        "\n"
                            + i / 2.0
                            + ","
                            + (float) (Math.cos(0.3 * i) + 0.3 * random.nextGaussian()))
                .collect(Collectors.joining());
    Result result = Records.written(folder, text).run("spreading", "depth", "50");
    assertEquals(2 * Math.PI / 0.6, number(result, "tp"), 0.3);
    assertWarns(result, "doubtful");
  }

  @Test
  void aSwellHeightIsNotTakenForHs() throws IOException {
    assertTrue(
        Records.written(folder, "time,significant_height_of_total_swell,tp\n2020-01-01 00:00,1,8")
            .outcome("metocean")
            .hadBadInput());
    assertEquals(
        3,
        number(
            run(
                "time,significant_height_of_wind_waves,significant_height_of_combined_wind_waves_and_swell|2020-01-01 00:00,1,3"),
            "hsMax"));
  }

  @Test
  void minus99IsNoDirection() throws IOException {
    Result result =
        run(
            "time,hs,mwd|2020-01-01 00:00,1,99|2020-01-01 01:00,1,-99.99|2020-01-01 02:00,9.9e1,-99");
    assertEquals(2, number(result, "hsCount"));
    assertEquals(1, ((Number) result.tables().get(0).rows().get(1).get(2)).intValue());
  }

  @Test
  void eachQuantityComesFromTheFirstRecordThatHasIt() throws IOException {
    Design design = Records.written(folder, "time,hs\n2020-01-01 00:00,1");
    MetoceanRecord second = KeelwindFactory.eINSTANCE.createMetoceanRecord();
    second.setPath(
        Files.writeString(folder.resolve("b.csv"), "time,hs,ws80\n2020-01-01 00:00,5,9")
            .toString());
    design.site().getRecords().add(second);
    Result result = design.run("metocean");
    assertEquals(1, number(result, "hsMax"));
    assertEquals(9, number(result, "windMax"));
    assertEquals(80, number(result, "windHeight"));
    assertWarns(result, "later record's hs is not used");
  }

  @Test
  void aFailedFitStaysWithTheValues() throws IOException {
    Design design = Records.written(folder, hourly("time,ws80", 9000, hour -> "7"));
    design.run("metocean").proposals().forEach(Proposals::apply);
    assertEquals(Verdict.WARNING, design.worst("site.estimates").verdict());
  }

  @Test
  void unknownNamesPointToTheColumnOption() throws IOException {
    assertTrue(
        Records.written(folder, "when,hs,tp\n2020-01-01,1,8")
            .outcome("metocean")
            .obstacle()
            .orElseThrow()
            .getMessage()
            .contains("--column time=NAME"));
    Path file = Files.writeString(folder.resolve("b.csv"), "Buoy\nwhen;golf\n2020-01-01;1,5");
    String message =
        assertThrows(
                InputException.class,
                () -> new Imports(PlugIns.installed()).read(List.of(file), new ExchangeNotes()))
            .getMessage();
    assertTrue(message.contains("--column FIELD=NAME") && message.endsWith("when;golf"), message);
  }
}
