package org.keelwind.exchange.moordyn;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Exporter;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Mooring;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;

/** Writes the mooring of a project's first moored unit for MoorDyn v2, in the unit's axes. */
public final class MoorDynExporter implements Exporter {
  @Override
  public void write(Project project, Path out, ExchangeLog log) throws InputException {
    Layout layout = Inputs.required(project, Literals.PROJECT__LAYOUT, Layout.class);
    List<Unit> moored =
        layout.getUnits().stream().filter(unit -> unit.getMooring() != null).toList();
    if (moored.isEmpty()) {
      throw new NotAssessedException(layout, "has no unit with a mooring");
    }
    if (moored.size() > 1) {
      log.dropped("the moorings of all units but " + Elements.label(moored.get(0)));
    }
    Site site = Inputs.required(layout, Literals.LAYOUT__SITE, Site.class);
    if (Inputs.number(site, Literals.SITE__SEABED_SLOPE, 0) != 0) {
      throw new NotAssessedException(
          site, "has a sloping seabed, for which MoorDyn needs a bathymetry grid");
    }
    Mooring mooring = Inputs.required(moored.get(0), Literals.UNIT__MOORING, Mooring.class);
    if (mooring.getLines().isEmpty()) {
      throw new NotAssessedException(mooring, "has no lines");
    }
    String text = new MoorDynText(new SiteModel(site), log).of(mooring);
    AtomicFiles.write(out, text.getBytes(StandardCharsets.US_ASCII));
    log.dropped("all but the mooring; of it, names, roles, materials, strengths and anchor types");
  }
}
