package org.keelwind.core.validation;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.model.ColumnChoice;
import org.keelwind.model.DataFile;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ServiceBoat;
import org.keelwind.model.Traffic;

/** Links to data files, ship traffic and the service boat. */
record TrafficConsistency(Objections objections) implements Consistency {
  @Override
  public void check(EObject object) {
    if (object instanceof DataFile file) {
      Set<String> fields = new HashSet<>();
      for (ColumnChoice choice : file.getColumns()) {
        if (!fields.add(String.valueOf(choice.getField()).toLowerCase(Locale.ROOT))) {
          objections.add(choice, "a column is already chosen for this field");
        }
      }
    }
    if (object instanceof Traffic) {
      objections.requireOrder(object, Literals.TRAFFIC__TRACK_DEVIATION, Literals.TRAFFIC__RADIUS);
    } else if (object instanceof ServiceBoat) {
      objections.requireTogether(
          object, Literals.SERVICE_BOAT__WAVE_HEIGHT, Literals.SERVICE_BOAT__PEAK_PERIOD);
    }
  }
}
