package org.keelwind.blades.laminate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__MODULUS;
import static org.keelwind.blades.model.BladesPackage.Literals.PLY__TENSILE_STRENGTH;

import java.util.Arrays;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.keelwind.api.NotAssessedException;
import org.keelwind.blades.Blades;
import org.keelwind.blades.model.Ply;

/** With T300/5208 graphite-epoxy, as the textbooks of Tsai and Hahn and of Kaw have it. */
class LaminateTest {
  private static final Lamina T300 = new Lamina("T300", 181e9, 10.3e9, 7.17e9, 0.28, 1600);
  private static final TsaiWu STRENGTH = TsaiWu.of(1500e6, 1500e6, 40e6, 246e6, 68e6);

  private static Stack stack(double... degrees) {
    return new Stack(
        "test",
        Arrays.stream(degrees)
            .mapToObj(angle -> new Stack.Sheet(T300, Math.toRadians(angle), 0.005))
            .toList());
  }

  @Test
  void anUnsymmetricLaminateHasKawsMatrices() {
    double[][] book = {
      {1.739e9, 3.884e8, 5.663e7, 4.533e8, -1.141e8, 4.525e8},
      {-3.129e6, 9.855e5, -1.072e6, 1.158e6, -1.072e6, 9.855e5},
      {3.343e4, 6.461e3, -5.240e3, 9.320e3, -5.596e3, 7.663e3}
    };
    for (int order = 0; order < 3; order++) {
      RealMatrix matrix = stack(0, 30, -45).stiffness(order);
      int entry = 0;
      for (int i = 0; i < 3; i++) {
        for (int j = i; j < 3; j++) {
          Blades.assertClose(book[order][entry++], matrix.getEntry(i, j), 1e-3);
        }
      }
    }
  }

  @Test
  void aQuasiIsotropicLaminateHasTsaisConstants() {
    Stack stack = stack(0, 45, -45, 90, 90, -45, 45, 0);
    Blades.assertClose(69.68e9, stack.modulus(0), 2e-4);
    Blades.assertClose(69.68e9, stack.modulus(1), 2e-4);
    Blades.assertClose(26.88e9, stack.modulus(2), 2e-4);
    assertEquals(0.296, stack.poissonRatio(), 5e-4);
  }

  @Test
  void aCrossPlyFirstFailsAcrossItsFibresAt373Megapascals() {
    Stack stack = stack(0, 90, 90, 0);
    Stack.Fibres across = stack.fibres().get(1);
    double strain = 373.4e6 / stack.modulus(0);
    assertEquals(
        1,
        STRENGTH.exposure(
            across.stress(0, strain, 0), across.stress(1, strain, 0), across.stress(2, strain, 0)),
        1e-3);
  }

  @Test
  void tsaiWuMeetsEachStrengthAndKawsOffAxisCase() {
    for (double[] stress :
        new double[][] {
          {1500e6, 0, 0}, {-1500e6, 0, 0}, {0, 40e6, 0}, {0, -246e6, 0}, {0, 0, -68e6}
        }) {
      assertEquals(1, STRENGTH.exposure(stress[0], stress[1], stress[2]), 1e-12);
    }
    // Stresses of 2, −3 and 4 on a ply at 60°.
    Blades.assertClose(22.39e6, 1 / STRENGTH.exposure(1.714, -2.714, -4.165), 1e-3);
  }

  @Test
  void theStudysPliesGiveWhatItPrintsAndNoMore() {
    Ply glass = Blades.tube().blade().getPlies().get(1);
    assertEquals(3.32e10, StudyPlies.value(glass, PLY__MODULUS));
    assertEquals(822e6, StudyPlies.value(glass, PLY__TENSILE_STRENGTH), 1e5);
    assertTrue(
        assertThrows(NotAssessedException.class, () -> Materials.criterion(glass))
            .getMessage()
            .contains("no compressive strength"));
    glass.setModulus(4e10);
    assertEquals(4e10, StudyPlies.value(glass, PLY__MODULUS));
  }
}
