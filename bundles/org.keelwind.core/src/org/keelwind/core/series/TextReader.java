package org.keelwind.core.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.keelwind.core.table.Column;
import org.keelwind.core.table.Dimension;
import org.keelwind.core.table.Field;
import org.keelwind.core.table.Header;
import org.keelwind.core.table.Heading;
import org.keelwind.core.table.TableReader;
import org.keelwind.core.table.TableReport;
import org.keelwind.core.table.TableRows;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;

/** A series as a table: CSV, a workbook or OpenFAST's text output. */
final class TextReader implements SeriesReader {
  private static final Field TIME =
      Field.of("time", Dimension.DURATION, "s", "time", "t|seconds|(sim|elapsed)time|時間|时间");
  private static final Field ANY = Field.plain("channel", "\\p{L}.*").alone();

  private final Path file;
  private final TableSettings settings;

  TextReader(Path file, TableSettings settings) {
    this.file = file;
    this.settings = settings;
  }

  @Override
  public List<Channel> channels() throws InputException {
    Optional<Header> timed = new TableReader(List.of(TIME), settings).peek(file);
    return (timed.isPresent() ? timed : new TableReader(List.of(ANY), settings).peek(file))
        .map(header -> besideTime(header).stream().map(TextReader::channel).toList())
        .orElse(List.of());
  }

  private static List<Heading> besideTime(Header header) {
    List<Integer> times = header.matching(TIME).stream().map(Heading::index).toList();
    return header.headings().stream()
        .filter(one -> !one.name().isEmpty() && !times.contains(one.index()))
        .toList();
  }

  private static Channel channel(Heading heading) {
    Channel named = ChannelNames.split(heading.name());
    return heading.unit().isEmpty() ? named : new Channel(named.name(), heading.unit());
  }

  @Override
  public Summary read(List<String> names, DoubleConsumer progress, Rows rows)
      throws InputException {
    List<Field> fields = new ArrayList<>(List.of(TIME));
    for (String name : names) {
      // This only finds the header, so it may take any short ending for a unit.
      String key = ChannelNames.key(ChannelNames.split(name).name());
      fields.add(Field.plain(name, Pattern.quote(key) + "[a-z]{0,5}").alone());
    }
    List<Summary> tables = new ArrayList<>();
    TableReport report =
        new TableReader(fields, settings)
            .read(
                file,
                progress,
                table -> {
                  if (!tables.isEmpty()) {
                    throw table.headerFault("a second table begins here; expected one series");
                  }
                  tables.add(stream(table, names, rows));
                });
    if (!report.drops().isEmpty()) {
      TableReport.Drop drop = report.drops().get(0);
      throw new InputException(file, 0, "at " + drop.first() + ", " + drop.reason());
    }
    return tables.get(0);
  }

  private Summary stream(TableRows table, List<String> names, Rows rows) throws InputException {
    List<Heading> headings = besideTime(table.header());
    List<Channel> all = headings.stream().map(TextReader::channel).toList();
    boolean openFast = table.header().preamble().stream().anyMatch(line -> line.contains("FAST"));
    List<Channel> channels = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    for (int place : ChannelNames.find(file, all, names, openFast)) {
      channels.add(all.get(place));
      columns.add(table.column(headings.get(place), ANY));
    }
    Column time = table.column(TIME);
    var tracker = new Tracker(List.copyOf(channels), table::fault);
    double[] values = new double[columns.size()];
    while (table.next()) {
      for (int i = 0; i < values.length; i++) {
        values[i] = columns.get(i).requiredNumber();
      }
      tracker.pass(time.isPresent() ? time.requiredNumber() : Double.NaN, values, rows);
    }
    return tracker.summary();
  }
}
