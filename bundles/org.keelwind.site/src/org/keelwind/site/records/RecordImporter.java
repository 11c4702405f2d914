package org.keelwind.site.records;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Importer;
import org.keelwind.api.SourceFile;
import org.keelwind.core.table.Field;
import org.keelwind.core.table.Header;
import org.keelwind.core.table.TableReader;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.Project;
import org.keelwind.model.Site;

/** Makes a site that links a metocean record; the analyses then stream it. */
public final class RecordImporter implements Importer {
  private static final List<Field> TELLING =
      Stream.concat(RecordReader.FIELDS.stream(), Stream.of(SurfaceRecord.ELEVATION)).toList();

  /** As the comments of NORA3 and ERA5 extracts have it. */
  private static final Pattern POSITION =
      Pattern.compile("(?i)longitude: ?(-?\\d+\\.?\\d*)[,; ]+latitude: ?(-?\\d+\\.?\\d*)");

  @Override
  public boolean accepts(SourceFile file) {
    return TableReader.peek(file, TELLING).filter(RecordImporter::isRecord).isPresent();
  }

  /** Hs with a period is a record even if its time is not found, so that the reader can say so. */
  private static boolean isRecord(Header header) {
    return header.hasTime()
        ? TELLING.stream().anyMatch(header::has)
        : header.has(Variable.HS.field())
            && Stream.of(Variable.TP, Variable.TZ).map(Variable::field).anyMatch(header::has);
  }

  @Override
  public Project read(SourceFile file, ExchangeLog log) {
    MetoceanRecord record = KeelwindFactory.eINSTANCE.createMetoceanRecord();
    record.setPath(file.path().toString());
    Site site = KeelwindFactory.eINSTANCE.createSite();
    site.getRecords().add(record);
    Matcher position = POSITION.matcher(file.head());
    if (position.find()) {
      record.setLongitude(Math.toRadians(Double.parseDouble(position.group(1))));
      record.setLatitude(Math.toRadians(Double.parseDouble(position.group(2))));
    }
    return Sites.projectOf(site);
  }
}
