package org.keelwind.core.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.keelwind.api.ExchangeLog;

/** Collects what an import or export dropped or assumed, each sentence once. */
public final class ExchangeNotes implements ExchangeLog {
  private final Set<String> notes = new LinkedHashSet<>();

  @Override
  public void dropped(String what) {
    notes.add("dropped: " + what);
  }

  @Override
  public void assumed(String what) {
    notes.add("assumed: " + what);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }
}
