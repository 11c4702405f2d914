package org.keelwind.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.internal.NumberText;

class MetamodelTest {
  @Test
  void everyFeatureHasHelpAndEveryNumberAUnitAndRange() {
    for (var classifier : KeelwindPackage.eINSTANCE.getEClassifiers()) {
      assertFalse(Elements.help(classifier).isBlank(), classifier.getName());
      if (classifier instanceof EClass type) {
        for (EStructuralFeature feature : type.getEStructuralFeatures()) {
          Class<?> values = feature.getEType().getInstanceClass();
          assertFalse(Elements.help(feature).isBlank(), feature.getName());
          assertFalse(values.isPrimitive(), feature.getName() + " could not be unset");
          assertEquals(
              values == Series.class || Number.class.isAssignableFrom(values),
              Quantity.of(feature).isPresent(),
              feature.getName());
        }
      }
    }
  }

  @Test
  void rangesAreInTheUnitThatPeopleSee() {
    Quantity tilt = Quantity.of(Literals.ROTOR__TILT).orElseThrow();
    assertEquals(Optional.empty(), tilt.objection(Math.toRadians(30)));
    assertEquals(
        Optional.of("is 31 deg; expected -30 to 30 deg"), tilt.objection(Math.toRadians(31)));
    Quantity length = Quantity.of(Literals.SEGMENT__LENGTH).orElseThrow();
    assertTrue(length.objection(0.0).isPresent());
    assertTrue(length.objection(Double.NaN).isPresent());
  }

  @Test
  void numbersReadBackAndTheirTextIsStable() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15);
      assertEquals(value, NumberText.PLAIN.parse(NumberText.PLAIN.format(value)));
      for (NumberText text : NumberText.values()) {
        String written = text.format(value);
        assertEquals(value, text.parse(written), 1e-14 * Math.abs(value));
        assertEquals(written, text.format(text.parse(written)));
      }
    }
  }

  @Test
  void claimedIdsAreValidAndDistinct() {
    Set<String> taken = new HashSet<>();
    assertEquals("main-column", Elements.claimId(" main column! ", taken));
    assertEquals("main-column-2", Elements.claimId("main/column", taken));
    assertEquals("主柱", Elements.claimId("主柱", taken));
    assertEquals("element", Elements.claimId("<>", taken));
  }
}
