package org.keelwind.site.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.keelwind.api.Inputs;
import org.keelwind.core.table.Column;
import org.keelwind.core.table.Field;
import org.keelwind.core.table.TableReader;
import org.keelwind.core.table.TableReport;
import org.keelwind.core.table.TableRows;
import org.keelwind.core.table.TableSettings;
import org.keelwind.core.table.TimeColumn;
import org.keelwind.model.DirectionSense;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.statistics.Moments;
import org.keelwind.physics.statistics.TimeSeries;

/** Reads one metocean record through the table reader. */
public final class RecordReader {
  static final List<Field> FIELDS =
      Stream.concat(
              Arrays.stream(Variable.values()).map(Variable::field),
              Stream.of(WindColumns.EAST, WindColumns.NORTH))
          .toList();

  /** Seventy years of 10-minute rows, or five hundred of hourly ones. */
  private static final int MOST_ROWS = 5_000_000;

  /** Of several winds the one nearest this height is taken, in m, if no other is asked for. */
  private static final double USUAL_HUB = 100;

  private final double wishedHeight;
  private final Map<Variable, Samples> samples = new java.util.EnumMap<>(Variable.class);
  private final Set<OptionalDouble> heights = new LinkedHashSet<>();
  private final Set<Boolean> towards = new HashSet<>();
  private final Moments logHeightRatio = new Moments();
  private final Moments nearestWind = new Moments();
  private final Moments nextWind = new Moments();
  private boolean ndbc;
  private int rowsRead;

  private RecordReader(double wishedHeight) {
    this.wishedHeight = wishedHeight;
  }

  /**
   * Reads a record's file or folder.
   *
   * @param height picks the wind where there are several, unless the record does
   */
  public static Observations read(
      Path file,
      MetoceanRecord record,
      TableSettings settings,
      OptionalDouble height,
      DoubleConsumer progress)
      throws InputException {
    OptionalDouble stated = Inputs.optionalNumber(record, Literals.METOCEAN_RECORD__WIND_HEIGHT);
    var reader = new RecordReader(stated.orElse(height.orElse(USUAL_HUB)));
    TableReport report = new TableReader(FIELDS, settings).read(file, progress, reader::read);
    if (reader.heights.size() > 1 || reader.towards.size() > 1) {
      throw new InputException(
          file,
          0,
          "the files differ in the height of the wind or the sense of the waves' direction; link them as two records");
    }
    List<String> notes = new ArrayList<>(report.notes());
    Map<Variable, Channel> channels = reader.channels(file, record, notes);
    if (Boolean.TRUE.equals(record.getSynthetic())) {
      notes.add("The record is synthetic.");
    }
    OptionalDouble named = reader.heights.stream().findFirst().orElse(OptionalDouble.empty());
    double averaging =
        Inputs.number(
            record, Literals.METOCEAN_RECORD__WIND_AVERAGING, reader.ndbc ? 600 : TimeSeries.HOUR);
    return new Observations(
        report.rows(),
        channels,
        new Anemometer(named.isPresent() ? named : stated, averaging, reader.shear()),
        notes);
  }

  private Map<Variable, Channel> channels(Path file, MetoceanRecord record, List<String> notes)
      throws InputException {
    DirectionSense sense = record.getWaveDirections();
    boolean turned =
        sense == DirectionSense.UNSPECIFIED
            ? towards.contains(true)
            : sense == DirectionSense.TOWARDS;
    Map<Variable, Channel> channels = new java.util.EnumMap<>(Variable.class);
    for (Map.Entry<Variable, Samples> entry : samples.entrySet()) {
      Variable variable = entry.getKey();
      double turn = turned && variable == Variable.WAVE_DIRECTION ? 180 : 0;
      DoubleUnaryOperator convert =
          variable.isDirection() ? degrees -> Math.toRadians(degrees + turn) : value -> value;
      entry
          .getValue()
          .channel(file, convert, notes)
          .ifPresent(channel -> channels.put(variable, channel));
    }
    if (turned) {
      notes.add("The wave directions are read as \"towards\" and shown as \"from\".");
    }
    return channels;
  }

