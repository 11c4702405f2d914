package org.keelwind.site.hazards;

import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Importer;
import org.keelwind.api.SourceFile;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.site.records.Sites;

/** Makes a site that links a file of best tracks. */
public final class BestTrackImporter implements Importer {
  @Override
  public boolean accepts(SourceFile file) {
    return file.head()
        .lines()
        .filter(line -> !line.isBlank())
        .limit(5)
        .anyMatch(BestTracks.HEADER.asMatchPredicate());
  }

  @Override
  public Project read(SourceFile file, ExchangeLog log) {
    Site site = KeelwindFactory.eINSTANCE.createSite();
    site.setBestTracks(file.path().toString());
    site.setTropicalCyclones(true);
    return Sites.projectOf(site);
  }
}
