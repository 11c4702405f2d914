package org.keelwind.core.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.testing.designs.Design;

class SiteModelTest {
  @Test
  void aSlopingSeabedIsSeenFromTheUnit() {
    Design design = Design.bare();
    design.site().setSeabedSlope(Math.atan(0.01));
    design.site().setSeabedDeepensTowards(0.0);
    design.unit().setY(1000.0);
    design.unit().setOrientation(Math.PI / 2);
    Seabed seabed = new SiteModel(design.site()).seabedAt(design.unit());
    assertEquals(-210, seabed.pointAbove(0, 0, 0).z(), 1e-9);
    assertEquals(-211, seabed.pointAbove(100, 0, 0).z(), 1e-9, "the unit's x points north");
    assertEquals(-210, seabed.pointAbove(0, 100, 0).z(), 1e-9);
  }
}
