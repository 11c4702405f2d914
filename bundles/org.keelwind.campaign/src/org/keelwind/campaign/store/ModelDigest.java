package org.keelwind.campaign.store;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Series;

/** Hashes an element with all that it holds and refers to, whichever files that is spread over. */
final class ModelDigest {
  private final Digest digest;
  private final BiPredicate<EObject, EStructuralFeature> counts;
  private final BiFunction<EObject, String, String> files;
  private final Map<EObject, Integer> seen = new IdentityHashMap<>();

  /**
   * Adds to a digest.
   *
   * @param files gives a hash of the content behind an element's path
   */
  ModelDigest(
      Digest digest,
      BiPredicate<EObject, EStructuralFeature> counts,
      BiFunction<EObject, String, String> files) {
    this.digest = digest;
    this.counts = counts;
    this.files = files;
  }

  void add(EObject element) {
    Integer earlier = seen.putIfAbsent(element, seen.size());
    if (earlier != null) {
      digest.add("again").add(earlier.longValue());
      return;
    }
    digest.add(element.eClass().getName()).add(element.eIsProxy() ? "unresolved" : "{");
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (counts.test(element, feature) && element.eIsSet(feature)) {
        digest.add(feature.getName());
        Object value = element.eGet(feature);
        if (value instanceof List<?> values) {
          digest.add(values.size());
          values.forEach(one -> add(element, feature, one));
        } else {
          add(element, feature, value);
        }
      }
    }
    digest.add("}");
  }

  private void add(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    if (value instanceof Double number) {
      digest.add(number.doubleValue());
    } else if (value instanceof Series series) {
      digest.add(series.size());
      for (int i = 0; i < series.size(); i++) {
        digest.add(series.get(i));
      }
    } else if (feature.getEType() == Literals.FILE_PATH) {
      digest.add(files.apply(owner, String.valueOf(value)));
    } else if (feature instanceof EAttribute attribute) {
      digest.add(String.valueOf(EcoreUtil.convertToString(attribute.getEAttributeType(), value)));
    } else if (value instanceof EObject other) {
      add(other);
    }
  }
}
