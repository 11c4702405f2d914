package org.keelwind.site.records;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.keelwind.core.table.Column;
import org.keelwind.core.table.Dimension;
import org.keelwind.core.table.Field;
import org.keelwind.core.table.TableReader;
import org.keelwind.core.table.TableReport;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;

/**
 * The sea's surface at one point.
 *
 * @param elevations in m
 * @param interval between them, in s
 */
public record SurfaceRecord(double[] elevations, double interval) {
  static final Field ELEVATION =
      Field.of(
          "elevation",
          Dimension.LENGTH,
          "m",
          "(wave|surface|seasurface|freesurface)?elev(ation)?|eta|η");
  private static final Field TIME =
      Field.of("time", Dimension.DURATION, "s", "time|t|elapsed(time)?|seconds");

  /** A step may differ from the first by this share of it. */
  private static final double JITTER = 0.05;

  private static final int MOST_ROWS = 2_000_000;

  /** Refuses gaps and uneven steps, which a Fourier transform cannot take. */
  public static SurfaceRecord read(Path file, TableSettings settings) throws InputException {
    DoubleStream.Builder elevations = DoubleStream.builder();
    var times = new DoubleSummaryStatistics();
    TableReport report =
        new TableReader(List.of(ELEVATION, TIME), settings)
            .read(
                file,
                done -> {},
                rows -> {
                  Column time = rows.required(TIME);
                  Column elevation = rows.required(ELEVATION);
                  while (rows.next()) {
                    double at = time.requiredNumber();
                    double step = times.getCount() < 2 ? at - times.getMax() : interval(times);
                    if (times.getCount() > 0
                        && !(step > 0 && Math.abs(at - times.getMax() - step) <= JITTER * step)) {
                      throw rows.fault("the time does not rise in equal steps");
                    }
                    if (times.getCount() >= MOST_ROWS) {
                      throw rows.fault(
                          "the record has more than the limit of " + MOST_ROWS + " rows");
                    }
                    times.accept(at);
                    elevations.add(elevation.requiredNumber());
                  }
                });
    if (report.used() < Math.max(2, report.rows())) {
      throw new InputException(
          file, 0, "expected an unbroken record. " + String.join(" ", report.notes()));
    }
    return new SurfaceRecord(elevations.build().toArray(), interval(times));
  }

  private static double interval(DoubleSummaryStatistics times) {
    return (times.getMax() - times.getMin()) / (times.getCount() - 1);
  }
}
