package org.keelwind.collision.traffic;

import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Importer;
import org.keelwind.api.SourceFile;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.Traffic;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;

/** Makes a project with one unit on a site that links the traffic file. */
public final class TrafficImporter implements Importer {
  @Override
  public boolean accepts(SourceFile file) {
    try {
      return TrafficFormat.of(file.path(), TableSettings.of(file)).isPresent();
    } catch (InputException e) {
      return false;
    }
  }

  @Override
  public Project read(SourceFile file, ExchangeLog log) {
    KeelwindFactory factory = KeelwindFactory.eINSTANCE;
    Traffic traffic = factory.createTraffic();
    traffic.setPath(file.path().toString());
    Site site = factory.createSite();
    site.setTraffic(traffic);
    Unit unit = factory.createUnit();
    unit.setX(0.0);
    unit.setY(0.0);
    Layout layout = factory.createLayout();
    layout.setSite(site);
    layout.getUnits().add(unit);
    Project project = factory.createProject();
    project.getSites().add(site);
    project.setLayout(layout);
    return project;
  }
}
