package org.keelwind.loads;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelwind.api.Chart;
import org.keelwind.api.Figures;
import org.keelwind.api.Result;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.simulation.Recorder;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.statistics.PowerSpectrum;

/** Keeps the last stretch of a few channels, and charts them in time and in frequency. */
final class Traces implements Recorder {
  /** An hour at the usual step. */
  private static final int MOST_SAMPLES = 72_001;

  private static final double HIGHEST_FREQUENCY = 2.5;
  private static final Pattern USUAL =
      Pattern.compile(
          "Wind1VelX|Wave1Elev|Ptfm(Surge|Sway|Heave|Roll|Pitch|Yaw)|FairTen\\d+|Azimuth|RotSpeed|BldPitch1|NacYaw|GenPwr|TwrBsMyt|RootMyb1|NcIMUTAxs|TTDspFA");

  private final List<Channel> channels;
  private final int[] columns;
  private final double step;
  private final double start;
  private final double[] times;
  private final double[][] samples;
  private int count;

  Traces(List<Channel> channels, List<String> more, Scenario scenario) {
    this.channels = channels;
    for (String name : more) {
      if (channels.stream().noneMatch(channel -> channel.name().equalsIgnoreCase(name))) {
        throw new UsageException(
            "there is no channel '"
                + name
                + "'; there are "
                + channels.stream().map(Channel::name).collect(Collectors.joining(", ")));
      }
    }
    columns =
        IntStream.range(0, channels.size())
            .filter(
                i ->
                    USUAL.matcher(channels.get(i).name()).matches()
                        || more.stream().anyMatch(channels.get(i).name()::equalsIgnoreCase))
            .toArray();
    step = scenario.fidelity().step();
    start = scenario.duration() - (MOST_SAMPLES - 0.5) * step;
    times = new double[(int) Math.min(MOST_SAMPLES, scenario.duration() / step) + 2];
    samples = new double[columns.length][times.length];
  }

  @Override
  public void row(double time, double[] values) {
    if (time > start) {
      times[count] = time;
      for (int i = 0; i < columns.length; i++) {
        samples[i][count] = values[columns[i]];
      }
      count++;
    }
  }

  /** The spectra leave out what comes before a time in s. */
  void addTo(Result.Builder result, double skip) {
    if (times[0] > 0) {
      result.note("The charts show the run from " + Figures.show(times[0], "s") + " on.");
    }
    double[] shown = Arrays.copyOf(times, count);
    for (int i = 0; i < columns.length; i++) {
      Channel channel = channels.get(columns[i]);
      result.chart(
          new Chart(
              channel.name(),
              channel.name(),
              Chart.Kind.PLAIN,
              new Chart.Axis("time", "s"),
              new Chart.Axis(channel.name(), channel.unit()),
              List.of(
                  Chart.Curve.of(
                      channel.name(), Chart.Style.LINE, shown, Arrays.copyOf(samples[i], count)))));
    }
    int first = (int) Arrays.stream(shown).filter(time -> time < skip).count();
    for (int i = 0; i < columns.length; i++) {
      Channel channel = channels.get(columns[i]);
      PowerSpectrum spectrum = PowerSpectrum.of(Arrays.copyOfRange(samples[i], first, count), step);
      if (!channel.name().equals("Azimuth")
          && Arrays.stream(spectrum.densities()).anyMatch(density -> density > 0)) {
        result.chart(chart(channel, spectrum));
      }
    }
  }

  private static Chart chart(Channel channel, PowerSpectrum spectrum) {
    double[] hertz =
        Arrays.stream(spectrum.frequencies()).filter(each -> each <= HIGHEST_FREQUENCY).toArray();
    return new Chart(
        channel.name() + "Spectrum",
        "Spectrum of " + channel.name(),
        Chart.Kind.LOG_Y,
        new Chart.Axis("frequency", "Hz"),
        new Chart.Axis("density", "(" + channel.unit() + ")²/Hz"),
        List.of(
            Chart.Curve.of(
                channel.name(),
                Chart.Style.LINE,
                hertz,
                Arrays.copyOf(spectrum.densities(), hertz.length))));
  }
}
