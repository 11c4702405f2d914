package org.keelwind.campaign.evidence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.Evidence;
import org.keelwind.model.EvidenceSubject;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.SectionResults;
import org.keelwind.testing.designs.Design;

class EvidenceTest {
  private static final String HEADER =
      "section,zone,thickness [mm],compression zone [mm],pressure [kPa],crack width [mm],material,G,Q,E,P,A,resistance\n";

  private final Design design = Design.bare();

  @TempDir Path folder;

  private void table(String text) throws IOException {
    SectionResults link =
        Design.named(KeelwindFactory.eINSTANCE.createSectionResults(), "sections");
    link.setPath(Files.writeString(folder.resolve("sections.csv"), text).toString());
    design.floater().setSectionResults(link);
  }

  private void expect(String rule, Verdict verdict, double demand, double capacity) {
    Check check = design.worst("concrete." + rule);
    assertEquals(verdict, check.verdict(), check::toString);
    assertEquals(demand, check.demand().orElseThrow(), 1e-9, check::toString);
    assertEquals(capacity, check.capacity().orElseThrow(), 1e-9, check::toString);
  }

  @Test
  void aClauseStaysOpenUntilEvidenceClosesIt() {
    List<Check> open = design.run("evidence").checks();
    assertEquals(EvidenceSubject.values().length - 1, open.size());
    assertTrue(open.stream().allMatch(check -> check.verdict() == Verdict.NOT_ASSESSED));
    Evidence evidence = KeelwindFactory.eINSTANCE.createEvidence();
    evidence.setSubject(EvidenceSubject.SEA_ICE);
    evidence.setReference(" ");
    design.basis().getEvidence().add(evidence);
    assertEquals(Verdict.NOT_ASSESSED, design.worst("evidence.sea-ice").verdict());
    evidence.setReference("Ice study 12, rev. B");
    Check closed = design.worst("evidence.sea-ice");
    assertEquals(Verdict.PASS, closed.verdict());
    assertTrue(closed.message().endsWith("not on Keelwind: Ice study 12, rev. B"));
    assertEquals(Verdict.NOT_ASSESSED, design.worst("evidence.earthquake").verdict());
  }

  @Test
  void concreteNeedsSectionResults() {
    assertEquals(Verdict.NOT_APPLICABLE, design.worst("concrete.strength").verdict());
    design.floater().setConcrete(true);
    assertEquals(Verdict.NOT_ASSESSED, design.worst("concrete.strength").verdict());
  }

  @Test
  void eachCombinationOfTableOneCanGovern() throws IOException {
    table(HEADER + "a,,,,,,concrete,100,20,10,,,300\n");
    expect("strength", Verdict.PASS, 1.25 * 120 + 0.7 * 10, 300 / 1.5);
    table(HEADER + "a,,,,,,steel,100,,200,-100,,300\n");
    expect("strength", Verdict.FAIL, 100 + 1.35 * 200 - 0.9 * 100, 300 / 1.15);
    table(HEADER + "a,,,,,,concrete,-100,,20,-100,,300\n");
    expect("strength", Verdict.FAIL, 125 + 110, 200);
    table(HEADER + "a,,,,,,concrete,100,,20,,140,300\n");
    expect("strength", Verdict.FAIL, 260, 300 / 1.2);
  }

  @Test
  void compressionZonesAndCracksHaveTheirLimits() throws IOException {
    table(HEADER + "a,submerged,300,100,149,0.4,,,,,,,\nb,Splash zone,600,160,10,0.1,,,,,,,\n");
    expect("compression-zone", Verdict.PASS, 100, 100);
    expect("crack-width", Verdict.PASS, 0.4, 0.4);
    assertEquals(Verdict.NOT_ASSESSED, design.worst("concrete.strength").verdict());
    table(HEADER + "a,air,300,190,151,0.21,,,,,,,\n");
    expect("compression-zone", Verdict.FAIL, 200, 190);
    expect("crack-width", Verdict.FAIL, 0.21, 0.2);
    table("Wall results\n\nName;Thickness (m);Compression (m);Pressure (MPa)\nkeel;1,0;0,24;0,2\n");
    expect("compression-zone", Verdict.FAIL, 250, 240);
  }

  @Test
  void aRowThatLacksAFigureIsNoPass() throws IOException {
    table(HEADER + "a,splash,300,150,10,0.1,,,,,,,\nb,,300,,10,0.1,,,,,,,\n");
    assertTrue(
        design.worst("concrete.crack-width").message().startsWith("Section 'b' has no zone."));
    assertEquals(Verdict.NOT_ASSESSED, design.worst("concrete.compression-zone").verdict());
  }

  @Test
  void anEffectUnderAnUnknownNameIsNoPlainPass() throws IOException {
    table("section,material,G,Waves,resistance,Comment\na,steel,1,5000,900,fine\n");
    Check check = design.worst("concrete.strength");
    assertEquals(Verdict.WARNING, check.verdict());
    assertTrue(
        check.message().endsWith("Keelwind's. The column 'Waves' is not read."), check::toString);
  }

  @Test
  void badTablesAreRefusedWithTheirCause() throws IOException {
    Map<String, String> causes =
        Map.of(
            HEADER + "a,deck,,,,0.1,,,,,,,\n",
            "the zone is 'deck'",
            HEADER + "a,air,,,,wide,,,,,,,\n",
            "expected a number",
            HEADER + "a,air,,,,-0.1,,,,,,,\n",
            "no less than 0",
            HEADER + "a,air,0.4,0.2,9,,,,,,,,\n",
            "lengths are in mm",
            "section,material,G [MN],resistance [kN]\na,steel,1,900\n",
            "the same unit");
    for (Map.Entry<String, String> one : causes.entrySet()) {
      table(one.getKey());
      String message = design.outcome("concrete").obstacle().orElseThrow().getMessage();
      assertTrue(message.contains(one.getValue()), message);
    }
  }
}
