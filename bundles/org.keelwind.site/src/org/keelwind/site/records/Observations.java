package org.keelwind.site.records;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelwind.physics.statistics.TimeSeries;

/**
 * What one or more records hold.
 *
 * @param rows the data rows of their files
 * @param notes what was assumed or dropped in reading
 */
public record Observations(
    long rows, Map<Variable, Channel> channels, Anemometer anemometer, List<String> notes) {
  public Optional<TimeSeries> series(Variable field) {
    return Optional.ofNullable(channels.get(field)).map(Channel::series);
  }

  /** With the quantities of another record that this one lacks. */
  public Observations plus(Observations other) {
    Map<Variable, Channel> all = new java.util.EnumMap<>(Variable.class);
    all.putAll(other.channels);
    all.putAll(channels);
    return new Observations(
        rows + other.rows,
        all,
        channels.containsKey(Variable.WIND) ? anemometer : other.anemometer,
        Stream.concat(notes.stream(), other.notes.stream()).toList());
  }
}
