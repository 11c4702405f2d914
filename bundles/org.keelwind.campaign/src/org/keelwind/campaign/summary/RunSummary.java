package org.keelwind.campaign.summary;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelwind.campaign.plan.IntactSummary;

/**
 * All that is kept of one run. A channel that was not finite throughout is left out.
 *
 * @param duration of the evaluated time, in s
 * @param peaks of the channels that DLC 1.1 extrapolates
 * @param intact empty without lines
 * @param notes what the run assumed or left out
 * @param failure why it gave no numbers; empty if it did
 */
public record RunSummary(
    double duration,
    Map<String, Statistics> channels,
    Map<String, Cycles> cycles,
    Map<String, Peaks> peaks,
    Optional<IntactSummary> intact,
    List<String> notes,
    Optional<String> failure) {
  /** Raised whenever the content or its bytes change; it belongs in a stored run's hash. */
  public static final int VERSION = 1;

  /**
   * The length of a block of {@link Peaks}, in s: several turns of a rotor, two of a pitch swing.
   */
  public static final double BLOCK = 60;

  /** The lowest and the highest sample of each whole {@link #BLOCK}. */
  public record Peaks(List<Double> lows, List<Double> highs) {
    /** Copies the lists. */
    public Peaks {
      lows = List.copyOf(lows);
      highs = List.copyOf(highs);
    }
  }

  /** Copies the collections, and keeps their order. */
  public RunSummary {
    channels = Collections.unmodifiableMap(new LinkedHashMap<>(channels));
    cycles = Collections.unmodifiableMap(new LinkedHashMap<>(cycles));
    peaks = Collections.unmodifiableMap(new LinkedHashMap<>(peaks));
    notes = List.copyOf(notes);
  }

  /** Of a run that diverged, or found no rest to start from. */
  public static RunSummary diverged(String why, List<String> notes) {
    return new RunSummary(
        0, Map.of(), Map.of(), Map.of(), Optional.empty(), notes, Optional.of(why));
  }

  public boolean isDiverged() {
    return failure.isPresent();
  }

  /** Equal summaries give equal bytes. */
  public byte[] toBytes() {
    return SummaryBytes.write(this);
  }

  /**
   * The summary that gave these bytes.
   *
   * @throws IOException if they are cut short, or of another {@link #VERSION}
   */
  public static RunSummary fromBytes(byte[] bytes) throws IOException {
    return SummaryBytes.read(bytes);
  }
}
