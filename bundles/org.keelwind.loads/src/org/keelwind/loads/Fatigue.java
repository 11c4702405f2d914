package org.keelwind.loads;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.series.ChannelNames;
import org.keelwind.core.series.SeriesReader;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.DataFile;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.fatigue.CycleCount;
import org.keelwind.physics.fatigue.Rainflow;

/** {@code run fatigue}: the cycles of one channel of a time series, and its equivalent load. */
public final class Fatigue implements Analysis {
  static final Option<String> CHANNEL =
      Option.text("channel", "NAME", "The channel to count. Default: the only one.");
  static final Option<Double> SLOPE =
      Option.number("slope", "M", 1, 30, "The slope of the S-N curve. Default: 4.");
  static final Option<Double> CYCLES =
      Option.number(
          "cycles", "N", 1e-6, 1e15, "Cycles of the equivalent load. Default: one a second.");
  private static final Option<Double> FROM =
      Option.number("from", "S", -1e12, 1e12, "Leave out what comes before this time.");

  private static final double USUAL_SLOPE = 4;
  private static final int CLASSES = 20;

  @Override
  public List<Option<?>> options() {
    return List.of(
        CHANNEL,
        SLOPE,
        CYCLES,
        FROM,
        TableSettings.COLUMN,
        TableSettings.ENCODING,
        TableSettings.DECIMAL_MARK);
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  /** Counts the rows from a time on. */
  private static final class Counter implements SeriesReader.Rows {
    private final Rainflow rainflow = new Rainflow();
    private final Path file;
    private final double from;
    private long samples;
    private double first;
    private double last;

    Counter(Path file, double from) {
      this.file = file;
      this.from = from;
    }

    @Override
    public void row(double time, double[] values) throws InputException {
      if (Math.abs(values[0]) > Rainflow.LIMIT) {
        throw new InputException(file, 0, "the value " + values[0] + " is too large for a load");
      }
      if (time >= from || Double.isInfinite(from)) {
        first = samples++ == 0 ? time : first;
        last = time;
        rainflow.add(values[0]);
      }
    }
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    DataFile record = record(context.project());
    Path file =
        ProjectFiles.resolve(
            record, Inputs.required(record, Literals.DATA_FILE__PATH, String.class));
    SeriesReader reader = SeriesReader.of(file, TableSettings.of(record, context));
    String name =
        context.option(CHANNEL).isPresent() ? context.option(CHANNEL).get() : only(reader);
    var counter = new Counter(file, context.option(FROM).orElse(Double.NEGATIVE_INFINITY));
    Channel channel = reader.read(List.of(name), context::progress, counter).channels().get(0);
    if (counter.samples < 2) {
      String where = context.option(FROM).isPresent() ? " with a time from --from on" : "";
      throw new InputException(file, 0, "there are fewer than two rows" + where);
    }
    double duration = counter.last - counter.first;
    if (context.option(CYCLES).isEmpty() && !(duration > 0)) {
      throw new UsageException("the series has no time to take the cycles from; give --cycles N");
    }
    Result.Builder result =
        report(
            channel,
            counter.rainflow.count(),
            context.option(SLOPE).orElse(USUAL_SLOPE),
            context.option(CYCLES).orElse(duration));
    result.value("samples", counter.samples, "");
    return (Double.isNaN(duration) ? result : result.value("duration", duration, "s")).build();
  }

  /** A table with a column such as "wind" has been taken for a metocean record. */
  private static DataFile record(Project project) {
    List<? extends DataFile> records =
        project.getLoadRecords().isEmpty() && project.getLayout() == null
            ? project.getSites().stream().flatMap(site -> site.getRecords().stream()).toList()
            : project.getLoadRecords();
    if (records.size() != 1) {
      throw new NotAssessedException(
          "Name one time series: a table, or OpenFAST's .out or .outb. The input has %d."
              .formatted(records.size()));
    }
    return records.get(0);
  }

  private static String only(SeriesReader reader) throws InputException {
    List<Channel> all = reader.channels();
    if (all.size() != 1) {
      throw new UsageException(
          all.isEmpty()
              ? "no channel was found; the table needs a row of names above its figures"
              : "give --channel NAME; there are: " + ChannelNames.listed(all));
    }
    return all.get(0).name();
  }

  private static Result.Builder report(Channel channel, CycleCount count, double slope, double n) {
    double load = count.equivalentRange(slope, n);
    String note =
        "The equivalent load of %s is a range, peak to trough, in the file's own unit: %s cycles of %s do the same damage at slope %s. Half cycles count 0.5, and the mean is not corrected for.";
    Result.Builder result =
        Result.builder()
            .value("equivalentLoad", load, channel.unit())
            .value("slope", slope, "")
            .value("cycles", n, "")
            .value("countedCycles", count.cycles(), "")
            .value("largestRange", count.largestRange(), channel.unit())
            .note(
                note.formatted(
                    channel.name(),
                    Figures.show(n, ""),
                    Figures.show(load, channel.unit()),
                    Figures.show(slope, "")));
    if (count.largestRange() > 0) {
      addSpectrum(result, channel.unit(), count, slope);
    }
    return result;
  }

  private static void addSpectrum(
      Result.Builder result, String unit, CycleCount count, double slope) {
    double largest = count.largestRange();
    double total = count.sum(range -> Math.pow(range / largest, slope));
    double[] edges =
        IntStream.rangeClosed(1, CLASSES).mapToDouble(i -> largest * i / CLASSES).toArray();
    double[] shares = new double[CLASSES];
    Table.Builder table =
        Table.builder("spectrum", "Cycles by range")
            .column("range up to", unit)
            .column("cycles", "")
            .column("share of the damage", "");
    for (int i = 0; i < CLASSES; i++) {
      double low = i == 0 ? Double.NEGATIVE_INFINITY : edges[i - 1];
      double high = i == CLASSES - 1 ? Double.POSITIVE_INFINITY : edges[i];
      shares[i] = count.sum(r -> r > low && r <= high ? Math.pow(r / largest, slope) / total : 0);
      table.row(edges[i], count.sum(r -> r > low && r <= high ? 1 : 0), shares[i]);
    }
    result
        .table(table.build())
        .chart(
            new Chart(
                "damage",
                "Damage by range",
                Chart.Kind.PLAIN,
                new Chart.Axis("range up to", unit),
                new Chart.Axis("share of the damage", ""),
                List.of(Chart.Curve.of("damage", Chart.Style.BARS, edges, shares))));
  }
}
