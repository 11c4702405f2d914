package org.keelwind.report.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.FeatureMap;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.keelwind.model.Element;

/**
 * What an object states, by the names in its file, be it Keelwind's, a plug-in's, or that of a
 * plug-in that is not installed.
 *
 * @param rows what it contains, but for elements, which have ids of their own
 */
public record Content(String type, Map<String, Stated> values, Map<String, List<Content>> rows) {
  public static Content of(EObject object) {
    var content =
        new Content(object.eClass().getName(), new LinkedHashMap<>(), new LinkedHashMap<>());
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (feature.isDerived() || feature.isTransient()) {
        continue;
      }
      Object value = object.eGet(feature);
      if (value instanceof FeatureMap entries) {
        entries.forEach(content::add);
      } else if (feature instanceof EReference link && link.isContainment()) {
        List<?> children = value instanceof List<?> many ? many : Stream.ofNullable(value).toList();
        children.forEach(child -> content.add(feature.getName(), (EObject) child));
      } else {
        Stated.of(object, feature)
            .ifPresent(stated -> content.values.put(feature.getName(), stated));
      }
    }
    return content;
  }

  private void add(String name, EObject child) {
    if (!(child instanceof Element)) {
      rows.computeIfAbsent(name, key -> new ArrayList<>()).add(of(child));
    }
  }

  private void add(FeatureMap.Entry entry) {
    String name = entry.getEStructuralFeature().getName();
    String text = String.valueOf(entry.getValue()).strip();
    if (entry.getValue() instanceof EObject child) {
      add(name, child);
    } else if (!FeatureMapUtil.isComment(entry) && !text.isEmpty()) {
      values.merge(
          name, Stated.words(text), (one, other) -> Stated.words(one.text() + " " + other.text()));
    }
  }

  /** On one line, such as "Segment (type chain, length 850 m)". */
  public String show() {
    List<String> parts = new ArrayList<>();
    values.forEach((name, value) -> parts.add(name + " " + value.show()));
    rows.forEach((name, list) -> parts.add(name + " " + list.stream().map(Content::show).toList()));
    return parts.isEmpty() ? type : type + " (" + String.join(", ", parts) + ")";
  }
}
