package org.keelwind.mooring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Proposals;
import org.keelwind.model.LineType;
import org.keelwind.model.Segment;
import org.keelwind.testing.designs.Design;

class ChainProposalsTest {
  private final Design design = Design.example("volturnus");
  private final Segment segment = design.mooring().getLines().get(0).getSegments().get(0);

  @Test
  void theSizedChainIsProposedWithItsLengthsAndAnchors() {
    Result result =
        design.run("mooring-sizing", "diameters", "0.18,0.2,0.005", "lengths", "860,860,1");
    double before = design.worst("mooring.offset").demand().orElseThrow();
    Proposals.apply(result.proposals().get(0));
    String lighter = result.tables().get(0).rows().get(0).get(3).toString();
    assertTrue(lighter.startsWith("mooring.waves."), lighter);
    assertEquals(result.value("diameter").orElseThrow().number(), segment.getType().getDiameter());
    assertEquals(860, segment.getLength());
    assertEquals(
        3 * 860 * segment.getType().getMassPerLength(),
        result.value("chainMass").orElseThrow().number(),
        1);
    assertEquals(before, design.worst("mooring.offset").demand().orElseThrow(), 0.15 * before);
    assertNotEquals(Verdict.FAIL, design.worst("station-keeping").verdict());
    assertNotEquals(Verdict.FAIL, design.worst("wave-mooring").verdict());
  }

  @Test
  void aWeakChainIsThickenedUntilItJustHolds() {
    assertEquals(List.of(), design.run("chain-resize").proposals());
    LineType type = segment.getType();
    type.setDiameter(0.08);
    type.setMassPerLength(null);
    type.setAxialStiffness(null);
    type.setVolumeDiameter(null);
    assertEquals(Verdict.FAIL, design.worst("mooring.tension").verdict());
    Proposals.apply(design.run("chain-resize").proposals().get(0));
    assertEquals(Verdict.PASS, design.worst("mooring.tension").verdict());
    Check after = design.worst("mooring.waves.tension");
    assertEquals(Verdict.PASS, after.verdict());
    assertTrue(after.utilisation().orElseThrow() > 0.85, after.toString());
  }
}
