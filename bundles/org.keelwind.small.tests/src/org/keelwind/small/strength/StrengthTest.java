package org.keelwind.small.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.small.Small;
import org.keelwind.small.loads.Load;
import org.keelwind.small.model.CriticalSection;
import org.keelwind.small.model.Material;
import org.keelwind.small.model.MaterialFamily;
import org.keelwind.small.model.SmallRotor;

class StrengthTest {
  private final Small small = Small.sample();

  @Test
  void stressesFollowTable5() {
    CriticalSection root = small.turbine().getBladeRoot();
    var load = new Load(6000, 120, 300, 0);
    Small.near(1e6 + 2e6 + 3e6, Profile.of(root, true).stress(load));
    root.setWall(0.01);
    Small.near(
        6000 / 28e-4 + 120 / 45.7778e-6 + 300 / 65.8667e-6, Profile.of(root, true).stress(load));
    CriticalSection round = small.turbine().getShaft();
    Small.near(500 / 6.283185e-6, Profile.of(round, true).stress(new Load(0, 300, 400, 0)));
    round.setWall(0.01);
    round.setStressConcentration(2.0);
    // A = 942.478 mm² and W = 5890.49 mm³, so σ = 10 + 10 MPa and τ = 10 MPa.
    Small.near(
        2e6 * Math.sqrt(700),
        Profile.of(round, false).stress(new Load(9424.78, 58.9049, 0, 117.8097)));
  }

  @Test
  void ultimateStrengthTakesBothFactors() {
    Check root = small.check("small.strength", "root", "Case H");
    Small.near(22.5094e6, root.demand().orElseThrow());
    Small.near(50e6, root.capacity().orElseThrow());
    assertEquals(Verdict.PASS, root.verdict());
    small.expect("small.strength", Verdict.FAIL, "Case B");
    small.material().setFullyCharacterised(true);
    Small.near(136.364e6, small.check("small.strength", "root", "Case H").capacity().orElseThrow());
    small.material().setSurvival(0.9);
    small.material().setVariation(0.2);
    Small.near(113.636e6, small.check("small.strength", "root", "Case H").capacity().orElseThrow());
    small.material().setSurvival(0.85);
    small.material().setVariation(0.225);
    Small.near(1.325, Factors.scatter(small.material()));
  }

  @Test
  void fatigueUsesACurveOnlyIfTheMaterialIsCharacterised() {
    Material material = small.material();
    double range = 1.225e6 + 5.555556e6 + 1.255267e6;
    material.setFatigueRange(12.5 * range);
    material.setFatigueCycles(1e6);
    material.setFatigueSlope(4.0);
    Check plain = small.check("small.fatigue", "root", "without");
    Small.near(range, plain.demand().orElseThrow());
    Small.near(45e6, plain.capacity().orElseThrow());
    material.setFullyCharacterised(true);
    Check miner = small.check("small.fatigue", "root", "damage");
    Small.near(1.054735, miner.demand().orElseThrow());
    assertEquals(Verdict.FAIL, miner.verdict());
  }

  @Test
  void annexEMakesAWarningAtBest() {
    small.expect("small.fatigue", Verdict.FAIL, "without");
    small.material().setFamily(MaterialFamily.STEEL);
    small.expect("small.fatigue", Verdict.WARNING, "2.47");
    small.material().setStrength(600e6);
    small.expect("small.fatigue", Verdict.PASS, "without");
    small.material().setFamily(MaterialFamily.SOFTWOOD);
    small.expect("small.fatigue", Verdict.WARNING, "15.23");
  }

  @Test
  void theTipDeflectsAsACantilever() {
    Small.near(0.450188, small.design().worst("small.clearance").demand().orElseThrow());
    small.rotor().setTipClearance(0.45);
    small.expect("small.clearance", Verdict.FAIL, "case H");
  }

  @Test
  void outsideItsConditionsTheMethodPassesNothing() {
    List<Consumer<SmallRotor>> changes =
        List.of(
            rotor -> rotor.setRigidHub(false),
            rotor -> rotor.setHorizontalAxis(false),
            rotor -> rotor.setCantileverBlades(false),
            rotor -> rotor.setBladeCount(1),
            rotor -> rotor.setRadius(7.98));
    for (Consumer<SmallRotor> change : changes) {
      Small other = Small.sample();
      change.accept(other.rotor());
      assertEquals(
          List.of(Verdict.FAIL, Verdict.NOT_ASSESSED, Verdict.NOT_ASSESSED, Verdict.NOT_ASSESSED),
          other.design().checks("small-loads").stream().map(Check::verdict).toList());
    }
  }

  @Test
  void aMissingOrImpossibleInputLeavesItsCasesOpen() {
    small.material().setStrength(4e9);
    small.expect("small.strength", Verdict.PASS, "");
    small.rotor().setBladeInertia(2.0);
    small.expect("small.strength", Verdict.NOT_ASSESSED, "blade inertia");
    small.expect("small.clearance", Verdict.NOT_ASSESSED, "blade inertia");
    small.rotor().setBladeInertia(3.0);
    small.turbine().getParts().clear();
    small.expect("small.strength", Verdict.NOT_ASSESSED, "exposed parts");
  }
}
