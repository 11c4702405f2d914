package org.keelwind.campaign.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;

/**
 * Which part of the campaign is wanted. An empty list or text filters nothing.
 *
 * @param windSpeeds at the hub, in m/s; each keeps the nearest that a DLC has
 * @param headings of the wind, in radians; likewise
 * @param match parts of an id, set apart by commas, that a run's group must all have
 */
public record Selection(
    Preset preset, Set<Dlc> dlcs, List<Double> windSpeeds, List<Double> headings, String match) {
  public static final Selection FULL = of(Preset.FULL);

  private static final Option<String> PRESET =
      Option.choice(
          "preset",
          List.of("full", "reduced"),
          "Reduced is for early design, and does not meet 7.5.6. Default: full.");
  private static final Option<List<Dlc>> DLC =
      Option.of(
              "dlc",
              "1.6,6.1",
              "Only these load cases.",
              text -> Stream.of(text.split(",", -1)).map(Dlc::parse).toList())
          .repeatable();
  private static final Option<List<Double>> WIND =
      numbers("wind", "V,V", 0, 150, "For a trial: only the hub winds nearest to these, in m/s.");
  private static final Option<List<Double>> HEADING =
      numbers(
          "heading", "DEG,DEG", -360, 360, "For a trial: only the wind headings nearest to these.");
  private static final Option<String> MATCH =
      Option.text(
          "match",
          "PART,PART",
          "For a trial: only the groups whose ids have these parts, such as m0,high.");

  /** The options of whatever makes a plan. */
  public static final List<Option<?>> OPTIONS = List.of(PRESET, DLC, WIND, HEADING, MATCH);

  /** How finely the cases are expanded. */
  public enum Preset {
    FULL,
    REDUCED
  }

  /** Copies the collections. */
  public Selection {
    dlcs = Set.copyOf(dlcs);
    windSpeeds = List.copyOf(windSpeeds);
    headings = List.copyOf(headings);
  }

  /** Only the DLCs that are named, or all if none is. */
  public static Selection of(Preset preset, Dlc... dlcs) {
    return new Selection(
        preset, Set.of(dlcs.length == 0 ? Dlc.values() : dlcs), List.of(), List.of(), "");
  }

  /** From the {@link #OPTIONS} of a run. */
  public static Selection of(AnalysisContext context) {
    List<Dlc> named = all(context, DLC);
    return new Selection(
        context.option(PRESET).equals(Optional.of("reduced")) ? Preset.REDUCED : Preset.FULL,
        Set.copyOf(named.isEmpty() ? List.of(Dlc.values()) : named),
        all(context, WIND),
        all(context, HEADING).stream().map(Math::toRadians).toList(),
        context.option(MATCH).orElse("").strip());
  }

  private static <T> List<T> all(AnalysisContext context, Option<List<T>> option) {
    return context.values(option).stream().flatMap(List::stream).toList();
  }

  private static Option<List<Double>> numbers(
      String name, String label, double min, double max, String help) {
    Option<Double> one = Option.number(name, label, min, max, help);
    return Option.of(
        name,
        label,
        help,
        text -> Stream.of(text.split(",", -1)).map(String::strip).map(one::parse).toList());
  }

  /** Whether it cuts within a DLC, which then never counts as complete. */
  public boolean isTrial() {
    return !windSpeeds.isEmpty() || !headings.isEmpty() || !match.isEmpty();
  }
}
