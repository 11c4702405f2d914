package org.keelwind.site.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** With the quantities of another record that this one lacks; a note names those left out. */
  public Observations plus(Observations other) {
    Map<Variable, Channel> all = new java.util.EnumMap<>(Variable.class);
    all.putAll(other.channels);
    all.putAll(channels);
    List<String> joined = new ArrayList<>(notes);
    joined.addAll(other.notes);
    List<String> unused =
        other.channels.keySet().stream().filter(channels::containsKey).map(Variable::key).toList();
    if (!unused.isEmpty()) {
      joined.add(
          "Warning: a later record's %s is not used, since an earlier one has it; files that continue one another go in one folder."
              .formatted(String.join(", ", unused)));
    }
    return new Observations(
        rows + other.rows,
        all,
        channels.containsKey(Variable.WIND) ? anemometer : other.anemometer,
        List.copyOf(joined));
  }
}
