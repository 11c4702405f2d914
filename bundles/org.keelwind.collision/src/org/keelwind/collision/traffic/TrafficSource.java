package org.keelwind.collision.traffic;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.input.DataPart;
import org.keelwind.core.input.DataParts;
import org.keelwind.core.table.TableReader;
import org.keelwind.core.table.TableReport;
import org.keelwind.core.table.TableSettings;
import org.keelwind.core.table.Tally;
import org.keelwind.core.table.TextLines;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.collision.PassageFinder;
import org.keelwind.physics.collision.SitePlane;

/**
 * A traffic file, and all else that its passages depend on.
 *
 * @param latitude of the layout's origin, in radians; NaN if it is not known
 * @param radius in m
 */
public record TrafficSource(
    Path path,
    TableSettings settings,
    double latitude,
    double longitude,
    List<SitePlane.Place> units,
    OptionalDouble radius) {
  /** In m, for AIS. */
  public static final double USUAL_RADIUS = 10_000;

  private static final double READING_SHARE = 0.7;
  private static final int REMEMBERED = 4;

  /** By source and the size and time of its files, so that an edit does not read them again. */
  private static final Map<List<Object>, SoftReference<Survey>> RECENT = new LinkedHashMap<>();

  /** Reads the file, unless the same was asked of it lately and it has not changed. */
  public Survey survey(DoubleConsumer progress) throws InputException {
    List<Object> key = new ArrayList<>(List.of(this));
    for (Path file : DataParts.files(path)) {
      try {
        key.addAll(List.of(file, Files.size(file), Files.getLastModifiedTime(file)));
      } catch (IOException e) {
        throw new InputException(file, e);
      }
    }
    synchronized (RECENT) {
      Optional<Survey> known = Optional.ofNullable(RECENT.get(key)).map(SoftReference::get);
      if (known.isPresent()) {
        return known.get();
      }
    }
    Survey survey = read(progress);
    synchronized (RECENT) {
      RECENT.put(key, new SoftReference<>(survey));
      if (RECENT.size() > REMEMBERED) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
    }
    return survey;
  }

  /** Reads the file. */
  public Survey read(DoubleConsumer progress) throws InputException {
    TrafficFormat format = TrafficFormat.of(path, settings).orElse(TrafficFormat.AIS_TABLE);
    if (format == TrafficFormat.PASSAGE_LIST) {
      return PassageList.read(this, progress);
    }
    if (Double.isNaN(latitude + longitude)) {
      throw new NotAssessedException(
          "The site has no latitude and longitude; set them, or give --at LAT,LON.");
    }
    var fleet =
        new Fleet(
            path,
            new SitePlane(latitude, longitude),
            new PassageFinder(units, radius.orElse(USUAL_RADIUS)));
    DoubleConsumer reading = done -> progress.accept(READING_SHARE * done);
    TableReport rows =
        format == TrafficFormat.NMEA
            ? readSentences(fleet, reading)
            : new TableReader(AisTable.FIELDS, settings)
                .read(path, reading, table -> new AisTable(table).readInto(fleet));
    Survey survey =
        fleet.survey(rows, done -> progress.accept(READING_SHARE + (1 - READING_SHARE) * done));
    if (survey.located() == 0) {
      throw new InputException(
          path, 0, "no report has both a position and a time. " + String.join(" ", rows.notes()));
    }
    return survey;
  }

  private TableReport readSentences(Fleet fleet, DoubleConsumer progress) throws InputException {
    var tally = new Tally();
    List<DataPart> parts = DataParts.of(path);
    for (int i = 0; i < parts.size(); i++) {
      int before = i;
      var log = new NmeaLog(parts.get(i), fleet, tally);
      TextLines.read(
          parts.get(i), done -> progress.accept((before + done) / parts.size()), log::read);
      log.finish();
    }
    return tally.report();
  }
}
