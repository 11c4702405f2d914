package org.keelwind.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.ui.form.Units;
import org.keelwind.ui.form.ValueText;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "650 t, kg, 650000",
    "185 mm, m, 0.185",
    "185mm, m, 0.185",
    "3.2 MN, N, 3200000",
    "18 kn, m/s, 9.26",
    "36 km/h, m/s, 10",
    "7.85 t/m^3, kg/m³, 7850",
    "2 kN m², N m², 2000",
    "1.5 GNm/rad, N m/rad, 1500000000",
    "1e3 kW, W, 1000000",
    "95 %, '', 0.95",
    "212 °F, °C, 100",
    "2 days, s, 172800",
    "1 Hz, rpm, 60",
    "1 2 3 ft, m, 0.3048 0.6096 0.9144",
    "−2 cm, m, -0.02",
    "4 /day, 1/year, 1461",
    "4 1/day, 1/year, 1461",
    "12, m, 12"
  })
  void aUnitIsConverted(String typed, String unit, String expected) {
    assertEquals(expected, Units.convert(typed, unit));
  }

  @ParameterizedTest
  @CsvSource({
    "12 kn, N",
    "12 kN, m/s",
    "650 t, N",
    "3 m, ''",
    "3 m, m²",
    "5 deg, m",
    "5 K, m",
    "5 m, °C",
    "3 mn, N",
    "2 kN, SI",
    "1 m 2 mm, m"
  })
  void aUnitOfAnotherKindOrAnUnknownOneIsRefused(String typed, String unit) {
    assertThrows(IllegalArgumentException.class, () -> Units.convert(typed, unit));
  }

  @Test
  void everyUnitOfTheModelCanBeTyped() {
    KeelwindPackage.eINSTANCE
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof EAttribute attribute
                  && !Set.of("SI", "as listed").contains(ValueText.unit(attribute))) {
                String unit = ValueText.unit(attribute);
                assertEquals("2.5", Units.convert(("2.5 " + unit).strip(), unit), unit);
              }
            });
  }
}
