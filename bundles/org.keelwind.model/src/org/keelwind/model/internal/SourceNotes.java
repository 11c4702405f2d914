package org.keelwind.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.emf.ecore.EObject;

/** What the text of a file holds beside the model: where each element stood, and comments. */
public final class SourceNotes {
  private final Map<EObject, Integer> lines = new WeakHashMap<>();
  private final Map<EObject, List<String>> comments = new WeakHashMap<>();

  /** The line on which the element begins in the file as last read or written, or 0. */
  public int line(EObject object) {
    return lines.getOrDefault(object, 0);
  }

  public void setLine(EObject object, int line) {
    lines.put(object, line);
  }

  List<String> commentsBefore(EObject object) {
    return comments.getOrDefault(object, List.of());
  }

  void addComments(EObject object, List<String> texts) {
    if (!texts.isEmpty()) {
      comments.computeIfAbsent(object, key -> new ArrayList<>()).addAll(texts);
    }
  }
}
