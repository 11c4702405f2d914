package org.keelwind.blades.airfoil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Verdict;
import org.keelwind.blades.Blades;
import org.keelwind.blades.Polyline;
import org.keelwind.core.engine.Proposals;
import org.keelwind.core.input.DiskFile;
import org.keelwind.model.Airfoil;
import org.keelwind.model.file.InputException;
import org.keelwind.testing.Shared;

class PolarsTest {
  private static final List<Polar.Row> ROWS =
      List.of(
          new Polar.Row(-2, -0.1, 0.011, -0.05),
          new Polar.Row(0, 0.2, 0.01, -0.06),
          new Polar.Row(12.5, 1.3, 0.04, -0.04));

  @TempDir Path folder;

  private List<Polar> read(String text) throws Exception {
    return PolarReader.read(
        DiskFile.open(Files.writeString(folder.resolve("polar.txt"), text.replace('/', '\n'))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " XFOIL Version 6.99/ alpha CL CD CDp CM/ ---- --- ---/ 0.0 9 9 9 9/ 12.5 1.3 .04 .03 -.04/ -2 -.1 .011 0 -.05/ -0.0 .2 .01 0 -.06",
        "A title/Cm;Alpha (deg);Cl;Cd/-0,05;-2;-0,1;0,011//-0,06;0;0,2;0,01/;;;/-0,04;12,5;1,3;0,04",
        "\"AoA\",\"cl\",\"cd\",\"cm\"/-2,\"-0,1\",0.011,-5e-2/0,0.2,0.01,-0.06/12.5,1.3,0.04,-0.04",
        "! note/3 NumAlf ! rows/! alpha cl cd cm/-2 -0.1 1.1D-2 -0.05/0, 0.2, 0.01, -0.06/12.5 1.3 0.04 -0.04 ! stall",
        "old/file/1 Number of airfoil tables in this file/0 id/12 Stall/0 a/0 b/0 c/-2 d/6 e/1 f/-1 g/0 h/0.01 i/-2 -0.1 0.011 -0.05/0 0.2 0.01 -0.06/12.5 1.3 0.04 -0.04/EOT"
      })
  void everyFormGivesTheSameRows(String text) throws Exception {
    assertEquals(ROWS, read(text).get(0).rows());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "alpha cl cd/0 0.1 0.01/1 ****** 0.01@3@the lift coefficient is '******'",
        "alpha;cl;cd;cm/0;0.1;0.01;0/1;;0.01;0@3@the lift coefficient is missing",
        "alpha,cl,cd/0,0,1,0,01/1,0,2,0,01@2@5 cells",
        "alpha cl cd/0 0.1 0.01/200 0 0.01@3@the angle of attack",
        "alpha cl cd/0 0.1 0.01@2@one row",
        "alpha,cl,cd/# a comment/#REF!,0.1,0.01/1,0.2,0.01@3@'#REF!'",
        "3 NumAlf/0 0.1 0.01/1 0.2 0.01@1@fewer rows",
        "1 NumAlf/0 0.1 0.01/1 0.2 0.01@1@more rows",
        "x y/1 0/0.5 0.1@0@there is no polar"
      })
  void faultsNameLineAndCause(String text, int line, String cause) {
    InputException fault = assertThrows(InputException.class, () -> read(text));
    assertEquals(line, fault.line());
    assertTrue(fault.reason().contains(cause), fault.reason());
  }

  @Test
  void readsRadiansAndEachReynoldsNumber() throws Exception {
    String table =
        "XFOIL/ Mach = 0.0 Re = %s e 6 Ncrit = 9/alpha [rad] cl cd/0 0 0.01/0.1 0.6 0.01/";
    List<Polar> polars = read(table.formatted("0.500") + table.formatted("3.000"));
    assertEquals(List.of(5e5, 3e6), polars.stream().map(Polar::reynolds).toList());
    assertEquals(5.7296, polars.get(1).last().angle(), 1e-4);
  }

  @Test
  void viternaGivesTheWorkedValues() {
    // At an aspect ratio of 10 from (15°, 1.2, 0.05): Cdmax 1.29, A2 0.24342, B2 −0.037698.
    Polar whole =
        Viterna.extend(
            new Polar(
                1e6, List.of(new Polar.Row(-5, -0.3, 0.01, 0), new Polar.Row(15, 1.2, 0.05, 0))),
            10);
    Map<Double, Polar.Row> at =
        whole.rows().stream().collect(Collectors.toMap(Polar.Row::angle, row -> row));
    assertEquals(0.645 + 0.24342 * Math.sqrt(0.5), at.get(45.0).lift(), 1e-4);
    assertEquals(0.645 - 0.037698 * Math.sqrt(0.5), at.get(45.0).drag(), 1e-4);
    assertEquals(new Polar.Row(90, 0, 1.29, -1.29 / 4), at.get(90.0));
    assertEquals(new Polar.Row(-90, 0, 1.29, 1.29 / 4), at.get(-90.0));
    assertEquals(-0.57, at.get(-10.0).lift(), 1e-4);
    assertEquals(0.7 * at.get(45.0).lift(), at.get(-135.0).lift(), 1e-4);
    assertEquals(new Polar.Row(180, 0, 0.01, 0), at.get(180.0));
    assertEquals(new Polar.Row(-180, 0, 0.01, 0), at.get(-180.0));
  }

  @Test
  void viternaGivesBackAPolarThatNrelExtended() throws Exception {
    Polar theirs =
        PolarReader.read(
                DiskFile.open(
                    Shared.path("data/small-turbine/SWRT/Airfoils/SH3052Mod_AllRe_Hanley.dat")))
            .get(0);
    Polar cut =
        new Polar(
            0,
            theirs.rows().stream().filter(row -> row.angle() >= -10 && row.angle() <= 40).toList());
    Polar ours = Viterna.extend(cut, (1.935 - 1.11) / 0.018);

    Polyline drag = Polyline.of(ours.rows(), Polar.Row::angle, Polar.Row::drag);
    // The file's tails rest on two drags at 90°: 1.5 × 1.29 for its drag, 0.9 × 1.29 for its lift.
    Polyline lift =
        Polyline.of(
            Viterna.extend(cut, (1.161 - 1.11) / 0.018).rows(), Polar.Row::angle, Polar.Row::lift);
    List<Polar.Row> tails =
        theirs.rows().stream().filter(row -> Math.abs(Math.abs(row.angle()) - 90) <= 40).toList();
    assertEquals(18, tails.size());
    for (Polar.Row row : tails) {

      assertEquals(row.drag(), drag.at(row.angle()), 0.001);
      assertEquals(row.lift(), lift.at(row.angle()), 0.001);
    }
  }

  @Test
  void theProposalAddsAnAirfoilOrRenewsTheOneThatIsNamed() {
    Blades example = Blades.example();
    List<Airfoil> airfoils = example.turbine().getAirfoils();
    Airfoil tip = airfoils.get(airfoils.size() - 1);
    int count = airfoils.size();
    for (int time = 0; time < 2; time++) {
      Proposals.apply(example.run("airfoils").proposals().get(0));
      assertEquals(count + 1, airfoils.size());
    }
    example.blade().getPolars().get(0).setAirfoil(tip);
    Proposals.apply(example.run("airfoils").proposals().get(0));
    assertEquals(airfoils.get(count).getLift(), tip.getLift());
    assertEquals(-Math.PI, tip.getAngles().get(0));
    assertEquals(Verdict.PASS, example.design().worst("model").verdict());
  }
}
