package org.keelwind.campaign.verdicts;

import java.util.List;
import org.keelwind.api.Chart;
import org.keelwind.api.Table;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.Elements;

/** Names the tables and charts of one design; where there are several, after its first unit. */
record Keys(UnitModel design) {
  /** To follow a noun in a message. */
  String where() {
    return design.distinction().isEmpty() ? "" : " " + design.distinction();
  }

  private String key(String name) {
    return where().isEmpty() ? name : name + "." + Elements.label(design.unit());
  }

  Table.Builder table(String name, String title) {
    return Table.builder(key(name), title + where());
  }

  Chart chart(String name, String title, Chart.Axis x, Chart.Axis y, List<Chart.Curve> curves) {
    return new Chart(key(name), title + where(), Chart.Kind.PLAIN, x, y, curves);
  }
}
