package org.keelwind.physics.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.structure.TurbineBuild.Shaft;

class TipGapTest {
  /** The tip moves 12 m in a step. It passes 20 m up the tower, whose radius is 2.75 m there. */
  @ParameterizedTest
  @CsvSource({"0, 3.25", "-0.08, -1.54", "-0.2, -8.66"})
  void everyPassIsSeenBetweenSteps(double cone, double gap) {
    Rig rig = Rig.plain();
    rig.tower = rig.tower.rigid();
    rig.blade = rig.blade.rigid();
    rig.cone = cone;
    rig.shaft = new Shaft(new Vec3(-6, 0, 0), 0, MassProperties.ZERO, 1, 1e6, 0, 0);
    TimeLoop loop = Rig.start(rig.on(Rig.GROUND, 0), 2, 0.1);
    for (int pass = 0; pass < 10; pass++) {
      double least = Double.POSITIVE_INFINITY;
      while (loop.time() < (pass + 1) * Math.PI / 3) {
        least = Math.min(least, Rig.channel(loop, "TipGap"));
        loop.advance();
      }
      assertEquals(gap, least, 0.02, "pass " + pass);
    }
  }
}
