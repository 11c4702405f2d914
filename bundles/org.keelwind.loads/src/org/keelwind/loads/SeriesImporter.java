package org.keelwind.loads;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Importer;
import org.keelwind.api.SourceFile;
import org.keelwind.core.input.DiskFile;
import org.keelwind.core.series.SeriesReader;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.LoadRecord;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/**
 * Links a time series. Any table could be one, so a table is taken only if it has OpenFAST's
 * channel names, or if it is opened with an option of {@link Fatigue}.
 */
public final class SeriesImporter implements Importer {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)^[\\s\"]{0,9}time\\b.*\\b(Ptfm|TwrBs|FairTen|RootM|RotSpeed|GenPwr|YawBr)"
              + "|^Predictions were generated on ");

  @Override
  public boolean accepts(SourceFile file) {
    boolean asked =
        file instanceof DiskFile disk
            && Stream.of(Fatigue.CHANNEL, Fatigue.SLOPE, Fatigue.CYCLES)
                .anyMatch(option -> disk.options().typed().containsKey(option.name()));
    try {
      return asked || HEADER.matcher(file.head()).find() || SeriesReader.isBinary(file.path());
    } catch (InputException unreadable) {
      return false;
    }
  }

  @Override
  public Project read(SourceFile file, ExchangeLog log) {
    LoadRecord record = KeelwindFactory.eINSTANCE.createLoadRecord();
    record.setPath(file.path().toString());
    Project project = KeelwindFactory.eINSTANCE.createProject();
    project.getLoadRecords().add(record);
    return project;
  }
}
