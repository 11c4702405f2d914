package org.keelwind.ui.imports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.keelwind.model.DataFile;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.ui.Messages;

/** The tables that a site can link, with the analysis that reads each and that one's fields. */
public enum TableKind {
  METOCEAN(
      Literals.METOCEAN_RECORD,
      "metocean",
      "time date hs tp tz waveDirection wind windDirection windDeviation current currentDirection waterLevel"),
  TRAFFIC(
      Literals.TRAFFIC,
      "collision",
      "time date mmsi latitude longitude speed length breadth draught type name distance mass");

  private final EClass link;
  private final String analysis;
  private final String fields;

  TableKind(EClass link, String analysis, String fields) {
    this.link = link;
    this.analysis = analysis;
    this.fields = fields;
  }

  static Optional<TableKind> of(DataFile data) {
    return Stream.of(values()).filter(kind -> kind.link == data.eClass()).findFirst();
  }

  String analysis() {
    return analysis;
  }

  public List<String> fields() {
    return List.of(fields.split(" "));
  }

  String title() {
    return Messages.get("import.kind." + analysis);
  }
}
