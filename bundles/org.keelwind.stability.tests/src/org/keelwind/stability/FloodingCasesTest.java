package org.keelwind.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.testing.designs.Design;

class FloodingCasesTest {
  private final List<List<Object>> rows =
      Design.example("tlp").run("flooding-cases").tables().get(0).rows();

  private double cell(String compartments, int column) {
    return (Double)
        rows.stream()
            .filter(row -> row.get(1).equals(compartments))
            .findFirst()
            .orElseThrow()
            .get(column);
  }

  @Test
  void aDeckTakesInItsVolumeAndAQuarterHeelsAboutItsCentroid() {
    assertEquals(1025 * 0.95 * Math.PI * 81 * 5.789, cell("deck-2", 3), 100);
    assertEquals(0, cell("deck-2", 4), 1);
    double arm = Math.sqrt(2) * 4 * 9 / (3 * Math.PI);
    assertEquals(arm, cell("waterline-1", 4) / cell("waterline-1", 3) / 9.80665, 0.01);
  }
}
