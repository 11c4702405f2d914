package org.keelwind.core.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.scenario.Event;
import org.keelwind.model.Mooring;
import org.keelwind.model.internal.NumberText;

/** What the options of {@code simulate} make happen. */
final class EventOptions {
  private static final Option<Integer> LINE_NUMBER =
      Option.integer("line", 1, Integer.MAX_VALUE, "");
  private static final Option<Event> BREAK =
      Option.<Event>of(
              "break-line", "N@T", "Line N, from 1, parts at time T.", EventOptions::lineBreak)
          .repeatable();
  private static final Option<Event> FLOOD =
      Option.<Event>of("flood", "ID@T", "A compartment floods from time T.", EventOptions::flooding)
          .repeatable();
  private static final Option<Event> TURBINE =
      Option.<Event>of(
              "event",
              "KIND[=VALUE]@T",
              "One of "
                  + String.join(", ", Words.of(Event.Kind.class))
                  + "; values in s or degrees.",
              EventOptions::ofTurbine)
          .repeatable();

  static final List<Option<Event>> ALL = List.of(BREAK, FLOOD, TURBINE);

  private static final Set<Event.Kind> ANGLES =
      Set.of(Event.Kind.PITCH_RUNAWAY, Event.Kind.PITCH_ERROR);

  private EventOptions() {}

  private static Event lineBreak(String text) {
    Timed timed = Timed.parse(text);
    return new Event.LineBreak(timed.time(), LINE_NUMBER.parse(timed.what()));
  }

  private static Event flooding(String text) {
    Timed timed = Timed.parse(text);
    return new Event.Flooding(timed.time(), timed.what());
  }

  private static Event ofTurbine(String text) {
    Timed timed = Timed.parse(text);
    String[] parts = timed.what().split("=", 2);
    Event.Kind kind = Words.parse(Event.Kind.class, parts[0]);
    boolean takesValue =
        ANGLES.contains(kind) || kind == Event.Kind.VOLTAGE_DIP || kind == Event.Kind.YAW_RUNAWAY;
    if (takesValue != (parts.length == 2)) {
      throw new IllegalArgumentException(
          parts[0] + (takesValue ? " needs a value" : " takes no value"));
    }
    double value = takesValue ? NumberText.PLAIN.parse(parts[1]) : 0;
    return new Event.OfTurbine(
        timed.time(), kind, ANGLES.contains(kind) ? Math.toRadians(value) : value);
  }

  static List<Event> events(AnalysisContext context, UnitModel unit, double duration) {
    List<Event> events =
        ALL.stream()
            .flatMap(option -> context.values(option).stream())
            .sorted(Comparator.comparingDouble(Event::time))
            .toList();
    Mooring mooring = unit.unit().getMooring();
    int lines = mooring == null ? 0 : mooring.getLines().size();
    for (Event event : events) {
      if (event.time() > duration) {
        throw new UsageException(
            "an event at "
                + NumberText.PLAIN.format(event.time())
                + " s comes after the run's end");
      }
      if (event instanceof Event.LineBreak parting && parting.line() > lines) {
        throw new UsageException("--break-line names line " + parting.line() + " of " + lines);
      }
      if (event instanceof Event.OfTurbine && unit.turbineIfAny().isEmpty()) {
        throw new UsageException("--event needs a turbine, and the unit has none");
      }
    }
    return events;
  }
}
