package org.keelwind.model.internal;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;

/** Links as files write them: {@code #id} in the same file, {@code other.fowt#id} in another. */
final class Links {
  private Links() {}

  /**
   * Where a link leads.
   *
   * @throws IllegalArgumentException for one that is not an id in a local file
   */
  static URI target(URI from, String written) {
    int hash = written.indexOf('#');
    String file = hash < 0 ? "" : written.substring(0, hash).replace('\\', '/');
    String id = written.substring(hash + 1);
    if (id.isEmpty()) {
      throw new IllegalArgumentException("is '" + written + "'; expected #id or file.fowt#id");
    }
    if (file.isEmpty()) {
      return from.appendFragment(id);
    }
    URI target = URI.createURI(file, true).resolve(from);
    if (!target.isFile() || target.hasAuthority() && !target.authority().equals(from.authority())) {
      throw new IllegalArgumentException("is '" + written + "'; links lead to local files only");
    }
    return target.appendFragment(id);
  }

  /** A class that can stand in for whatever the reference leads to. */
  static EClass concreteType(EReference reference) {
    EClass type = reference.getEReferenceType();
    return type.isAbstract()
        ? reference.getEReferenceType().getEPackage().getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .filter(candidate -> !candidate.isAbstract() && type.isSuperTypeOf(candidate))
            .findFirst()
            .orElseThrow()
        : type;
  }
}