  private OptionalDouble shear() {
    return DoubleStream.of(Math.log(nextWind.mean() / nearestWind.mean()) / logHeightRatio.mean())
        .filter(Double::isFinite)
        .findFirst();
  }

  private Samples samples(Variable variable) {
    return samples.computeIfAbsent(variable, Samples::new);
  }

  private void read(TableRows rows) throws InputException {
    TimeColumn time = rows.time();
    List<WindColumns> winds = WindColumns.of(rows, wishedHeight);
    List<Map.Entry<Samples, Column>> columns = columns(rows, winds);
    if (winds.isEmpty()
        && Stream.of(Variable.CURRENT, Variable.WATER_LEVEL)
            .map(Variable::field)
            .noneMatch(rows.header()::has)) {
      rows.required(Variable.HS.field());
    }
    while (rows.next()) {
      double seconds = time.seconds();
      if (Double.isNaN(seconds)) {
        rows.drop("the time cannot be read");
        continue;
      }
      if (++rowsRead > MOST_ROWS) {
        throw rows.fault(
            "the record has more than the limit of "
                + MOST_ROWS
                + " rows; average it to 10 minutes or an hour");
      }
      long at = Math.round(seconds);
      for (Map.Entry<Samples, Column> column : columns) {
        double written = column.getValue().written();
        column.getKey().add(at, column.getValue().converted(written), written);
      }
      if (!winds.isEmpty()) {
        addWind(at, winds);
      }
    }
  }

  /** All but the wind's speed, and its direction where two parts give that. */
  private List<Map.Entry<Samples, Column>> columns(TableRows rows, List<WindColumns> winds)
      throws InputException {
    boolean buoy =
        rows.header().headings().stream().anyMatch(heading -> heading.key().equals("wvht"));
    ndbc |= buoy;
    double height = winds.isEmpty() ? wishedHeight : winds.get(0).height().orElse(wishedHeight);
    Set<Variable> plain = EnumSet.complementOf(EnumSet.of(Variable.WIND));
    if (!winds.isEmpty()) {
      heights.add(winds.get(0).height());
      samples(Variable.WIND).from(winds.get(0).first().heading().name());
      winds.get(0).north().ifPresent(part -> plain.remove(Variable.WIND_DIRECTION));
    }
    List<Map.Entry<Samples, Column>> columns = new ArrayList<>();
    for (Variable variable : plain) {
      Field field = variable.field();
      if (buoy && variable == Variable.WATER_LEVEL) { // NDBC's old headers have no units
        field =
            new Field(
                field.id(), field.dimension(), "ft", field.names(), field.missingCodes(), false);
      }
      boolean ofWind = variable == Variable.WIND_DIRECTION || variable == Variable.WIND_DEVIATION;
      Column column = ofWind ? WindColumns.nearest(rows, field, height) : rows.column(field);
      if (column.isPresent()) {
        samples(variable).from(column.heading().name());
        columns.add(Map.entry(samples(variable), column));
        if (variable == Variable.WAVE_DIRECTION) {
          towards.add(column.heading().key().matches("thq|pdir|.*todirection"));
        }
      }
    }
    return columns;
  }

  private void addWind(long time, List<WindColumns> winds) throws InputException {
    WindColumns wind = winds.get(0);
    double written = wind.first().written();
    double speed = wind.speed(written);
    samples(Variable.WIND).add(time, speed, written);
    if (wind.north().isPresent()) {
      samples(Variable.WIND_DIRECTION).add(time, wind.direction(), 0);
    }
    double next = winds.size() > 1 ? winds.get(1).speed() : Double.NaN;
    if (Math.min(speed, next) >= 0 && Math.max(speed, next) <= Variable.WIND.highest()) {
      nearestWind.add(speed, 1);
      nextWind.add(next, 1);
      logHeightRatio.add(
          Math.log(winds.get(1).height().orElseThrow() / wind.height().orElseThrow()), 1);
    }
  }
}
