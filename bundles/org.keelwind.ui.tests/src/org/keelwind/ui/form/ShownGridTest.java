package org.keelwind.ui.form;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Series;
import org.keelwind.ui.Services;

class ShownGridTest {
  @Test
  void writesReachTheShownRowsAndThenNewOnesButNoHiddenRow() {
    var foil = KeelwindFactory.eINSTANCE.createAirfoil();
    foil.setLift(Series.of(0.1, 0.2, 0.3));
    var shown =
        new ShownGrid(
            new SeriesGrid(foil, List.of(Literals.AIRFOIL__LIFT), Services.session()),
            List.of(2, 0));
    assertEquals("0.3", shown.text(0, 0));
    shown.set(0, 0, "0.7");
    shown.set(1, 0, "0.8");
    shown.appendRow();
    shown.set(2, 0, "0.9");
    assertEquals(Series.of(0.8, 0.2, 0.7, 0.9), foil.getLift());
  }
}
