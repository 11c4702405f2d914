package org.keelwind.exchange.moordyn;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.exchange.parts.MooringDraft;
import org.keelwind.exchange.text.Row;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineType;
import org.keelwind.model.file.InputException;

/**
 * What statics and checks need of a line type and MoorDyn has no column for. An export writes it
 * into the free text at the top, which MoorDyn skips and an import reads.
 */
final class Remarks {
  private static final String MARK = "Keelwind:";
  private static final List<EAttribute> KEPT = List.of(Literals.LINE_TYPE__SEABED_FRICTION);

  private Remarks() {}

  static List<String> of(String name, LineType type) {
    return KEPT.stream()
        .filter(type::eIsSet)
        .map(kept -> String.join(" ", MARK, name, kept.getName(), String.valueOf(type.eGet(kept))))
        .toList();
  }

  static void read(List<Row> heading, MooringDraft mooring) throws InputException {
    for (Row row : heading) {
      for (EAttribute kept : KEPT) {
        if (row.size() == 4
            && row.words().get(0).equals(MARK)
            && row.words().get(2).equals(kept.getName())) {
          row.get(3, kept.getName()).into(mooring.type(row.get(1, "the line type")), kept);
        }
      }
    }
  }
}
