package org.keelwind.ui.layout.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.engine.Assessment;
import org.keelwind.physics.rigid.NoSolutionException;

/** All that a drawing shows, back to front. A drawing fills it once; after that it is only read. */
public final class Scene {
  private final List<Mark> backdrop = new ArrayList<>();
  private final Map<Key, Item> items = new LinkedHashMap<>();
  private final List<Mark> overlay = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> hints = new LinkedHashSet<>();
  private final Map<String, Mark.Sign> legendSigns = new LinkedHashMap<>();
  private final Map<String, Ink> legend = new LinkedHashMap<>();
  private final Map<String, Spot> arrows = new LinkedHashMap<>();
  private final List<Spot> frame = new ArrayList<>();

  public List<Mark> backdrop() {
    return backdrop;
  }

  public Collection<Item> items() {
    return items.values();
  }

  public List<Mark> overlay() {
    return overlay;
  }

  /** What is missing, and what the reader should know. */
  public Set<String> notes() {
    return notes;
  }

  /** Notes for the one who edits, which an exported image leaves out. */
  public Set<String> hints() {
    return hints;
  }

  /** For the entries of the legend that stand for a symbol, and not for a line. */
  public Map<String, Mark.Sign> legendSigns() {
    return legendSigns;
  }

  public Map<String, Ink> legend() {
    return legend;
  }

  /** Named directions, such as north, at a length of at most 1. */
  public Map<String, Spot> arrows() {
    return arrows;
  }

  /** What fitting brings into view; all items while it is empty. */
  public List<Spot> frame() {
    return frame;
  }

  public void add(Item item) {
    items.put(item.key(), item);
  }

  public Optional<Item> item(Key key) {
    return Optional.ofNullable(items.get(key));
  }

  /** Draws a part, or else notes why it cannot be drawn. */
  public void attempt(Runnable draw) {
    try {
      draw.run();
    } catch (NotAssessedException | NoSolutionException e) {
      notes.add(Assessment.reason(e));
    }
  }

  public Optional<Box> extent() {
    List<Spot> spots = frame;
    if (frame.isEmpty()) {
      spots = new ArrayList<>();
      for (Item item : items()) {
        for (Mark mark : item.marks()) {
          spots.addAll(mark.spots());
        }
      }
    }
    return spots.isEmpty() ? Optional.empty() : Optional.of(Box.around(spots));
  }
}
