package org.keelwind.lidar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EquationsTest {
  private static double width(double distance, double diameter, double range, double opening) {
    return Math.toDegrees(Exclusions.width(distance, diameter, range, Math.toRadians(opening)));
  }

  @Test
  void equation27Gives80Point8Degrees() {
    assertEquals(80.8, width(500, 100, 300, 10), 0.005);
    assertEquals(80.8, width(250, 100, 600, 10), 0.005, "the beams reach far past it");
  }

  @Test
  void aFarWakeFollowsEquation25AndIsNoNarrowerThanTheBeams() {
    // R_b = 250 / cos 60° = 500, and 1.3·atan(2.5·100/1000 + 0.15) + 10° = 38.34°.
    assertEquals(120, width(1500, 100, 250, 120), 1e-9);
    assertEquals(38.342, width(1500, 100, 500 * Math.cos(Math.toRadians(15)), 30), 0.001);
  }

  @Test
  void theInductionZoneFollowsEquation28() {
    // Beam, distance and two diameters make an equilateral triangle.
    assertEquals(30 + 120, width(200, 100, 200 * Math.cos(Math.toRadians(15)), 30), 1e-9);
  }

  @Test
  void theStandardsSlenderMastHasItsEquivalentDiameter() {
    assertEquals(0.4, Exclusions.equivalentDiameter(30, 0.2), 0.005);
  }

  @Test
  void theWorkedCaseOfA4HasItsCoefficients() {
    var correction = new HeightCorrection(100, 98, 0.1);
    assertEquals(0.2, correction.residual(10, 1, 0, 0), 0.005);
    assertEquals(0.01, correction.residual(10, 0, 1, 0), 0.0005);
    assertEquals(0.002, correction.residual(10, 0, 0, 1), 0.00005);
    assertEquals(0.020223 / Math.sqrt(3), correction.ifIgnored(10), 1e-6);
    assertEquals(4 * 0.3, HeightCorrection.heightUncertainty(300, Math.PI / 3, 0.001), 1e-12);
  }

  @Test
  void twoBeamsGiveBackTheWind() {
    double half = Math.toRadians(15);
    double from = Math.toRadians(8);
    var level =
        new TwoBeams(10 * Math.cos(from - half), 10 * Math.cos(from + half), 2 * half, 0, 0);
    assertEquals(10, level.speed(), 1e-12);
    assertEquals(from, level.direction(), 1e-12);
    var turned = new TwoBeams(3, 1, Math.PI / 3, Math.PI / 6, Math.PI / 3);
    assertEquals(4 / 1.5, turned.along(), 1e-12);
    assertEquals(4, turned.across(), 1e-12);
  }

  @Test
  void sharedTermsWeighTwiceAsInA9() {
    var beams = new TwoBeams(8, 8, Math.PI / 3, Math.PI / 6, 0);
    double found =
        beams.uncertainty(
            new BeamError(List.of(0.06, 0.02), 0.03), new BeamError(List.of(0.06, 0.02), 0.04));
    assertEquals(Math.sqrt(0.0009 + 0.0016 + 4 * (0.0036 + 0.0004)) / 1.5, found, 1e-12);
  }

  @Test
  void aSurveyGivesBackTheAngles() {
    assertEquals(Math.PI / 2, new Survey(3, 4, 5, 0, 0).opening(), 1e-12);
    double[] right = Synthetic.beam(-1, 2, -1.5);
    double[] left = Synthetic.beam(1, 2, -1.5);
    double apart =
        Statistics.quadrature(
            IntStream.range(0, 3).mapToDouble(i -> 20 * right[i] - 35 * left[i]).toArray());
    var survey = new Survey(20, 35, apart, 20 * right[2], 35 * left[2]);
    assertEquals(Synthetic.OPENING, survey.opening(), 1e-12);
    assertEquals(2, Math.toDegrees(survey.tilt()), 0.003);
    assertEquals(-1.5, Math.toDegrees(survey.roll()), 0.003);
  }

  @Test
  void aSurveysUncertaintyIsThatOfTheClosedForm() {
    var equilateral = new Survey(30, 30, 30, 0, 0);
    assertEquals(0.01 * Math.sqrt(2) / 30, equilateral.uncertainty(Survey::opening, 0.01, 1), 1e-9);
    assertEquals(0.01 * Math.sqrt(2) / 30, equilateral.uncertainty(Survey::roll, 1, 0.01), 1e-9);
  }

  @Test
  void freeSectorsAreExactlyWhatNoExclusionHolds() {
    var random = new Random(3);
    for (int round = 0; round < 300; round++) {
      List<Sector> excluded =
          Stream.generate(() -> Sector.about(7 * random.nextDouble(), 4 * random.nextDouble()))
              .limit(round % 6)
              .toList();
      List<Sector> free = Sector.outside(excluded);
      for (double direction : random.doubles(50, -7, 7).toArray()) {
        assertEquals(!Exclusions.holds(excluded, direction), Exclusions.holds(free, direction));
      }
    }
  }
}
